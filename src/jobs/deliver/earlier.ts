import { previousTags, type ReleaseTag } from '../../core/release/outgoing.js';
import { chosenDecisions, isDue, type Plan } from '../../core/release/plan.js';
import { isOwnTagMessage } from '../../core/release/tag-message.js';
import { releaseCommitMatcher } from '../../core/version/release-message.js';
import { newestOf, reachedBy } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import { tagMessagesAt } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { decideVersions } from '../../project/facts.js';
import { type Project, projectAt } from '../../project/open.js';
import type { ReleaseChoices } from '../release/prepare.js';
import { hasTag, onBranch, type RemoteState } from './remote.js';

/** The releases on the remote's branch that `head` does not reach. */
export function laterReleases(
  repository: Repository,
  state: RemoteState,
  tags: readonly ReleaseTag[],
  head: string,
): ReleaseTag[] {
  const commits = [...onBranch(repository, state, [...new Set(tags.map(({ commit }) => commit))])];
  const reached = reachedBy(repository, [head], commits);
  const later = new Set(commits.filter((commit) => !reached.has(commit)));
  return tags.filter(({ commit }) => later.has(commit));
}

/** The release that an earlier run of the same command has pushed: on a release commit right above `head`, or on it. */
export async function sameRelease(
  project: Project,
  state: RemoteState,
  tags: readonly ReleaseTag[],
  { head, ...choices }: ReleaseChoices & { readonly head: string },
): Promise<ReleaseTag[]> {
  const { repository, config } = project;
  const isReleaseCommit = releaseCommitMatcher(config.release.message);
  const above = readCommits(repository, { include: state.tip ? [state.tip] : [], exclude: [head] })
    .filter(({ parents, message }) => parents.join() === head && isReleaseCommit(message))
    .map(({ hash }) => hash);
  for (const commit of [...above, head]) {
    const found = tags.filter((tag) => tag.commit === commit && hasTag(state, tag));
    if (found.length === 0) continue;
    // It may be of another channel, or of other packages.
    const decisions = await decideVersions(projectAt(project, commit), choices);
    if (!chosenDecisions(decisions, config, choices.package).some(isDue)) return found;
  }
  return [];
}

/**
 * The earlier releases that go out with a plan: those on HEAD, those on commits that are yet to be pushed, and with
 * `catchesUp` the last one, which a run may have left half done. Behind HEAD, only tagwright's own tags count.
 */
export function owedReleases(repository: Repository, state: RemoteState, plan: Plan, catchesUp: boolean): ReleaseTag[] {
  const previous = previousTags(plan);
  const commits = [...new Set(previous.map(({ commit }) => commit))];
  const pushed = onBranch(repository, state, commits);
  const newest = catchesUp ? newestOf(repository, commits) : [];
  const isDone = new Set(plan.releases.map(({ decision }) => decision.package));
  return previous.filter((tag) => {
    if (tag.commit === plan.head && !isDone.has(tag.package)) return true;
    const isOwed = newest.includes(tag.commit) || (!pushed.has(tag.commit) && !hasTag(state, tag));
    return isOwed && tagMessagesAt(repository, tag.commit).some((message) => isOwnTagMessage(tag.name, message));
  });
}
