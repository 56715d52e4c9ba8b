import type { Proposal } from '../candidate.js';
import type { Commit } from '../graph.js';
import type { Lineage } from '../inheritance.js';
import { mergedRelease } from '../merge-message.js';
import type { Scene } from '../scene.js';

const NEWEST = 5;

/** The versions in the names of the release branches that were merged last. */
export function fromMergeMessages(scene: Scene, { policy }: Lineage): Proposal[] {
  const { rules, history } = scene;
  if (!policy.tracksMergeMessages) return [];
  const standing = policy.keepsMergedVersion ? 'planned' : 'released';
  const proposals: Proposal[] = [];
  for (const commit of history) {
    const merged = mergedRelease(rules, commit);
    if (!merged || !scene.isPast(commit)) continue;
    proposals.push({ strategy: 'merge-message', ...merged, standing, ...startOf(scene, commit) });
    if (proposals.length === NEWEST) break;
  }
  return proposals;
}

/**
 * Messages count from where the merged branch began, but in 6 the commit count starts elsewhere: at a tag.
 * 5.x counts both from the merge, until the last release branch is deleted.
 */
function startOf({ rules, ancestry, branches }: Scene, merge: Commit): Pick<Proposal, 'source' | 'since'> {
  const [target, merged] = merge.parents;
  const began = target && merged ? ancestry.mergeBase(target, merged) : merge;
  if (rules.compat === 6) return { source: undefined, since: began };
  const deleted = !branches.some(({ policy }) => policy.key === 'release');
  return {
    source: deleted && merge.message.includes('Merge branch') && merge.message.includes('release') ? began : merge,
  };
}
