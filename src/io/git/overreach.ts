import type { Repository } from './repository.js';
import { askGit, lines } from './run.js';

interface Listed {
  readonly hash: string;
  readonly parents: readonly string[];
}

const MOST_QUESTIONS = 8;
const MOST_ARGUMENTS = 500;

/**
 * Git ends the walk of a range by the commits' dates. After a slow clock, it so lists commits that `exclude` does reach.
 * This takes them out, by asking for merge bases, which go by ancestry alone.
 */
export function withoutOverreach<Item extends Listed>(
  { root }: Repository,
  listed: Item[],
  { include, exclude }: { readonly include: readonly string[]; readonly exclude: readonly string[] },
): Item[] {
  const [few = [], many = []] = [exclude, include]
    .map((side) => [...new Set(side)])
    .sort((a, b) => a.length - b.length);
  if (few.length === 0 || few.length > MOST_QUESTIONS || many.length > MOST_ARGUMENTS) return listed;
  const byHash = new Map(listed.map((item) => [item.hash, item]));
  const oldest = listed.filter(({ parents }) => !parents.some((parent) => byHash.has(parent)));
  // A commit that stands on all that is excluded cannot be below any of it.
  if (oldest.every(({ parents }) => exclude.every((commit) => parents.includes(commit)))) return listed;

  const reached = new Set(few.flatMap((one) => lines(askGit(root, ['merge-base', '--all', one, ...many]))));
  for (const hash of reached) for (const parent of byHash.get(hash)?.parents ?? []) reached.add(parent);
  return listed.filter(({ hash }) => !reached.has(hash));
}
