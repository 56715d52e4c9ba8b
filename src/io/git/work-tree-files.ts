import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, listedFiles } from '../../core/text/files.js';
import { once } from '../../core/text/remembered.js';
import { diskFiles } from '../disk/files.js';
import { readUnseen, type Unseen } from './index-entries.js';
import type { Repository } from './repository.js';
import { treeFiles } from './tree.js';

/** The files of the work tree. Those that a sparse checkout leaves out count too. */
export function workTreeFiles(repository: Repository): Files {
  const files = diskFiles(repository.root);
  const mayBeSparse = repository.hasWorkTree && existsSync(join(repository.gitDir, 'info/sparse-checkout'));
  return mayBeSparse
    ? withMarked(
        repository,
        files,
        once(() => readUnseen(repository)),
      )
    : files;
}

/** `files`, but those that Git is told not to look at are as HEAD has them. */
export function withMarked(repository: Repository, files: Files, index: () => Unseen): Files {
  const committed = once(() => treeFiles(repository, 'HEAD'));
  const marked = once(() => listedFiles([...index().marked.keys()], (path) => committed().read(path)));
  const sourceOf = (path: string): Files => (index().marked.has(path) ? marked() : files);
  const union = (...lists: (readonly string[])[]): string[] => [...new Set(lists.flat())].sort();
  return {
    namesIn: (folder) => union(files.namesIn(folder), marked().namesIn(folder)),
    sizeOf: (path) => sourceOf(path).sizeOf(path),
    read: (path) => sourceOf(path).read(path),
    glob: async (globs, wanted) => union(await files.glob(globs, wanted), await marked().glob(globs, wanted)),
  };
}
