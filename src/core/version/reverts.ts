import { requestNumberOf } from '../message/generated.js';
import { type Revert, readRevert, subjectKeys } from '../message/revert.js';
import { type Commit, commitsSince } from './history.js';

/** The commits under a key that are older than a revert and not yet cancelled, newest first. */
type Standing = (key: string) => Commit[];

const SHORTEST_HASH = 7;

/**
 * The hashes of the commits that cancel out: each revert, with what it undid. Newest go first, so that the revert of
 * a revert leaves the original standing. A revert that also undoes something outside `every` stays.
 * A revert changes the same paths as what it undid, so a package need look only among its `own` commits for one.
 */
export function cancelledCommits(
  every: () => readonly Commit[],
  own: readonly Commit[],
  bumps: (commit: Commit) => boolean,
): Set<string> {
  const cancelled = new Set<string>();
  let index: Map<string, number[]> | undefined;
  const reverts = own.filter(({ message }) => readRevert(message));
  const commits = reverts.length > 0 ? every() : [];
  for (const commit of reverts) {
    const revert = readRevert(commit.message);
    if (!revert || cancelled.has(commit.hash)) continue;
    const brought = withMerged(commit, commits).filter(({ message }) => readRevert(message));
    // The commits that a merge brought in say best what they undo, where they name it.
    if (brought.some((other) => other.hash !== commit.hash && readRevert(other.message)?.hashes.length)) {
      cancelled.add(commit.hash);
      continue;
    }
    index ??= indexOf(commits);
    const [place = 0] = index.get(commit.hash) ?? [];
    const standing: Standing = (key) =>
      (index?.get(key) ?? [])
        .flatMap((at) => (at > place && commits[at]) || [])
        .filter(({ hash }) => !cancelled.has(hash));
    const targets = findTargets(commit, revert, standing, bumps);
    if (targets.every(Boolean)) for (const { hash } of brought) cancelled.add(hash);
    for (const target of targets) for (const { hash } of target ? withMerged(target, commits) : []) cancelled.add(hash);
  }
  return cancelled;
}

/** The message of the change that a commit puts back by reverting its revert. Undefined for any other commit. */
export function restoredMessage({ message, undoes }: Commit, read: (commit: Commit) => string): string | undefined {
  const revert = readRevert(message);
  if (!revert) return undefined;
  const undone = undoes?.[0];
  const [original] = undone?.undoes ?? [];
  if (undone && original) {
    if (restoredMessage(undone, read) !== undefined) return undefined;
    return restoredMessage(original, read) ?? read(original);
  }
  return revert.restores;
}

function findTargets(
  { undoes = [] }: Commit,
  { hashes, requests, subject }: Revert,
  standing: Standing,
  bumps: (commit: Commit) => boolean,
): (Commit | undefined)[] {
  const bySubject = (): Commit | undefined => subjectKeys(subject).flatMap(standing)[0];
  if (hashes.length > 0) {
    return hashes.map((hash) => {
      const named = standing(hash.slice(0, SHORTEST_HASH)).find((commit) => commit.hash.startsWith(hash));
      if (named || hashes.length > 1) return named;
      // A hash that this history does not have at all was changed by a rebase or a cherry-pick.
      if (undoes[0]) return standing(undoes[0].hash)[0];
      // The subject alone is a guess, which is worth making only where an undone change would otherwise be released.
      const alike = bySubject();
      return alike && bumps(alike) ? alike : undefined;
    });
  }
  if (requests.length === 0) return [bySubject()];
  return requests.flatMap((number) => {
    const named = standing(`#${number}`);
    if (named.length > 0) return named;
    // A pull request that was rebased leaves its number nowhere. One with another number is another change.
    const alike = requests.length === 1 ? bySubject() : undefined;
    return [alike && requestOf(alike) === undefined ? alike : undefined];
  });
}

function requestOf({ pullRequest, message }: Commit): string | undefined {
  return pullRequest ? String(pullRequest.number) : requestNumberOf(message);
}

/** The places of the commits, by all that a revert may name them by. */
function indexOf(commits: readonly Commit[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [place, commit] of commits.entries()) {
    const { hash, message, uncorrected = message } = commit;
    const keys = [
      hash,
      hash.slice(0, SHORTEST_HASH),
      `#${requestOf({ ...commit, message: uncorrected })}`,
      ...subjectKeys(uncorrected, 'all'),
    ];
    for (const key of new Set(keys)) if (!index.get(key)?.push(place)) index.set(key, [place]);
  }
  return index;
}

/** Reverting a merge undoes every commit that it brought in. */
function withMerged(commit: Commit, commits: readonly Commit[]): Commit[] {
  if (commit.parents.length < 2) return [commit];
  const later = new Set(commitsSince(commits, [commit.hash]));
  return commitsSince(commits, commit.parents.slice(0, 1)).filter((other) => !later.has(other));
}
