import { type Commit, commitsSince } from './history.js';

const REVERT = /^(?:Merged PR \d+: )?(?:(?:Revert|Reapply) "(.*)"|revert(?:\([^)\n]*\))?!?: (.*))/i;
const REVERTED_HASH = /^This reverts (?:commit )?([\da-f]{7,64})\b/gm;
// The form that Conventional Commits suggests for a revert.
const REFERENCES = /^Refs: ([\da-f, ]+)$/m;
const SHORTEST_HASH = 7;

/**
 * The hashes of the commits that cancel out: each revert, with what it undid. Newest go first, so that the revert of
 * a revert leaves the original standing. A revert that also undoes something outside `commits` stays.
 * A revert changes the same paths as what it undid, so a package need look only among its `own` commits for one.
 */
export function cancelledCommits(commits: readonly Commit[], own = commits): Set<string> {
  const cancelled = new Set<string>();
  let index: Map<string, Commit[]> | undefined;
  for (const commit of own) {
    const wording = REVERT.exec(commit.message);
    if (!wording || cancelled.has(commit.hash)) continue;
    index ??= indexByHashAndHeader(commits);
    const targets = findTargets(commit, wording[1] ?? wording[2] ?? '', index, cancelled);
    if (targets.every(Boolean)) cancelled.add(commit.hash);
    for (const target of targets) for (const { hash } of target ? withMerged(target, commits) : []) cancelled.add(hash);
  }
  return cancelled;
}

function findTargets(
  revert: Commit,
  quotedHeader: string,
  index: ReadonlyMap<string, readonly Commit[]>,
  cancelled: ReadonlySet<string>,
): (Commit | undefined)[] {
  const standing = (key: string): Commit[] => (index.get(key) ?? []).filter(({ hash }) => !cancelled.has(hash));
  const hashes = [
    ...Array.from(revert.message.matchAll(REVERTED_HASH), ([, hash = '']) => hash),
    ...(REFERENCES.exec(revert.message)?.[1]?.match(/[\da-f]{7,}/g) ?? []),
  ];
  // A forge's revert button names the pull request and no hash, which leaves the header to go by.
  if (hashes.length === 0) return [standing(quotedHeader).find(({ time }) => time <= revert.time)];
  return hashes.map((hash) => standing(hash.slice(0, SHORTEST_HASH)).find((commit) => commit.hash.startsWith(hash)));
}

function indexByHashAndHeader(commits: readonly Commit[]): Map<string, Commit[]> {
  const index = new Map<string, Commit[]>();
  for (const commit of commits) {
    for (const key of [commit.hash.slice(0, SHORTEST_HASH), commit.message.split('\n', 1)[0] ?? '']) {
      if (!index.get(key)?.push(commit)) index.set(key, [commit]);
    }
  }
  return index;
}

/** Reverting a merge undoes every commit that it brought in. */
function withMerged(commit: Commit, commits: readonly Commit[]): Commit[] {
  if (commit.parents.length < 2) return [commit];
  const later = new Set(commitsSince(commits, [commit.hash]));
  return commitsSince(commits, commit.parents.slice(0, 1)).filter((other) => !later.has(other));
}
