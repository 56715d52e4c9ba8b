import { versionInName } from '../branch-rule.js';
import type { Proposal } from '../candidate.js';
import { forksOf } from '../forks.js';
import type { Lineage } from '../inheritance.js';
import type { Scene } from '../scene.js';

/** The version in a release branch's name, or in the name of the release branch that this one started from. */
export function fromBranchName(scene: Scene, lineage: Lineage): Proposal[] {
  if (!lineage.policy.isRelease) return [];
  for (const branch of [scene.branch, lineage.branch]) {
    const named = versionInName(scene.rules, branch.name);
    if (!named) continue;
    const proposal = {
      strategy: 'branch-name',
      origin: branch.name,
      base: named.version,
      source: undefined,
      standing: 'planned',
    } as const;
    if (scene.rules.compat === 5)
      return [{ ...proposal, source: forksOf(scene, branch)[0]?.at, branchName: named.before + named.after }];
    const suffix = named.after.replace(/^-/, '');
    return [suffix && lineage.policy.pattern?.test(suffix) ? { ...proposal, branchName: suffix } : proposal];
  }
  return [];
}
