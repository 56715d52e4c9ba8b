import { type Obstacle, pushFailed, releasedElsewhere, remoteMoved } from '../../core/errors/deliver.js';
import { resolveCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { askGit } from '../../io/git/run.js';
import { type PushResult, push } from '../../io/git/transfer.js';
import { readJournal } from '../release/journal.js';
import { markSent, unsentTags, versionNames } from '../release/stranded.js';
import { takeBackRelease } from '../release/undo.js';
import type { Delivery } from './delivery.js';
import { refspecsOf } from './destination.js';
import { askRemote, hasMoved, hasTag, type RemoteState, taggedOn } from './remote.js';

export interface PushChoices {
  /** Whether this run made the release, and so may take it back. */
  readonly isNew: boolean;
  /** Nobody reruns in a CI job's clone, and a runner that keeps it would give the tags to its next job. */
  readonly ci?: boolean;
  readonly verify?: boolean;
}

// In the words of GitHub and its rulesets, GitLab, Gitea, Bitbucket and Azure DevOps.
const PROTECTED =
  /protected branch|branch .* protected|through (?:a )?pull requests?|must use a pull request|GH006|GH013.*refs\/heads\//i;

/** Sends what the remote lacks, and returns the tags among that. A release that can never go there is taken back. */
export async function pushRelease(repository: Repository, delivery: Delivery, choices: PushChoices): Promise<string[]> {
  const { state, cargo } = delivery;
  const refspecs = refspecsOf(repository, state, cargo);
  if (refspecs.length === 0) return [];
  const result = await push(repository, state.remote, refspecs, choices.verify);
  if (result.failure !== undefined) await settleFailure(repository, delivery, result, choices);
  markSent(repository, cargo.tags);
  // Two jobs with one identity make the very same tag within a second. For the slower, the push changes nothing.
  return cargo.tags.filter((tag) => result.failure !== undefined || result.updated.includes(`refs/tags/${tag}`));
}

/** Notes which releases were pushed by hand, so that their tags are never taken for leftovers. */
export function notePushed(repository: Repository, state: RemoteState): void {
  const sent = unsentTags(repository, readJournal(repository, 'last')).filter((tag) => hasTag(state, tag));
  if (sent.length > 0) markSent(repository, versionNames(sent));
}

/** Asks the remote why, as Git's words do not tell. It returns only where the push went through and its reply was lost. */
async function settleFailure(
  repository: Repository,
  { state: before, cargo }: Delivery,
  result: PushResult,
  { isNew, ci }: PushChoices,
): Promise<void> {
  const now = await askRemote(repository, before).catch(() => undefined);
  const head = resolveCommit(repository, 'HEAD');
  const taken = cargo.tags.filter((tag) => now && taggedOn(now, tag) !== undefined);
  const hasArrived = cargo.branch && now?.tip === head;
  const isOurs = (tag: string): boolean =>
    now?.refs.get(`refs/tags/${tag}`) === askGit(repository.root, ['rev-parse', `refs/tags/${tag}`]);
  const wasRefused = /\[(?:remote )?rejected\]/.test(result.failure ?? '');
  if (!wasRefused && (hasArrived || !cargo.branch) && cargo.tags.every(isOurs)) return;

  const isOvertaken = cargo.branch && now !== undefined && hasMoved(repository, now, head);
  const obstacle = obstacleIn(result, cargo.branch ? `refs/heads/${before.branch}` : undefined);
  const isHopeless = taken.length > 0 || isOvertaken || obstacle === 'protection';
  const takesBack = isNew && !hasArrived && (isHopeless || ci === true);
  if (takesBack) await takeBackRelease(repository);
  if (taken.length > 0 && isNew) throw releasedElsewhere(before, taken);
  if (isOvertaken) throw remoteMoved(before);
  throw pushFailed(before, result.failure ?? '', { obstacle, stays: !takesBack });
}

function obstacleIn({ failure = '', refused }: PushResult, branch: string | undefined): Obstacle {
  if (branch === undefined) return 'other';
  if (PROTECTED.test(failure)) return 'protection';
  return refused.includes(branch) ? 'server' : 'other';
}
