import type { Ancestry } from './ancestry.js';
import { ruleFor } from './branch-rule.js';
import type { Commit } from './graph.js';
import type { Branch, Scene } from './scene.js';

export interface Fork {
  readonly from: Branch;
  readonly at: Commit;
}

/**
 * Where `tip` left `other`. That is their merge base, unless `other` has merged `tip`'s work since:
 * then the merge base is one of `tip`'s own commits, and the answer lies before that merge.
 */
export function forkPoint(ancestry: Ancestry, tip: Commit, other: Commit): Commit | undefined {
  let side = other.parents.includes(tip) ? (other.parents[0] as Commit) : other;
  let fork = ancestry.mergeBase(tip, side);
  while (fork) {
    const before = ancestry.childrenOf(fork).find((child) => ancestry.contains(side, child))?.parents[0];
    const earlier = before && ancestry.mergeBase(tip, before);
    if (!before || !earlier || earlier === fork) break;
    [side, fork] = [before, earlier];
  }
  return fork;
}

/** Where `branch` left each branch of a kind that it may start from, newest first. */
export function forksOf(scene: Scene, branch: Branch, excluded: (other: Branch) => boolean = () => false): Fork[] {
  const { ancestry, branches, rules } = scene;
  const { sources } = ruleFor(rules, branch.name);
  const patterns = rules.branches.filter(({ key }) => sources.includes(key)).map(({ pattern }) => pattern);
  const isSource = ({ name }: Branch): boolean => patterns.some((pattern) => pattern?.test(name));
  return branches
    .filter((other) => other !== branch && !excluded(other) && isSource(other))
    .flatMap((from) => {
      const at = forkPoint(ancestry, branch.commit, from.commit);
      return at ? [{ from, at }] : [];
    })
    .sort((one, other) => other.at.rank - one.at.rank);
}
