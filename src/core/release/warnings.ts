import { shortHash } from '../text/printable.js';
import { cautions, nearMisses } from '../version/cautions.js';
import type { Change } from '../version/changes.js';
import type { DueDecision } from './plan.js';

const MOST = 10;

/** The commits that got past the hooks, and that are easier to mend before a tag stands on them. */
export function commitWarnings(due: readonly DueDecision[]): string[] {
  const changes = due.flatMap(({ next }) => next.changes);
  const all = [...new Set([...due.flatMap(cautions), ...nearMisses(changes), ...changes.flatMap(unsquashed)])];
  return all.length > MOST ? [...all.slice(0, MOST), `and ${all.length - MOST} more such commits`] : all;
}

function unsquashed({ commit, message: { generated, header } }: Change): string[] {
  return generated === 'autosquash'
    ? [`${shortHash(commit.hash)} "${header.slice(0, 100)}" was meant to be squashed`]
    : [];
}
