import type { Proposal } from '../candidate.js';
import type { Lineage } from '../inheritance.js';
import { labelFor } from '../label.js';
import type { IncrementSince } from '../requests.js';
import type { Scene, VersionTag } from '../scene.js';
import { tagsReachedFrom, visibleTags } from '../tags.js';
import { bumpCore, compareCores, fitsLabel, highest, type Version, ZERO } from '../version.js';

/**
 * Each tag in sight that fits the branch's label. One with another label is no base, but the next older tag that
 * fits cannot lead below it. A tag is out of the running where neither that nor a major bump would catch up with the
 * one offered before it.
 */
export function fromTags(scene: Scene, { policy }: Lineage, incrementSince: IncrementSince): Proposal[] {
  const label = labelFor(policy, scene.branch.name);
  const proposals: Proposal[] = [];
  let bar = ZERO;
  let floor: Version | undefined;
  for (const tag of new Set(visibleTags(scene, policy, scene.branch.commit).map(({ tag }) => tag))) {
    const { commit, version } = tag;
    if (!fitsLabel(version, label)) {
      floor = highest([floor, version]);
      continue;
    }
    if ([bumpCore(version, 'major'), floor ?? ZERO].some((reach) => compareCores(reach, bar) >= 0)) {
      proposals.push({ ...propose(tag, 'released'), floor });
      bar = bumpCore(version, incrementSince(commit, version));
    }
    floor = undefined;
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
