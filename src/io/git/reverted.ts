import { readRevert } from '../../core/message/revert.js';
import type { Commit } from '../../core/version/history.js';
import { askGit, lines } from './run.js';

/** A revert, its revert, and so on: further back than this, the header alone has to tell. */
const DEEPEST = 3;
// With these, a hash that is unknown is no error, and a partial clone does not go and fetch it.
const LENIENT = ['rev-list', '--ignore-missing', '--missing=allow-any'];

/**
 * Gives each revert the commits that it names, where `tips` reach them. `read` reads those that are not among
 * `commits`, so Git is asked only where a revert undoes something older.
 */
export function withReverted(
  root: string,
  commits: Commit[],
  tips: readonly string[],
  read: (hashes: readonly string[]) => Commit[],
  depth = 0,
): Commit[] {
  const named = new Map<Commit, readonly string[]>();
  for (const commit of commits) {
    const hashes = readRevert(commit.message)?.hashes;
    if (hashes?.length) named.set(commit, hashes);
  }
  if (named.size === 0) return commits;
  const known = new Map(commits.map((commit) => [commit.hash.slice(0, 7), commit]));
  const find = (hash: string): Commit[] =>
    [known.get(hash.slice(0, 7)) ?? []].flat().filter((commit) => commit.hash.startsWith(hash));
  const older = depth < DEEPEST ? [...named.values()].flat().filter((hash) => find(hash).length === 0) : [];
  for (const commit of withReverted(root, read(reachedAmong(root, older, tips)), tips, read, depth + 1))
    known.set(commit.hash.slice(0, 7), commit);

  // Oldest first, so that the revert of a revert finds that one complete.
  const linked = new Map<Commit, Commit>();
  for (const [commit, hashes] of [...named].reverse())
    linked.set(commit, { ...commit, undoes: hashes.flatMap(find).map((undone) => linked.get(undone) ?? undone) });
  return commits.map((commit) => linked.get(commit) ?? commit);
}

function reachedAmong(root: string, hashes: readonly string[], tips: readonly string[]): string[] {
  const list = (flags: readonly string[], revisions: readonly string[]): string[] =>
    lines(askGit(root, [...LENIENT, ...flags, '--stdin'], { input: `${revisions.join('\n')}\n` }));
  const present = hashes.length > 0 ? list(['--no-walk'], hashes) : [];
  const unreached = new Set(present.length > 0 ? list([], [...present, ...tips.map((tip) => `^${tip}`)]) : []);
  return present.filter((hash) => !unreached.has(hash));
}
