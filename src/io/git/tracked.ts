import type { Repository } from './repository.js';
import { git } from './run.js';

/** The files in the index that match a pathspec, from the root. */
export function trackedFiles({ root }: Repository, ...pathspecs: string[]): string[] {
  return git(root, ['ls-files', '-z', '--', ...pathspecs])
    .split('\0')
    .filter(Boolean);
}
