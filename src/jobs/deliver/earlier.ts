import { isSuperseded, previousTags, type ReleaseTag } from '../../core/release/outgoing.js';
import { chosenDecisions, isDue, type Plan } from '../../core/release/plan.js';
import { isOwnTagMessage } from '../../core/release/tag-message.js';
import { remembered } from '../../core/text/remembered.js';
import { releaseCommitMatcher } from '../../core/version/release-message.js';
import { newestOf, reachedBy } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import { tagMessagesAt } from '../../io/git/refs.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { decideVersions } from '../../project/facts.js';
import { type Project, projectAt } from '../../project/open.js';
import type { ReleaseChoices } from '../release/choices.js';
import { findUnsent } from '../release/unsent.js';
import { hasTag, onBranch, type RemoteState } from './remote.js';

/** The clone once it has caught up with the remote. */
export interface Situation {
  readonly project: Project;
  readonly state: RemoteState;
  readonly tags: readonly ReleaseTag[];
}

/** A release from before a plan, which goes out with it. */
export interface Owed extends ReleaseTag {
  /** It is published only if the forge has this one. Otherwise it is among old tags that were never meant to be. */
  readonly follows?: string;
}

/** The releases on the remote's branch that `head` does not reach. */
export function laterReleases({ project: { repository }, state, tags }: Situation, head: string): ReleaseTag[] {
  const commits = [...onBranch(repository, state, [...new Set(tags.map(({ commit }) => commit))])];
  const reached = reachedBy(repository, [head], commits);
  const later = new Set(commits.filter((commit) => !reached.has(commit)));
  return tags.filter(({ commit }) => later.has(commit));
}

/**
 * What a branch that has moved on holds. `made` is the release that an earlier run of the same command has pushed, on
 * `head` or on the release commits above it. `onlyReleases` says that there are no other commits.
 */
export async function lookAhead(
  { project, state, tags }: Situation,
  head: string,
  choices: ReleaseChoices,
): Promise<{ readonly made: readonly ReleaseTag[]; readonly onlyReleases: boolean }> {
  const { repository, config } = project;
  const isReleaseCommit = releaseCommitMatcher(config.release.message);
  const tagsOn = (commit: string): ReleaseTag[] => tags.filter((tag) => tag.commit === commit && hasTag(state, tag));
  const chain = [head];
  const ahead = readCommits(repository, { include: state.tip ? [state.tip] : [], exclude: [head] });
  for (const { hash, parents, message } of ahead.reverse()) {
    if (parents.join() === chain.at(-1) && isReleaseCommit(message) && tagsOn(hash).length > 0) chain.push(hash);
  }
  for (const commit of chain.filter((hash) => tagsOn(hash).length > 0)) {
    // It may be of another channel, or of other packages.
    const decisions = chosenDecisions(
      await decideVersions(projectAt(project, commit), choices),
      config,
      choices.package,
    );
    if (!decisions.some(isDue)) return { made: tagsOn(commit), onlyReleases: false };
  }
  return { made: [], onlyReleases: chain.at(-1) === state.tip };
}

/** Whether the remote's branch lacks a release of packages that are not tagged, of which only its commit tells. */
export function owesTagless({ project: { repository, config }, state }: Situation, plan: Plan): boolean {
  const { remote, branch, tip } = state;
  if (branch === undefined || plan.decisions.every((decision) => decision.package.tag !== false)) return false;
  const isReleaseCommit = releaseCommitMatcher(config.release.message);
  const ahead = readCommits(repository, { include: [plan.head], exclude: tip ? [tip] : [] });
  const last = ahead.find(({ message }) => isReleaseCommit(message));
  if (!last) return false;
  // A branch that the remote lacks may only have started from a release that went out on another.
  return tip !== undefined || !remoteBranchesWith(repository, last.hash).some((name) => name.startsWith(`${remote}/`));
}

/**
 * The releases on HEAD, those on commits that are yet to be pushed, and with `catchesUp` the last one, which a run may
 * have left half done. Behind HEAD, only tagwright's own tags count.
 */
export function owedReleases(
  { project: { repository }, state, tags }: Situation,
  plan: Plan,
  catchesUp: boolean,
): Owed[] {
  const last = previousTags(plan);
  const unsent = findUnsent(repository).filter(({ name }) => !last.some((tag) => tag.name === name));
  const reached = reachedBy(
    repository,
    [plan.head],
    unsent.map(({ commit }) => commit),
  );
  const waiting = unsent.filter(({ commit, isCommitSent }) => !isCommitSent && reached.has(commit));
  const previous = [...waiting.flatMap(({ name }) => tags.filter((tag) => tag.name === name)), ...last];
  const commits = [...new Set(previous.map(({ commit }) => commit))];
  const pushed = onBranch(repository, state, commits);
  const newest = catchesUp ? newestOf(repository, commits) : [];
  const messagesAt = remembered((commit: string) => tagMessagesAt(repository, commit));
  const isOwn = ({ name, commit }: ReleaseTag): boolean =>
    messagesAt(commit).some((text) => isOwnTagMessage(name, text));
  return previous.flatMap((tag): Owed[] => {
    if (tag.commit === plan.head && !isSuperseded(tag, plan)) return [tag];
    if (!pushed.has(tag.commit) && !hasTag(state, tag)) return isOwn(tag) ? [tag] : [];
    if (!newest.includes(tag.commit) || !isOwn(tag)) return [];
    const below = tags.find(
      (other) => other.package.name === tag.package.name && other.version.compare(tag.version) < 0,
    );
    return [{ ...tag, follows: plan.releases.length > 0 && below && isOwn(below) ? below.name : undefined }];
  });
}
