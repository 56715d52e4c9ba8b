import SemVer from 'semver/classes/semver.js';
import { lastTagOf } from '../version/decision.js';
import type { Package } from '../version/package.js';
import { isStable, type VersionTag } from '../version/tag-format.js';
import type { Plan } from './plan.js';

export interface ReleaseTag extends VersionTag {
  readonly package: Package;
}

/** GitHub starts no workflow for the tags of a larger push. */
const GITHUB_TAGS = 3;

/** The tags that a plan makes. Until there is a release commit, the one that it was planned on stands for it. */
export function plannedTags({ tags, releases, head, target }: Plan): ReleaseTag[] {
  if (tags.length === 0) return [];
  return releases.flatMap(({ decision: { package: item, next } }) =>
    next.tag ? { name: next.tag, commit: target ?? head, version: new SemVer(next.version), package: item } : [],
  );
}

/** Each package's last release before the plan. */
export function previousTags({ decisions, stale }: Plan): ReleaseTag[] {
  return decisions.flatMap((decision) => {
    const tag = lastTagOf(decision);
    return tag && !stale.includes(tag.name) ? [{ ...tag, package: decision.package }] : [];
  });
}

/** Whether the plan has a newer release of the tag's package. */
export function isSuperseded(tag: ReleaseTag, { releases }: Plan): boolean {
  return releases.some(({ decision }) => decision.package.name === tag.package.name);
}

/** One for each name, lowest first: of several that are published as the latest, the last stays so. */
export function inOrder<Item extends VersionTag>(tags: readonly Item[]): Item[] {
  return [...new Map(tags.map((tag) => [tag.name, tag])).values()].sort((a, b) => a.version.compare(b.version));
}

export function namesOf(tags: readonly VersionTag[]): string[] {
  return inOrder(tags).map(({ name }) => name);
}

/** Whether it is its package's highest stable version, whichever branches the others came from. */
export function isLatest(tag: ReleaseTag, others: readonly ReleaseTag[]): boolean {
  const isHigher = (other: ReleaseTag): boolean =>
    other.package.name === tag.package.name && isStable(other) && other.version.compare(tag.version) > 0;
  return isStable(tag) && !others.some(isHigher);
}

/** The push is not split, as a release could then arrive in part. */
export function largePushWarnings(forge: string | undefined, tags: number): string[] {
  if (forge !== 'github' || tags <= GITHUB_TAGS) return [];
  return [
    `GitHub starts no workflow for the tags of a push with more than three tags, and this one has ${tags}. Start such workflows from the "release" event, which --publish sends for each tag.`,
  ];
}
