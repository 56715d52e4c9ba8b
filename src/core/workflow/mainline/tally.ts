import type { Commit } from '../graph.js';
import { type Advance, advance, highest, type Version, ZERO } from '../version.js';

/** Where a lane's version stands: a base, and the last step from it. */
export interface Standing {
  /** The tag that the count began at. */
  readonly origin: string;
  readonly base: Version;
  readonly source: Commit | undefined;
  readonly step?: Advance;
}

/** A standing, and what has gathered toward the next step. */
export interface Tally {
  readonly standing: Standing;
  readonly due: Advance;
  /** The commit that the next step counts from. */
  readonly from: Commit | undefined;
}

export const NOTHING_DUE: Advance = { increment: 'none', label: undefined };

export const UNTAGGED: Tally = {
  standing: { origin: '0.0.0', base: ZERO, source: undefined },
  due: NOTHING_DUE,
  from: undefined,
};

export function versionAt({ base, step }: Standing): Version {
  return step ? advance(base, step) : base;
}

export function withDue(tally: Tally, change: Partial<Advance>): Tally {
  return { ...tally, due: { ...tally.due, ...change } };
}

export function withFloor(tally: Tally, versions: readonly (Version | undefined)[]): Tally {
  return versions.length > 0 ? withDue(tally, { floor: highest([tally.due.floor, ...versions]) }) : tally;
}

/** Takes the step that is due. */
export function takeStep(tally: Tally): Tally {
  const { standing, due, from } = tally;
  const { origin, source } = standing;
  return { ...tally, standing: { origin, base: versionAt(standing), source: from ?? source, step: due } };
}
