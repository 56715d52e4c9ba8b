import { once } from '../../core/text/remembered.js';
import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

interface Listed {
  readonly hash: string;
  readonly parents: readonly string[];
}

/** Git compares each with all the others, so with more of them one whole walk is quicker. */
const MOST_COMPARED = 100;

/**
 * Git ends the walk of a range by the commits' dates. After a slow clock, it so lists commits that `exclude` does reach.
 * This takes them out. If there are any, one is among the oldest that are listed, and ancestry alone tells that.
 */
export function withoutOverreach<Item extends Listed>(
  { root }: Repository,
  listed: Item[],
  exclude: readonly string[],
): Item[] {
  const tips = [...new Set(exclude)];
  if (tips.length === 0) return listed;
  const hashes = once(() => new Set(listed.map(({ hash }) => hash)));
  // A commit's parent is mostly the next one.
  const isOldest = ({ parents }: Item, at: number): boolean =>
    !parents.some((parent) => parent === listed[at + 1]?.hash || hashes().has(parent));
  // A commit that stands on all that is excluded cannot be below any of it.
  const suspects = listed
    .filter((item, at) => !tips.every((tip) => item.parents.includes(tip)) && isOldest(item, at))
    .map(({ hash }) => hash);
  if (suspects.length === 0) return listed;
  const isFew = suspects.length + tips.length <= MOST_COMPARED;
  const unreached = isFew ? askGit(root, ['merge-base', '--independent', ...suspects, ...tips]) : undefined;
  if (suspects.every((hash) => unreached?.includes(hash))) return listed;
  const input = `${tips.join('\n')}\n`;
  const reached = new Set(lines(git(root, ['rev-list', '--ignore-missing', '--stdin'], { input })));
  return listed.filter(({ hash }) => !reached.has(hash));
}
