import { versionInName } from '../branch-rule.js';
import type { Proposal } from '../candidate.js';
import { forkPoint } from '../forks.js';
import type { Lineage } from '../inheritance.js';
import type { Scene } from '../scene.js';
import { tagsReachedFrom } from '../tags.js';
import { proposeAll } from './tag.js';

/** An open release branch has claimed the version in its name, so a branch that tracks it moves on to the next. */
export function fromReleaseBranches(scene: Scene, { policy }: Lineage): Proposal[] {
  const { rules, ancestry, branch, branches, head } = scene;
  if (!policy.tracksReleaseBranches) return [];
  return branches.flatMap((release): Proposal[] => {
    const base = release.policy.isRelease ? versionInName(rules, release.name)?.version : undefined;
    if (!base) return [];
    const source = forkPoint(ancestry, release.commit, branch.commit);
    // 5.x waits for the first commit after the release branched off.
    if (rules.compat === 5 && source === head) return [];
    return [{ strategy: 'release-branch', origin: release.name, base, source, standing: 'released' }];
  });
}

/** In 5.x, tracking release branches also brings in the main branch's tags, even those younger than the commit. */
export function fromMainTags(scene: Scene, { policy }: Lineage): Proposal[] {
  const main =
    scene.branches.find(({ name }) => name === 'main') ?? scene.branches.find(({ name }) => name === 'master');
  return main && policy.tracksReleaseBranches ? proposeAll(scene, tagsReachedFrom(scene, main.commit)) : [];
}
