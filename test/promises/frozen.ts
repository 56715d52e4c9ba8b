import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/cli.js';
import type { TestRepository } from '../support/repository.js';
import { type Build, emptyRepository } from './build.js';

/** A repository as text, with names in place of the paths of the machine that it was on. */
export interface Frozen {
  /** What `git fast-export` prints. */
  readonly history: string;
  readonly files: Record<string, string>;
  readonly executable: string[];
}

/** Git's and husky's own files, which they make again, and a lock, which names a process. */
const LEFT_OUT = /^(\.git\/)?(objects\/|refs\/|logs\/|index$|HEAD$|COMMIT_EDITMSG$)|^\.husky\/_\/(?!tagwright)|\.lock$/;

function places({ checkout }: Build, { dir }: TestRepository) {
  return Object.entries({ '<repository>': dir, '<node>': process.execPath, '<tagwright>': checkout });
}

export function freeze(build: Build, repository: TestRepository): Frozen {
  const paths = readdirSync(repository.dir, { recursive: true, encoding: 'utf8' })
    .filter((path) => !LEFT_OUT.test(path) && statSync(repository.path(path)).isFile())
    .sort();
  const portable = (text: string) =>
    places(build, repository).reduce((all, [name, path]) => all.replaceAll(path, name), text);
  return {
    history: run(repository.dir, 'git', ['fast-export', '--all']).stdout,
    files: Object.fromEntries(paths.map((path) => [path, portable(repository.read(path))])),
    executable: paths.filter((path) => statSync(repository.path(path)).mode & 0o100),
  };
}

export function thaw(build: Build, { history, files, executable }: Frozen) {
  const isBare = !('.git/config' in files);
  const repository = emptyRepository(build, ...(isBare ? ['--bare'] : []));
  run(repository.dir, 'git', ['fast-import', '--quiet'], { input: history });
  if (!isBare) repository.git('reset', '--quiet', '--hard');
  if ('.husky/_/tagwright.sh' in files) {
    run(repository.dir, process.execPath, [join(build.checkout, 'node_modules/husky/bin.js')]);
  }
  for (const [path, text] of Object.entries(files)) {
    repository.write(
      path,
      places(build, repository).reduce((all, [name, place]) => all.replaceAll(name, place), text),
    );
  }
  for (const path of executable) chmodSync(repository.path(path), 0o755);
  return repository;
}
