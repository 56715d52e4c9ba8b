import type { Policy } from './branch-rule.js';
import type { Commit } from './graph.js';
import type { Scene, VersionTag } from './scene.js';
import { compareVersions, fitsLabel } from './version.js';

/** A tag, and the commit that it speaks for: its own, or the parent from which a tagged merge was made. */
export interface Sighting {
  readonly tag: VersionTag;
  readonly at: Commit;
}

export function tagsReachedFrom(scene: Scene, tip: Commit): VersionTag[] {
  const reached = scene.ancestry.reachedFrom(tip);
  return scene.tags.filter(({ commit }) => reached(commit));
}

/**
 * The tags that a branch knows of, newest first. Up to the date of the commit being versioned: its own, and those on
 * merges made from it, where it tracks these. Of any date: those on release branches, where it tracks these, and those
 * on main branches, unless it is one or a release.
 */
export function visibleTags(scene: Scene, policy: Policy, tip: Commit): Sighting[] {
  const { ancestry, branches, isPast, tags } = scene;
  const followsMain = !policy.isMain && !policy.isRelease;
  const followed = branches.filter(
    (other) => (followsMain && other.policy.isMain) || (policy.tracksReleaseBranches && other.policy.isRelease),
  );
  const onBranch = ancestry.reachedFrom(tip);
  const isOwn = (commit: Commit): boolean => onBranch(commit) && isPast(commit);
  const onFollowed = ancestry.reachedFromAny(followed.map(({ commit }) => commit));
  return tags
    .flatMap((tag) => {
      const direct = isOwn(tag.commit) || onFollowed(tag.commit) ? [tag.commit] : [];
      const mergedFrom = policy.tracksMergeTarget ? tag.commit.parents.filter(isOwn) : [];
      return [...direct, ...mergedFrom].map((at) => ({ tag, at }));
    })
    .sort((one, other) => other.at.rank - one.at.rank);
}

/** The highest tag on the commit being versioned, among those that fit the label. */
export function tagOnHead(scene: Scene, label: string | undefined): VersionTag | undefined {
  return highestTag(scene.tags.filter(({ commit, version }) => commit === scene.head && fitsLabel(version, label)));
}

export function highestTag(tags: readonly VersionTag[]): VersionTag | undefined {
  let best: VersionTag | undefined;
  for (const tag of tags) if (!best || compareVersions(tag.version, best.version) > 0) best = tag;
  return best;
}
