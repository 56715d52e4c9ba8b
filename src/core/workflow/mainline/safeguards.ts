// GitVersion's count starts at the first tag that its walk meets, on whichever branch, and loses what it has not met by
// then. Where ancestry decides, these make up for that.
import type { Policy } from '../branch-rule.js';
import { type Commit, isMerge } from '../graph.js';
import { incrementFor, requestUnder } from '../requests.js';
import type { Rules } from '../rules.js';
import type { Scene, VersionTag } from '../scene.js';
import { highestTag, tagsReachedFrom } from '../tags.js';
import {
  bumpCore,
  compareVersions,
  fitsLabel,
  type Increment,
  isPreRelease,
  larger,
  type Version,
} from '../version.js';
import type { Leg } from './legs.js';

/** Whether a tag is lower than a release that did not build on it, like that of a maintenance branch. No count starts there. */
export function outrankedTags(scene: Scene): (tag: VersionTag) => boolean {
  const release = guardedRelease(scene);
  if (!release) return () => false;
  const isBefore = scene.ancestry.reachedFrom(release.commit);
  return ({ commit, version }) => compareVersions(version, release.version) < 0 && !isBefore(commit);
}

/**
 * The least version of each commit after the highest release: that, bumped as the strongest of the commits that it
 * reaches and that no tag has answered. `lanes` are the legs of each lane, the current branch's first.
 */
export function leastVersions(
  scene: Scene,
  lanes: readonly (readonly Leg[])[],
  label: string | undefined,
): Map<Commit, Version> {
  const { ancestry, graph, head, rules } = scene;
  const least = new Map<Commit, Version>();
  const [release, own] = [guardedRelease(scene), lanes[0]?.at(-1)];
  if (!release || !own) return least;
  const answers = tagsReachedFrom(scene, head).filter(({ version }) => fitsLabel(version, label));
  const isAnswered = ancestry.reachedFromAny(answers.map(({ commit }) => commit));
  const [isReached, followsRelease] = [ancestry.reachedFrom(head), ancestry.leadingTo(release.commit)];
  const legOf = new Map(lanes.flat().flatMap((leg) => leg.stops.map(({ commit }) => [commit, leg])));
  const strongest = new Map<Commit, Increment>();
  for (const commit of graph.commits.filter((one) => isReached(one) && !isAnswered(one))) {
    const leg = legOf.get(commit) ?? own;
    const isMuted = leg.policy.mergesWithoutIncrement && !lanes[0]?.includes(leg);
    const asked = isMuted ? undefined : leastIncrement(rules, leg.policy, commit, release.version);
    const increment = larger(asked, ...commit.parents.map((parent) => strongest.get(parent)));
    strongest.set(commit, increment);
    if (followsRelease(commit)) least.set(commit, bumpCore(release.version, increment));
  }
  return least;
}

/** The highest release that the commit reaches, where ancestry decides. */
function guardedRelease(scene: Scene): VersionTag | undefined {
  if (scene.rules.past !== 'ancestry') return undefined;
  return highestTag(tagsReachedFrom(scene, scene.head).filter(({ version }) => !isPreRelease(version)));
}

function leastIncrement(rules: Rules, policy: Policy, commit: Commit, base: Version): Increment {
  if (rules.ignores(commit) || rules.isReleaseCommit(commit)) return 'none';
  const moves = policy.increment !== 'none' && !(isMerge(commit) && policy.keepsMergedVersion);
  return larger(moves ? 'patch' : 'none', incrementFor(requestUnder(rules, policy, commit), base));
}
