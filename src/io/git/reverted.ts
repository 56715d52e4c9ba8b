import { readRevert, subjectKeys } from '../../core/message/revert.js';
import type { Commit } from '../../core/version/history.js';
import { reachedBy } from './ancestry.js';
import type { Repository } from './repository.js';
import { askGit, lines } from './run.js';

type Reader = Record<'commits' | 'withPaths', (hashes: readonly string[]) => Commit[]>;

/** A revert, its revert, and so on: further back than this, the header alone has to tell. */
const DEEPEST = 3;
// With these, a hash that is unknown is no error, and a partial clone does not go and fetch it.
const PRESENT = ['rev-list', '--ignore-missing', '--missing=allow-any', '--no-walk', '--stdin'];

/**
 * Gives each revert the commits that it names, where `tips` reach them or a rebase's copy of them. Git is asked only
 * where a revert names one that is not among `commits`.
 */
export function withReverted(
  repository: Repository,
  commits: Commit[],
  tips: readonly string[],
  read: Reader,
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
  const reached = read.commits(reachedAmong(repository, older, tips));
  for (const commit of withReverted(repository, reached, tips, read, depth + 1))
    known.set(commit.hash.slice(0, 7), commit);
  const lost = [...named].filter(([, hashes]) => hashes.length === 1 && hashes.flatMap(find).length === 0);
  const copies = findCopies(new Set(lost.map(([commit]) => commit)), commits, read);

  // Oldest first, so that the revert of a revert finds that one complete.
  const linked = new Map<Commit, Commit>();
  for (const [commit, hashes] of [...named].reverse()) {
    const undone = [copies.get(commit) ?? hashes.flatMap(find)].flat();
    linked.set(commit, { ...commit, undoes: undone.map((each) => linked.get(each) ?? each) });
  }
  return commits.map((commit) => linked.get(commit) ?? commit);
}

function reachedAmong(repository: Repository, hashes: readonly string[], tips: readonly string[]): string[] {
  if (hashes.length === 0) return [];
  const present = lines(askGit(repository.root, PRESENT, { input: `${hashes.join('\n')}\n` }));
  return [...reachedBy(repository, tips, present)];
}

/** For each of `reverts`, the last commit before it that has the subject which it quotes, and changes the same files. */
function findCopies(reverts: ReadonlySet<Commit>, commits: readonly Commit[], read: Reader): Map<Commit, Commit> {
  const waiting = new Map<string, Commit[]>();
  const pairs: (readonly [Commit, Commit])[] = [];
  for (const commit of reverts.size > 0 ? commits : []) {
    for (const key of waiting.size > 0 ? subjectKeys(commit.message, 'all') : []) {
      for (const revert of waiting.get(key) ?? []) pairs.push([revert, commit]);
    }
    for (const key of reverts.has(commit) ? subjectKeys(readRevert(commit.message)?.subject ?? '') : []) {
      waiting.set(key, [...(waiting.get(key) ?? []), commit]);
    }
  }
  const hashes = [...new Set(pairs.flat().map(({ hash }) => hash))];
  const files = new Map(read.withPaths(hashes).map(({ hash, paths }) => [hash, paths?.join('\0')]));
  const [copies, taken] = [new Map<Commit, Commit>(), new Set<Commit>()];
  for (const [revert, commit] of pairs) {
    const isSame = files.get(commit.hash) && files.get(commit.hash) === files.get(revert.hash);
    if (!isSame || copies.has(revert) || taken.has(commit)) continue;
    copies.set(revert, commit);
    taken.add(commit);
  }
  return copies;
}
