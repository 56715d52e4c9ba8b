import type { Repository } from './repository.js';
import { askGit, git, lines, tryGit } from './run.js';

const REMOTES = 'refs/remotes/';

/** How many commits of `upstream` HEAD lacks. It is undefined where there is no such upstream. */
export function lagBehind({ root }: Repository, upstream: string): { name: string; commits: number } | undefined {
  const ref = askGit(root, ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', upstream]);
  if (!ref) return undefined;
  // Counting stops early by the commits' dates, which may be wrong. This question is answered by ancestry alone.
  const hasAll = tryGit(root, ['merge-base', '--is-ancestor', ref, 'HEAD']).ok;
  const commits = hasAll ? 0 : Number(git(root, ['rev-list', '--count', '--left-only', `${ref}...HEAD`, '--']));
  return { name: ref.replace(/^refs\/(remotes|heads)\//, ''), commits };
}

/** The remote branches that had `commit` when they were last fetched or pushed. */
export function remoteBranchesWith({ root }: Repository, commit: string): string[] {
  const refs = lines(git(root, ['for-each-ref', `--contains=${commit}`, '--format=%(refname)', REMOTES]));
  return refs.map((ref) => ref.slice(REMOTES.length)).filter((name) => !name.endsWith('/HEAD'));
}

/** The local branches that have `commit`. */
export function localBranchesWith({ root }: Repository, commit: string): string[] {
  return lines(git(root, ['for-each-ref', `--contains=${commit}`, '--format=%(refname:lstrip=2)', 'refs/heads/']));
}

/** The name on `remote` of the branch that a local one follows there. */
export function upstreamBranch({ root }: Repository, branch: string, remote: string): string | undefined {
  const setting = (key: string): string | undefined => askGit(root, ['config', '--get', `branch.${branch}.${key}`]);
  return setting('remote') === remote ? /^refs\/heads\/(.+)/.exec(setting('merge') ?? '')?.[1] : undefined;
}
