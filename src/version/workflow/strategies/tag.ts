import type { Proposal } from '../candidate.js';
import type { Lineage } from '../inheritance.js';
import { labelFor } from '../label.js';
import type { Scene, VersionTag } from '../scene.js';
import { tagsReachedFrom, visibleTags } from '../tags.js';
import { bumpCore, compareCores, fitsLabel, highest, type Version, ZERO } from '../version.js';

/**
 * Each tag in sight that fits the branch's label. One with another label is no base, but the next older tag that
 * fits cannot lead below it.
 */
export function fromTags(scene: Scene, { policy }: Lineage): Proposal[] {
  const label = labelFor(policy, scene.branch.name);
  const proposals: Proposal[] = [];
  let best = ZERO;
  let floor: Version | undefined;
  for (const tag of new Set(visibleTags(scene, policy, scene.branch.commit).map(({ tag }) => tag))) {
    if (!fitsLabel(tag.version, label)) floor = highest([floor, tag.version]);
    // One that a major bump would still leave behind a newer tag is out of the running.
    else if ([bumpCore(tag.version, 'major'), floor ?? ZERO].some((reach) => compareCores(reach, best) >= 0)) {
      proposals.push({ ...propose(tag, 'released'), floor });
      best = highest([best, tag.version]) ?? best;
      floor = undefined;
    }
  }
  return proposals;
}

/** 5.x takes the branch's own tags, whatever their label, and only those on the commit itself where it has any. */
export function fromOwnTags(scene: Scene): Proposal[] {
  const tags = tagsReachedFrom(scene, scene.head).filter(({ commit }) => scene.isPast(commit));
  return proposeAll(scene, tags);
}

export function proposeAll({ head }: Scene, tags: readonly VersionTag[]): Proposal[] {
  const onHead = tags.filter(({ commit }) => commit === head);
  return onHead.length > 0 ? onHead.map((tag) => propose(tag, 'planned')) : tags.map((tag) => propose(tag, 'released'));
}

function propose({ name, version, commit }: VersionTag, standing: Proposal['standing']): Proposal {
  return { strategy: 'tag', origin: name, base: version, source: commit, standing };
}
