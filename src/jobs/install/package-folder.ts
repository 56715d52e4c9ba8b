import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Repository } from '../../io/git/repository.js';
import { trackedFiles } from '../../io/git/work-tree.js';
import { readText } from './files.js';
import { fromRoot } from './places.js';

export const MANIFEST = 'package.json';

/**
 * The folder, from the root, whose package.json brings the hooks to every clone. One that depends on tagwright is
 * preferred: the outermost above `cwd`, then any. Otherwise it is the outermost above `cwd`.
 */
export function findPackageFolder(repository: Repository, cwd: string): string | undefined {
  const above = foldersDownTo(fromRoot(repository, realpathSync.native(cwd))).filter((folder) =>
    existsSync(join(repository.root, folder, MANIFEST)),
  );
  const hasUs = (folder: string): boolean => dependsOnTagwright(join(repository.root, folder));
  const anywhere = (): string[] => trackedFiles(repository, `:(glob)**/${MANIFEST}`).map(posix.dirname);
  return above.find(hasUs) ?? anywhere().find(hasUs) ?? above[0];
}

export function dependsOnTagwright(folder: string): boolean {
  return /[dD]ependencies"\s*:\s*\{[^{}]*"tagwright"\s*:/.test(readText(join(folder, MANIFEST)) ?? '');
}

/** `a/b` gives `.`, `a` and `a/b`. */
export function foldersDownTo(folder: string): string[] {
  const names = folder.split('/').filter((name) => name !== '' && name !== '.');
  return ['.', ...names.map((_, last) => names.slice(0, last + 1).join('/'))];
}
