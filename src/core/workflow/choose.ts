import type { Candidate } from './candidate.js';
import type { Commit } from './graph.js';
import type { Compat } from './rules.js';
import { compareVersions, isPreRelease } from './version.js';

export interface Choice {
  readonly winner: Candidate;
  /** The candidate whose commit the count starts from: the winner, or the best one that has a commit. */
  readonly anchor: Candidate;
}

/** The highest version wins. Among equals, 6 counts commits from the newest source, and 5.x from the oldest. */
export function choose(candidates: readonly Candidate[], compat: Compat): Choice | undefined {
  const age = ({ source }: Candidate): number => (source as Commit).rank;
  const ranked = (compat === 5 ? candidates.toReversed() : candidates).toSorted((one, other) =>
    compareVersions(other.version, one.version),
  );
  const [best] = ranked;
  if (!best) return undefined;

  const sourced = ranked.filter(({ source }) => source);
  const equals = sourced.filter(({ version }) => compareVersions(version, best.version) === 0);
  if (equals.length > (compat === 5 ? 0 : 1)) {
    const [winner = best] = equals.sort((one, other) => (compat === 5 ? age(one) - age(other) : age(other) - age(one)));
    return { winner, anchor: winner };
  }
  const eligible =
    compat === 5 || isPreRelease(best.version) ? sourced : sourced.filter(({ base }) => !isPreRelease(base));
  const [anchor = best] = eligible
    .reverse()
    .sort((one, other) => compareVersions(other.version, one.version) || age(other) - age(one));
  return { winner: best, anchor };
}
