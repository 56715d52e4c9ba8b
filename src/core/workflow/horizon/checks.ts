import type { Candidate } from '../candidate.js';
import type { Choice } from '../choose.js';
import type { Commit, Horizon } from '../graph.js';
import { mergedRelease } from '../merge-message.js';
import type { Rules } from '../rules.js';
import type { Scene } from '../scene.js';
import { compareCores, compareVersions } from '../version.js';

/** Thrown where what lies before the horizon may matter after all. The calculation then has to run on the whole graph. */
export const BEYOND_HORIZON = new Error('The calculation went beyond the horizon.');

/** Throws `BEYOND_HORIZON` for a commit from before the horizon that cannot be left out. */
export type OlderCheck = (time: number, message: string) => void;

export function offersVersion(rules: Rules, commit: Pick<Commit, 'message'>): boolean {
  return rules.strategies.includes('merge-message') && mergedRelease(rules, commit) !== undefined;
}

/** A merged release branch offers its version however long ago it was merged. With all messages go all dates. */
export function olderCheckFor(rules: Rules, horizon: Horizon): OlderCheck | undefined {
  if (!rules.strategies.includes('merge-message')) return undefined;
  return (time, message) => {
    if (time >= horizon.time || mergedRelease(rules, { message })) throw BEYOND_HORIZON;
  };
}

/** The choice stands unless the count starts before the horizon, or a tag from there could have been chosen. */
export function checkChoice({ graph: { horizon }, rules }: Scene, choice: Choice, all: readonly Candidate[]): void {
  if (!horizon) return;
  if (!choice.anchor.source) throw BEYOND_HORIZON;
  if (rules.strategies.includes('tag') && isOpenToOlderTags(choice, all, horizon)) throw BEYOND_HORIZON;
}

/**
 * An older release leads no higher than the horizon does, and loses a tie to it. But one more equal would end a tie
 * with a winner that has no commit. And an older pre-release keeps its number, on its own version or on a floor.
 */
function isOpenToOlderTags({ winner, anchor }: Choice, all: readonly Candidate[], horizon: Horizon): boolean {
  const isTied = winner !== anchor && compareVersions(winner.version, anchor.version) === 0;
  const reached = [horizon.version, ...all.flatMap(({ floor }) => floor ?? [])];
  return isTied || reached.some((version) => compareCores(version, anchor.version) >= 0);
}
