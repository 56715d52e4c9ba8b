import { findSlips, USUAL_TYPES } from '../message/slips.js';
import { shortHash } from '../text/printable.js';
import type { Change } from './changes.js';

/** A sentence on each commit that got past the hooks with a slip, and so may not bump as its author meant. */
export function nearMisses(changes: readonly Change[]): string[] {
  return changes.flatMap(({ commit, message, source, match = '' }) => {
    // A type that was given a bump is meant as it is spelt.
    const [slip] = findSlips(message, source === 'type' ? [...USUAL_TYPES, match] : USUAL_TYPES);
    return slip ? [`near miss in ${shortHash(commit.hash)} "${message.title.slice(0, 100)}": ${slip.message}`] : [];
  });
}
