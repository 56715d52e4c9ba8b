import { hashesSince, reaches } from './ancestry.js';
import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

const REMOTES = 'refs/remotes/';

export interface Lag {
  readonly name: string;
  /** How many of its commits HEAD lacks. */
  readonly commits: number;
  /** Whether HEAD has commits that it lacks, too. */
  readonly hasDiverged: boolean;
}

/** How far HEAD is behind `upstream`. It is undefined where it is not, or there is no such upstream. */
export function lagBehind(repository: Repository, upstream: string): Lag | undefined {
  const ref = askGit(repository.root, ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', upstream]);
  if (!ref || reaches(repository, 'HEAD', ref)) return undefined;
  const commits = hashesSince(repository, ref, 'HEAD').length;
  return { name: ref.replace(/^refs\/(remotes|heads)\//, ''), commits, hasDiverged: !reaches(repository, ref, 'HEAD') };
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

/** Moves HEAD and the work tree up to `commit`. Where HEAD reaches that already, nothing happens. */
export function fastForward({ root }: Repository, commit: string): void {
  git(root, ['merge', '--quiet', '--ff-only', commit]);
}
