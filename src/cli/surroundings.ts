import { relative, resolve, sep } from 'node:path';
import type { Surroundings } from '../core/text/hints.js';
import { findLauncher } from '../io/disk/launcher.js';
import { findRemote } from '../io/git/remotes.js';
import { findRepository } from '../io/git/repository.js';

/** The install and the repository of this run, for the commands that hints print. */
export const surroundings: Surroundings = {
  launcher() {
    return findLauncher(usersFolder(), process.argv[1] ?? process.execPath, process.env.PATH ?? '');
  },
  remote() {
    const repository = findRepository(process.cwd());
    return repository && findRemote(repository)?.name;
  },
  toRoot() {
    const repository = findRepository(process.cwd());
    return repository ? relative(usersFolder(), repository.root).replaceAll(sep, '/') : '';
  },
};

/** Git starts hooks and aliases at the top of the work tree, and says in GIT_PREFIX where the user is. */
function usersFolder(): string {
  return resolve(process.env.GIT_PREFIX ?? '');
}
