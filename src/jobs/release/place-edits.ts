import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { conflictingEdits } from '../../core/errors/release.js';
import type { PlannedEdit } from '../../core/release/plan.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import type { Repository } from '../../io/git/repository.js';
import { ignoredPaths } from '../../io/git/work-tree.js';

/** Gives each edit the path that Git knows, which is past any symbolic link, and says whether Git takes it. */
export function placeEdits(repository: Repository, edits: readonly FileEdit[]): PlannedEdit[] {
  const { root } = repository;
  const placed = new Map<string, FileEdit>();
  for (const edit of edits) {
    const path = relative(root, realPath(join(root, edit.path))).replaceAll(sep, '/');
    if (placed.get(path)?.after.equals(edit.after) === false) throw conflictingEdits(path);
    placed.set(path, { ...edit, path });
  }
  const isInside = (path: string): boolean => !path.startsWith('../') && !isAbsolute(path);
  const ignored = ignoredPaths(repository, [...placed.keys()].filter(isInside));
  return Array.from(placed.values(), (edit) => ({
    ...edit,
    committed: isInside(edit.path) && !ignored.has(edit.path),
  }));
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realPath(dirname(path)), basename(path));
}
