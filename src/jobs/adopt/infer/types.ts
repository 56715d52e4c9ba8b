import type { Message } from '../../../core/message/parse.js';
import { nearest } from '../../../core/text/nearest.js';

const LEAST_USES = 2;
const MOST_TYPES = 12;
const NEVER_TYPES = new Set(['wip', 'fixup', 'tmp', 'todo']);

/** Which types does the team use, beside the `known` ones? One that is used once is a typo, and a rare near miss too. */
export function inferTypes(messages: readonly Message[], known: readonly string[]): string[] {
  const uses = new Map<string, number>();
  for (const { conventional } of messages) {
    if (conventional) uses.set(conventional.type, (uses.get(conventional.type) ?? 0) + 1);
  }
  const isSlip = (type: string, count: number): boolean => count < (uses.get(nearest(type, known) ?? '') ?? 0) / 4;
  return [...uses]
    .filter(([type]) => type === type.toLowerCase() && !known.includes(type) && !NEVER_TYPES.has(type))
    .filter(([type, count]) => count >= LEAST_USES && !isSlip(type, count))
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_TYPES)
    .map(([type]) => type);
}
