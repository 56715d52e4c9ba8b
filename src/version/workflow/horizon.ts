import type { Horizon } from './graph.js';
import type { LogEntry } from './graph-builder.js';
import type { Rules } from './rules.js';
import { compareVersions, isPreRelease, type Version } from './version.js';

/** Takes each commit that Git lists, with the full names of the refs on it. It answers once the rest can go unread. */
export type HorizonWatch = (entry: LogEntry, refs: readonly string[]) => Horizon | undefined;

/** Thrown where a calculation needs what lies before the horizon after all, and has to run on the whole graph. */
export const BEYOND_HORIZON = new Error('The calculation went beyond the horizon.');

const TAGS = 'refs/tags/';
/** GitVersion versions the latest commit by date, so a wrong clock is looked for among at least this many. */
const ALWAYS_READ = 100;

/** Mainline counts on from the last release, but two other strategies look at every tag or message. */
export function allowsHorizon({ compat, strategies }: Rules): boolean {
  const uses = new Set(strategies);
  return compat === 6 && uses.has('mainline') && !uses.has('tag') && !uses.has('merge-message');
}

/**
 * Looks for a release that `heads` and every branch descend from, with no commit going round it and no tag as high
 * before it. `allRefs` are the full names of all branches and tags.
 */
export function watchForHorizon(
  { readTag, ignores }: Rules,
  heads: readonly string[],
  allRefs: readonly string[],
  alwaysRead = ALWAYS_READ,
): HorizonWatch {
  const unseenBranches = new Set(allRefs.filter((ref) => !ref.startsWith(TAGS)));
  const unseenTags = new Map<string, Version>();
  for (const ref of allRefs) {
    const version = ref.startsWith(TAGS) && readTag(ref.slice(TAGS.length));
    if (version) unseenTags.set(ref, version);
  }
  const outranksUnseen = (version: Version | undefined): boolean =>
    version !== undefined &&
    !isPreRelease(version) &&
    [...unseenTags.values()].every((other) => compareVersions(other, version) < 0);

  const listed = new Set<string>();
  const awaited = new Set(heads);
  let hasOtherRoot = false;
  let release: LogEntry | undefined;
  return (entry, refs) => {
    const versions = refs.map((ref) => unseenTags.get(ref));
    for (const ref of refs) if (!unseenTags.delete(ref)) unseenBranches.delete(ref);
    listed.add(entry.hash);
    if (release) {
      // Its parents tell whether it is a merge, and a commit of the same second may still be its child.
      const isPassed = entry.time < release.time && release.parents.every((parent) => listed.has(parent));
      if (!isPassed) return undefined;
      return { hash: release.hash, unreadTags: Array.from(unseenTags.keys(), (ref) => ref.slice(TAGS.length)) };
    }

    awaited.delete(entry.hash);
    const isBottleneck = awaited.size === 0 && unseenBranches.size === 0 && !hasOtherRoot;
    if (isBottleneck && listed.size > alwaysRead && versions.some(outranksUnseen) && !ignores(entry)) release = entry;
    hasOtherRoot ||= entry.parents.length === 0;
    for (const parent of entry.parents) if (!listed.has(parent)) awaited.add(parent);
    return undefined;
  };
}
