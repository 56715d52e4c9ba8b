import { adopt } from '../../../src/jobs/adopt/adopt.js';
import { isAsPublished } from '../../../src/jobs/adopt/prove.js';
import { openProject } from '../../../src/project/open.js';
import { run } from '../../support/cli.js';
import { createRepository, type TestRepository } from '../../support/repository.js';

/** Null deletes a file. */
type Files = Record<string, string | object | null>;

/** A commit's message, the files that it writes, and its tags. */
export type Step = string | readonly [message: string, files?: Files, ...tags: string[]];

const START = 1_600_000_000;
const DAY = 86_400;

/** A real repository with these commits on main, made by one git process. */
export function published(steps: readonly Step[], secondsApart = DAY) {
  const repository = createRepository();
  const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const stream = steps.map((step, index) => {
    const [message, files = {}, ...tags] = typeof step === 'string' ? [step] : step;
    const signature = `Test <test@example.com> ${START + index * secondsApart} +0000`;
    const edits = Object.entries(files).map(([path, text]) =>
      text === null
        ? `D ${path}\n`
        : `M 100644 inline ${path}\n${data(typeof text === 'string' ? text : JSON.stringify(text, null, 2))}`,
    );
    const refs = tags.map((tag) => `reset refs/tags/${tag}\nfrom :${index + 1}\n`);
    return [`commit refs/heads/main\nmark :${index + 1}\ncommitter ${signature}\n`, data(message), ...edits, ...refs];
  });
  run(repository.dir, 'git', ['fast-import', '--quiet'], { input: stream.flat().join('') });
  repository.git('reset', '--quiet', '--hard');
  return repository;
}

/** What `init` would write, and for each of the last releases whether it then comes out as published. */
export async function learnt(from: readonly Step[] | TestRepository) {
  const repository = 'dir' in from ? from : published(from);
  const { fitted, ...adoption } = await adopt(await openProject(repository.dir));
  return { ...adoption, proofs: fitted?.proofs ?? [], passed: fitted?.proofs.map(isAsPublished) };
}

/** A fix and then a release for each version. `filesAt` gives what each release writes. */
export function fixes(versions: readonly string[], filesAt: (version: string) => Files, prefix = 'v'): Step[] {
  return versions.flatMap((version): Step[] => [
    `fix: seal for ${version}`,
    [`chore(release): ${version}`, filesAt(version), prefix + version],
  ]);
}

export const THREE = ['1.0.0', '1.0.1', '1.0.2'];

export const WORKSPACE_ROOT = { 'package.json': { private: true, workspaces: ['packages/*'] } };

export function manifest(name: string, version: string, more: object = {}) {
  return { [`packages/${name.replace(/.*\//, '')}/package.json`]: { name, version, ...more } };
}

/** A commit that changes one workspace. */
export function work(message: string, name: string): Step {
  return [message, { [`packages/${name}/${message.replace(/\W/g, '')}.js`]: '' }];
}
