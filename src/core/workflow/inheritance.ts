import { inherit, inherits, type Policy, policyOf, ruleFor } from './branch-rule.js';
import { type Fork, forksOf } from './forks.js';
import { isMerge } from './graph.js';
import type { BranchRule } from './rules.js';
import type { Branch, Scene } from './scene.js';

/** The current branch's policy, and the branch that settled its increment: itself, or one that it inherits from. */
export interface Lineage {
  readonly policy: Policy;
  readonly branch: Branch;
}

/**
 * One for each branch that the current one may have started from. None if it has to inherit and has nothing to inherit
 * from.
 */
export function lineagesOf(scene: Scene): Lineage[] {
  const { rules } = scene;
  const found: Lineage[] = [];
  const visited = new Set<Branch>();
  const pending: { branch: Branch; heir?: BranchRule }[] = [{ branch: scene.branch }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { branch, heir } = next;
    if (visited.has(branch)) continue;
    visited.add(branch);
    const own = ruleFor(rules, branch.name);
    const rule = heir ? inherit(heir, own.behaviour) : own;
    const sources = inherits(rule) ? sourcesOf(scene, branch, visited) : [];
    for (const source of sources.toReversed()) pending.push({ branch: source, heir: rule });
    if (sources.length === 0 && !(inherits(rule) && rules.root.increment === 'inherit'))
      found.push({ policy: policyOf(rules, rule), branch });
  }
  return found;
}

/** The nearest forks. Where several branches share one, a branch that still stands on it is the likelier source. */
function sourcesOf(scene: Scene, branch: Branch, visited: ReadonlySet<Branch>): Branch[] {
  const { ancestry } = scene;
  const forks = forksOf(scene, branch, (other) => visited.has(other));
  const mergedIn = ({ at }: Fork): boolean =>
    ancestry.childrenOf(at).some((child) => isMerge(child) && ancestry.contains(branch.commit, child));
  const nearest: Fork[] = [];
  for (const fork of forks) {
    const superseded = forks.some(
      (newer) => newer.at.rank > fork.at.rank && ancestry.contains(newer.from.commit, fork.at),
    );
    if (!superseded || mergedIn(fork)) nearest.push(fork);
  }
  const standing = new Set(nearest.filter(({ from, at }) => from.commit === at).map(({ at }) => at));
  return nearest.filter(({ from, at }) => from.commit === at || !standing.has(at)).map(({ from }) => from);
}
