import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

const REMOTES = 'refs/remotes/';

/** How many commits of `upstream` HEAD lacks. It is undefined where there is no such upstream. */
export function lagBehind({ root }: Repository, upstream: string): { name: string; commits: number } | undefined {
  const ref = askGit(root, ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', upstream]);
  if (!ref) return undefined;
  const commits = Number(git(root, ['rev-list', '--count', ref, '^HEAD', '--']));
  return { name: ref.replace(/^refs\/(remotes|heads)\//, ''), commits };
}

/** The remote branches that had `commit` when they were last fetched or pushed. */
export function remoteBranchesWith({ root }: Repository, commit: string): string[] {
  const refs = lines(git(root, ['for-each-ref', `--contains=${commit}`, '--format=%(refname)', REMOTES]));
  return refs.map((ref) => ref.slice(REMOTES.length)).filter((name) => !name.endsWith('/HEAD'));
}
