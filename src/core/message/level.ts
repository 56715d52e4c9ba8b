import { BUMPS } from '../settings/spelling.js';

export type Bump = (typeof BUMPS)[number];

export function isHigher(bump: Bump, other: Bump): boolean {
  return BUMPS.indexOf(bump) > BUMPS.indexOf(other);
}

/** The first of the items with the highest bump. */
export function highest<Item extends { readonly bump: Bump }>(items: Iterable<Item>): Item | undefined {
  let best: Item | undefined;
  for (const item of items) if (!best || isHigher(item.bump, best.bump)) best = item;
  return best;
}
