import { once } from '../text/remembered.js';
import type { CommittedChangeset } from './changeset.js';
import type { Commit } from './history.js';
import type { Owns } from './ownership.js';
import type { Package } from './package.js';
import { channelOf, type VersionTag } from './tag-format.js';

/** A release that was made, and what it brought. */
export interface PastRelease {
  readonly tag: VersionTag;
  /** The highest lower release that it builds on: a stable one, or a pre-release of its own channel. */
  readonly previous?: VersionTag;
  /** All that it reaches and had not been released, newest first. */
  readonly commits: readonly Commit[];
}

/** The same, as one package's. */
export interface PackageRelease extends PastRelease {
  readonly package: Package;
  readonly owns?: Owns;
  /** Under `changesets`, those that this or any other release consumed. */
  readonly changesets?: readonly CommittedChangeset[];
}

/** A set of tags: bit N stands for the Nth lowest. A long history shares one value between any two tags. */
type TagSet = bigint;

/**
 * The releases among `commits`, which has children before their parents. `tags` are one package's, highest first, and
 * so is the result. One pass finds the tags that each commit reaches; each release then walks only its own stretch.
 *
 * `elsewhere` holds what only the stable tags of other branches reach. With it, a release leaves out what a lower one has
 * shipped without being merged back, as under GitFlow.
 */
export function pastReleases(
  commits: readonly Commit[],
  tags: readonly VersionTag[],
  elsewhere?: readonly Commit[],
): PastRelease[] {
  const tagged = new Set(tags.map(({ commit }) => commit));
  const positions = new Map<string, number>();
  commits.forEach(({ hash }, position) => {
    if (tagged.has(hash)) positions.set(hash, position);
  });
  // Of v1.2.3 and 1.2.3, one is enough.
  const isRepeat = ({ version }: VersionTag, above?: VersionTag): boolean =>
    above !== undefined && positions.has(above.commit) && version.compare(above.version) === 0;
  const ranked = tags.filter((tag, index) => !isRepeat(tag, tags[index - 1])).reverse();
  const reached = reachedTags(commits, ranked);
  const byChannel = setsBy(ranked, channelOf);
  const stable = byChannel.get(undefined) ?? 0n;
  const reaching = once(() => reachingTags([...(elsewhere ?? []), ...commits], ranked));

  const releases = ranked.flatMap((tag, rank) => {
    const start = positions.get(tag.commit);
    if (start === undefined) return [];
    const below = BigInt.asUintN(rank, reached.get(tag.commit) ?? 0n);
    const previous = ranked[highestIn(below & (stable | (byChannel.get(channelOf(tag)) ?? 0n)))];
    const release = { tag, previous, commits: commitsBetween(commits, start, previous?.commit) };
    const aboveBase = BigInt(highestIn(below & stable) + 1);
    const passed = elsewhere ? (BigInt.asUintN(rank, stable) >> aboveBase) << aboveBase : 0n;
    if (passed === 0n) return [release];
    const isShipped = (hash: string): boolean => ((reaching().get(hash) ?? 0n) & passed) !== 0n;
    const news = release.commits.filter(({ hash }) => !isShipped(hash));
    const isAfterShipped =
      previous && channelOf(previous) ? isShipped(previous.commit) : news.length < release.commits.length;
    return [{ tag, previous: isAfterShipped ? ranked[highestIn(passed)] : previous, commits: news }];
  });
  return releases.reverse();
}

function setsBy<Key>(ranked: readonly VersionTag[], keyOf: (tag: VersionTag) => Key): Map<Key, TagSet> {
  const sets = new Map<Key, TagSet>();
  for (const [rank, tag] of ranked.entries()) sets.set(keyOf(tag), (sets.get(keyOf(tag)) ?? 0n) | (1n << BigInt(rank)));
  return sets;
}

function reachedTags(commits: readonly Commit[], ranked: readonly VersionTag[]): Map<string, TagSet> {
  const reached = setsBy(ranked, ({ commit }) => commit);
  for (const { hash, parents } of commits.toReversed()) {
    let set = reached.get(hash);
    for (const parent of parents) {
      const inherited = reached.get(parent);
      if (inherited && inherited !== set) set = set ? set | inherited : inherited;
    }
    if (set) reached.set(hash, set);
  }
  return reached;
}

/** The other way round: the tags that reach each commit. */
function reachingTags(commits: readonly Commit[], ranked: readonly VersionTag[]): Map<string, TagSet> {
  const reaching = setsBy(ranked, ({ commit }) => commit);
  for (const { hash, parents } of commits) {
    const set = reaching.get(hash);
    if (!set) continue;
    for (const parent of parents) {
      const own = reaching.get(parent);
      reaching.set(parent, own && own !== set ? own | set : set);
    }
  }
  return reaching;
}

/** The rank of the highest tag in a set, or -1. */
function highestIn(set: TagSet): number {
  const digits = set.toString(16);
  return (digits.length - 1) * 4 + 31 - Math.clz32(Number.parseInt(digits.charAt(0), 16));
}

/** What the commit at `start` reaches and `base` does not. It stops once every line of descent has met the base's. */
export function commitsBetween(commits: readonly Commit[], start: number, base: string | undefined): Commit[] {
  const found: Commit[] = [];
  const released = new Set([base]);
  const waiting = new Set([commits[start]?.hash]);
  waiting.delete(base);
  for (let position = start; waiting.size > 0 && position < commits.length; position++) {
    const commit = commits[position] as Commit;
    if (waiting.delete(commit.hash)) {
      found.push(commit);
      for (const parent of commit.parents) if (!released.has(parent)) waiting.add(parent);
    } else if (released.has(commit.hash)) {
      for (const parent of commit.parents) {
        released.add(parent);
        waiting.delete(parent);
      }
    }
  }
  return found;
}
