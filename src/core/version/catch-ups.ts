import type { Change, Weighed } from './changes.js';
import type { Commit } from './history.js';

/**
 * A merge touches all that its first parent lacked. On a branch that began before a package's release, one that catches
 * up with main so touches work that is released already. Such merges alone are no change to the package.
 * `commits` are those since `released`, newest first.
 */
export function withoutCatchUps(weighed: Weighed, commits: readonly Commit[], released: readonly string[]): Weighed {
  const { changes } = weighed;
  if (released.length === 0 || changes.length === 0 || !changes.every(isBareMerge)) return weighed;
  const later = new Set(released);
  for (const { hash, parents } of commits.toReversed())
    if (parents.some((parent) => later.has(parent))) later.add(hash);
  return changes.some(
    ({
      commit: {
        parents: [first = ''],
      },
    }) => later.has(first),
  )
    ? weighed
    : { ...weighed, changes: [] };
}

function isBareMerge({ commit, message, source }: Change): boolean {
  return commit.parents.length > 1 && message.generated === 'merge' && source === 'default';
}
