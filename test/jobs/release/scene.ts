import { chmodSync, cpSync, readdirSync, statSync } from 'node:fs';
import { applyPlan } from '../../../src/jobs/release/apply.js';
import type { ReleaseChoices } from '../../../src/jobs/release/choices.js';
import { prepareRelease } from '../../../src/jobs/release/prepare.js';
import { openProject } from '../../../src/project/open.js';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { releasedRepository, scratchFolder, TestRepository } from '../../support/repository.js';

export const MANIFEST = '{\n  "name": "shop",\n  "version": "1.0.0"\n}\n';

/** A project at 1.0.0 with a manifest and a changelog, and one feature since. */
export function dueRepository(config?: object) {
  const settings = config && { '.tagwrightrc.json': JSON.stringify(config) };
  const files = { 'package.json': MANIFEST, 'CHANGELOG.md': '# Changelog\n', 'notes.txt': 'a\n', ...settings };
  const repository = releasedRepository('v1.0.0', files);
  repository.commit('feat: add a basket', { 'basket.js': '' });
  return repository;
}

/** Refs, index and files: all that a release may change. */
export function stateOf(repository: TestRepository) {
  const paths = readdirSync(repository.dir, { recursive: true, encoding: 'utf8' })
    .filter((path) => !/^\.git([\\/]|$)/.test(path) && statSync(repository.path(path)).isFile())
    .sort();
  return {
    refs: repository.git('show-ref', '--head'),
    index: repository.git('ls-files', '--stage'),
    files: Object.fromEntries(paths.map((path) => [path, repository.read(path)])),
  };
}

export function copyOf({ dir }: TestRepository) {
  const copy = new TestRepository(scratchFolder());
  cpSync(dir, copy.dir, { recursive: true });
  return copy;
}

export function addHook(repository: TestRepository, name: string, script: string, folder = '.git/hooks') {
  repository.write(`${folder}/${name}`, `#!/bin/sh\n${script}\n`);
  chmodSync(repository.path(`${folder}/${name}`), 0o755);
}

/** The code of the error that a command ends with. */
export async function refusal(repository: TestRepository, ...args: string[]) {
  return JSON.parse((await call(repository.dir, [...args, '--json'])).stdout).error?.code;
}

/** Gives the repository a remote that has all of it. The function that it returns lets a teammate push a commit there. */
export function shared(repository: TestRepository) {
  const remote = repository.addRemote();
  repository.git('push', '--quiet', '--set-upstream', '--tags', 'origin', 'main');
  const teammatePushes = (message: string) => {
    const commit = `commit refs/heads/main\ncommitter Mate <mate@example.com> now\ndata ${message.length}\n${message}`;
    run(remote.dir, 'git', ['fast-import', '--date-format=now'], { input: `${commit}\nfrom refs/heads/main^0\n` });
  };
  return { remote, teammatePushes };
}

/** Runs the Git command that a message ends in. */
export function followAdvice(repository: TestRepository, message: string) {
  const [command = 'false'] = /(?<=with: )git .*/.exec(message) ?? [];
  return run(repository.dir, 'sh', ['-c', command]).status;
}

/** Plans a release and makes it, as the library does. */
export async function release({ dir }: TestRepository, choices: ReleaseChoices = {}) {
  const project = await openProject(dir);
  const plan = await prepareRelease(project, choices);
  return { plan, applied: await applyPlan(project.repository, plan) };
}
