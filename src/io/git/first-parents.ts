import type { Repository } from './repository.js';
import { git, lines } from './run.js';

/** The commits made on `head`'s own branch, newest first: those that merges brought in are left out. */
export function firstParents({ root }: Repository, head: string, limit?: number): string[] {
  return lines(git(root, ['rev-list', '--first-parent', ...(limit ? [`--max-count=${limit}`] : []), head, '--']));
}

/** The commits that `head` reaches and `since` does not. */
export function hashesSince({ root }: Repository, head: string, since: string | undefined): string[] {
  return lines(git(root, ['rev-list', head, ...(since ? [`^${since}`] : []), '--']));
}
