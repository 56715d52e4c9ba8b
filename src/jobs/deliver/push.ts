import { setTimeout } from 'node:timers/promises';
import { type Obstacle, pushFailed, releasedElsewhere, remoteMoved, tagDiffers } from '../../core/errors/deliver.js';
import { resolveCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { askGit } from '../../io/git/run.js';
import { type PushResult, push } from '../../io/git/transfer.js';
import { readJournal } from '../release/journal.js';
import { markSent, unsentTags, versionNames } from '../release/stranded.js';
import { takeBackRelease } from '../release/undo.js';
import type { Delivery } from './delivery.js';
import { refspecsOf } from './destination.js';
import { askRemote, hasMoved, hasTag, type RemoteState } from './remote.js';

export interface PushChoices {
  /** Whether this run made the release, and so may take it back. */
  readonly isNew: boolean;
  /** Nobody reruns in a CI job's clone, and a runner that keeps it would give the tags to its next job. */
  readonly ci?: boolean;
  readonly verify?: boolean;
  /** Whether `release.after` commands ran, which may have pushed the release themselves. */
  readonly ranCommands?: boolean;
}

/** Time for another clone's push, which holds the same refs, to end. */
const RIVAL_MS = 1000;

// In the words of GitHub and its rulesets, GitLab, Gitea, Bitbucket and Azure DevOps.
const PROTECTED =
  /protected branch|branch .* protected|through (?:a )?pull requests?|must use a pull request|GH006|GH013.*refs\/heads\//i;

/** Sends what the remote lacks, and returns the tags among that. A release that can never go there is taken back. */
export async function pushRelease(
  repository: Repository,
  delivery: Delivery,
  choices: PushChoices,
): Promise<readonly string[]> {
  const { state, cargo } = delivery;
  const refspecs = refspecsOf(repository, state, cargo);
  if (refspecs.length === 0) return [];
  const result = await push(repository, state.remote, refspecs, choices.verify);
  if (result.failure !== undefined) await settleFailure(repository, delivery, result, choices);
  markSent(repository, cargo.tags);
  // Two jobs with one identity make the very same tags within a second. For the slower, the push changes nothing.
  const wasThere = result.failure === undefined ? result.updated.length === 0 : result.refused.length > 0;
  if (wasThere && cargo.tags.length > 0 && !choices.ranCommands) throw releasedElsewhere(state, cargo.tags);
  return cargo.tags;
}

/** Notes which releases were pushed by hand, so that their tags are never taken for leftovers. */
export function notePushed(repository: Repository, state: RemoteState): void {
  const sent = unsentTags(repository, readJournal(repository, 'last')).filter((tag) => hasTag(state, tag));
  if (sent.length > 0) markSent(repository, versionNames(sent));
}

/** Asks the remote why, as Git's words do not tell. It returns only where the remote has the release all the same. */
async function settleFailure(
  repository: Repository,
  { state: before, cargo }: Delivery,
  result: PushResult,
  { isNew, ci }: PushChoices,
): Promise<void> {
  const { failure = '' } = result;
  if (/(?:cannot|failed to) lock/.test(failure)) await setTimeout(RIVAL_MS);
  const now = await askRemote(repository, before).catch(() => undefined);
  const head = resolveCommit(repository, 'HEAD');
  const there = cargo.tags.filter((tag) => now?.refs.has(`refs/tags/${tag}`));
  const taken = there.filter(
    (tag) => now?.refs.get(`refs/tags/${tag}`) !== askGit(repository.root, ['rev-parse', `refs/tags/${tag}`]),
  );
  const hasArrived = cargo.branch && now?.tip === head;
  if ((hasArrived || !cargo.branch) && there.length === cargo.tags.length && taken.length === 0) return;

  const isOvertaken = cargo.branch && now !== undefined && hasMoved(repository, now, head);
  const obstacle = obstacleIn(result, cargo.branch ? `refs/heads/${before.branch}` : undefined);
  const isHopeless = taken.length > 0 || isOvertaken || obstacle === 'protection';
  // Where the release can't be taken back, as after a command has edited its files, the message says that it stays.
  const isGone = isNew && !hasArrived && (isHopeless || ci) && (await takeBackRelease(repository).catch(() => false));
  if (taken[0]) throw isGone ? releasedElsewhere(before, taken) : tagDiffers(before.remote, taken[0], isNew);
  if (isOvertaken && (isGone || !isNew)) throw remoteMoved(before);
  throw pushFailed(before, failure, { obstacle, stays: !isGone });
}

function obstacleIn({ failure = '', refused }: PushResult, branch: string | undefined): Obstacle {
  // Git names the address once it has asked the server to take the refs.
  if (/failed to push some refs/.test(failure) && !/^(?:To|fatal:|remote:) /m.test(failure)) return 'hook';
  if (branch === undefined) return 'other';
  if (PROTECTED.test(failure)) return 'protection';
  return refused.includes(branch) ? 'server' : 'other';
}
