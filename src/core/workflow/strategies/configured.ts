import type { Proposal } from '../candidate.js';
import type { Lineage } from '../inheritance.js';
import { labelFor } from '../label.js';
import type { Scene } from '../scene.js';
import { tagOnHead, visibleTags } from '../tags.js';
import { fitsLabel, ZERO } from '../version.js';

export function fromNextVersion(scene: Scene, { policy }: Lineage): Proposal[] {
  const { nextVersion, compat } = scene.rules;
  if (!nextVersion) return [];
  const { version: base, origin } = nextVersion;
  const applies = compat === 5 ? !tagOnHead(scene, undefined) : fitsLabel(base, labelFor(policy, scene.branch.name));
  return applies ? [{ strategy: 'next-version', origin, base, source: undefined, standing: 'planned' }] : [];
}

/** Where nothing else gives a version: 0.0.0 and the branch's increment, counted from the newest tag that fits. */
export function fromNothing(scene: Scene, { policy }: Lineage): Proposal[] {
  const source = visibleTags(scene, policy, scene.branch.commit).find(({ tag }) =>
    fitsLabel(tag.version, labelFor(policy, scene.branch.name)),
  )?.at;
  return [{ strategy: 'fallback', origin: 'no version yet', base: ZERO, source, standing: 'released' }];
}

/** 5.x always has 0.1.0 in the running, counted from the first commit. */
export function fromFirstCommit({ history }: Scene): Proposal[] {
  const source = history.findLast(({ parents }) => parents.length === 0);
  return [{ strategy: 'fallback', origin: 'no version yet', base: { ...ZERO, minor: 1 }, source, standing: 'planned' }];
}
