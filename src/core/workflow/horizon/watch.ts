import type { Commit, Horizon } from '../graph.js';
import type { GraphBuilder, LogEntry } from '../graph-builder.js';
import type { Rules } from '../rules.js';
import { compareVersions, highest, isPreRelease, type Version } from '../version.js';
import { offersVersion } from './checks.js';

/** What is known before the first commit is listed. */
export interface Outlook {
  /** The hashes of the commits being versioned. */
  readonly heads: readonly string[];
  /** The full name of every branch and tag. */
  readonly refs: readonly string[];
  /** GitVersion versions the latest commit by date, so a wrong clock is looked for among at least this many. */
  readonly fewest?: number;
}

/** Sees each commit, and the full names of the refs on it, before `builder` does. It answers at the first to leave out. */
export type HorizonWatch = (entry: LogEntry, refs: readonly string[]) => Horizon | undefined;

const TAGS = 'refs/tags/';

/**
 * Looks for a release that the heads and every branch descend from, with no commit going round it and no tag as high
 * before it.
 */
export function watchForHorizon(
  rules: Rules,
  builder: GraphBuilder,
  { heads, refs: all, fewest = 100 }: Outlook,
): HorizonWatch {
  const unseenBranches = new Set(all.filter((ref) => !ref.startsWith(TAGS)));
  const unseenTags = new Map<string, Version>();
  for (const ref of all) {
    const version = ref.startsWith(TAGS) && rules.readTag(ref.slice(TAGS.length));
    if (version) unseenTags.set(ref, version);
  }
  const isBottleneck = ({ hash }: LogEntry): boolean =>
    unseenBranches.size === 0 && builder.awaitsOnly(hash) && heads.every((head) => head === hash || builder.has(head));
  const outranksUnseen = (version: Version): boolean =>
    !isPreRelease(version) && [...unseenTags.values()].every((other) => compareVersions(other, version) < 0);
  // A root does not descend from the release, and a merged release branch is followed back to where it began.
  const rulesOut = (commit: Commit): boolean => commit.parents.length === 0 || offersVersion(rules, commit);

  let release: (LogEntry & { readonly version: Version }) | undefined;
  let isRuledOut = false;
  return (entry, refs) => {
    if (isRuledOut) return undefined;
    // Its parents tell whether it is a merge, and a commit of the same second may still be its child.
    if (release && entry.time < release.time && release.parents.every((parent) => builder.has(parent))) {
      isRuledOut = builder.listed.some(rulesOut);
      return isRuledOut ? undefined : { hash: release.hash, time: release.time, version: release.version };
    }
    if (refs.length === 0) return undefined;
    const version = highest(refs.map((ref) => unseenTags.get(ref)));
    for (const ref of refs) if (!unseenTags.delete(ref)) unseenBranches.delete(ref);
    if (!release && version && builder.listed.length >= fewest && isBottleneck(entry) && outranksUnseen(version)) {
      release = rules.ignores(entry) ? undefined : { ...entry, version };
    }
    return undefined;
  };
}
