import type { Candidate } from '../candidate.js';
import type { Choice } from '../choose.js';
import type { Horizon } from '../graph.js';
import type { LogEntry } from '../graph-builder.js';
import { mergedRelease } from '../merge-message.js';
import type { Rules } from '../rules.js';
import type { Scene } from '../scene.js';
import { compareCores, compareVersions } from '../version.js';

/** Thrown where what lies before the horizon may matter after all. The calculation then has to run on the whole graph. */
export const BEYOND_HORIZON = new Error('The calculation went beyond the horizon.');

/** A merged release branch offers its version however long ago it was merged, so Git has to list every commit. */
export function hearsOldMessages({ strategies }: Rules): boolean {
  return strategies.includes('merge-message');
}

export function offersVersion(rules: Rules, commit: Pick<LogEntry, 'message'>): boolean {
  return hearsOldMessages(rules) && mergedRelease(rules, commit) !== undefined;
}

/** A commit from before the horizon can be left out, unless it offers a version or its date is wrong. */
export function checkOlder(rules: Rules, horizon: Horizon, entry: LogEntry): void {
  if (entry.time >= horizon.time || offersVersion(rules, entry)) throw BEYOND_HORIZON;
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
