import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

/** What differs from HEAD, in the index or the work tree. Ignored files are in neither list. */
export interface Uncommitted {
  readonly tracked: readonly string[];
  readonly untracked: readonly string[];
}

export function readUncommitted({ root }: Repository): Uncommitted {
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=dirty'];
  const entries = split(git(root, ['status', ...flags]));
  const pathsOf = (untracked: boolean): string[] =>
    entries.filter((entry) => entry.startsWith('??') === untracked).map((entry) => entry.slice(3));
  return { tracked: pathsOf(false), untracked: pathsOf(true) };
}

export function uncommittedPaths(repository: Repository): Set<string> {
  const { tracked, untracked } = readUncommitted(repository);
  return new Set([...tracked, ...untracked]);
}

/** Those of `paths` that Git ignores. A tracked file never is. */
export function ignoredPaths({ root }: Repository, paths: readonly string[]): Set<string> {
  if (paths.length === 0) return new Set();
  return new Set(split(askGit(root, ['check-ignore', '-z', '--stdin'], { input: terminated(paths) }) ?? ''));
}

export function pathsBetween({ root }: Repository, from: string, to: string): string[] {
  return split(git(root, ['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to]));
}

/** The paths whose entry in the index is not that of `commit`. */
export function stagedAgainst({ root }: Repository, commit: string): string[] {
  return split(git(root, ['diff-index', '--cached', '-z', '--name-only', '--no-renames', commit, '--']));
}

/** Stores the bytes of files among Git's objects, and gives their hashes. */
export function storeFiles({ root }: Repository, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const input = paths.map((path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`).join('');
  return lines(git(root, ['hash-object', '-w', '--no-filters', '--stdin-paths'], { input }));
}

/** Sets the index entries of `paths` to those of HEAD. */
export function unstage({ root }: Repository, paths: readonly string[]): void {
  if (paths.length > 0) git(root, ['reset', '--quiet', ...PATHS_FROM_INPUT], { input: pathspecs(paths) });
}

/** Writes `paths` from the index. Unlike `git restore`, it runs no hook. */
export function checkOut({ root }: Repository, paths: readonly string[]): void {
  if (paths.length > 0) git(root, ['checkout-index', '--force', '-u', '-z', '--stdin'], { input: terminated(paths) });
}

/** With `pathspecs` as the input, no list is too long and no name is taken for a glob. */
export const PATHS_FROM_INPUT = ['--pathspec-from-file=-', '--pathspec-file-nul'];

export function pathspecs(paths: readonly string[]): string {
  return terminated(paths.map((path) => `:(literal)${path}`));
}

/** The paths that the next commit will change, from the root. */
export function stagedPaths({ root }: Repository): string[] {
  return split(git(root, ['diff', '--cached', '--name-only', '--no-renames', '--no-relative', '-z']));
}

/** The files in the index that match a pathspec, from the root. */
export function trackedFiles({ root }: Repository, ...pathspecs: string[]): string[] {
  return split(git(root, ['ls-files', '-z', '--', ...pathspecs]));
}

/** The tracked text files of the work tree that hold a text. */
export function filesWithText({ root }: Repository, text: string): string[] {
  const args = ['grep', '-lzIF', '--no-recurse-submodules', '--no-color', '-e', text];
  return split(askGit(root, args, { env: { GIT_NO_LAZY_FETCH: '1' } }) ?? '');
}

function terminated(items: readonly string[]): string {
  return items.map((item) => `${item}\0`).join('');
}

function split(output: string): string[] {
  return output.split('\0').filter(Boolean);
}
