import type { Repository } from './repository.js';
import { git, lines } from './run.js';

// CI systems fetch a pull request to refs/remotes/pull/12/merge, where "pull" is no remote.
const PLACE = /^refs\/(?:heads\/|remotes\/(?:(?=pull\/\d+\/)|[^/]+\/))/;

/** The names of the branches, local or as last fetched, whose tip is `commit`. */
export function branchesAt({ root }: Repository, commit: string): string[] {
  const args = ['for-each-ref', `--points-at=${commit}`, '--format=%(refname)', 'refs/heads', 'refs/remotes'];
  const names = lines(git(root, args)).map((ref) => ref.replace(PLACE, ''));
  return [...new Set(names)].filter((name) => name !== 'HEAD');
}
