import type { Repository } from './repository.js';
import { git } from './run.js';

/** The paths that the next commit will change, from the root. */
export function stagedPaths({ root }: Repository): string[] {
  return git(root, ['diff', '--cached', '--name-only', '--no-renames', '--no-relative', '-z'])
    .split('\0')
    .filter(Boolean);
}
