import { resolve } from 'node:path';
import type { Surroundings } from '../core/text/hints.js';
import { findLauncher } from '../io/disk/launcher.js';
import { findRemote } from '../io/git/remotes.js';
import { findRepository } from '../io/git/repository.js';

/** The install and the repository of this run, for the commands that hints print. */
export const surroundings: Surroundings = {
  launcher() {
    // Git starts hooks and aliases at the top of the work tree, and says in GIT_PREFIX where the user is.
    const folder = resolve(process.env.GIT_PREFIX ?? '');
    return findLauncher(folder, process.argv[1] ?? process.execPath, process.env.PATH ?? '');
  },
  remote() {
    const repository = findRepository(process.cwd());
    return repository && findRemote(repository)?.name;
  },
};
