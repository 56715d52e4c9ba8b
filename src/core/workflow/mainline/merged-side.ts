import type { Ancestry } from '../ancestry.js';
import { type Commit, isMerge, mergedSideFirst } from '../graph.js';

/**
 * The commits that count as the work of `tip` when it is merged into `target`, newest first. They end at the merge
 * base, going by the merged side of each merge first. So where `tip` has itself merged something that `target` already
 * has, its commits from before that are left out, and count as `target`'s own.
 */
export function mergedSide(ancestry: Ancestry, target: Commit, tip: Commit): Commit[] {
  const all = ancestry.between(target, tip);
  if (!all.some(isMerge)) return all;
  const base = ancestry.mergeBase(target, tip);
  const inside = new Set(all);
  const side: Commit[] = [];
  for (const commit of mergedSideFirst(all)) {
    if (commit === base) break;
    if (inside.has(commit)) side.push(commit);
  }
  return side;
}
