import type { Commit } from '../../core/version/history.js';
import { reachedBy } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import type { Project } from '../../project/open.js';
import { beforeInit } from '../install/baseline.js';
import { type CommitVerdict, checkCommits } from '../lint/range.js';
import { summariseCommits } from '../lint/report/notice.js';
import type { Rules } from '../lint/rules.js';
import { whileWorking } from '../lint/work-in-progress.js';
import type { HookOutcome } from './outcome.js';
import { findTemporary } from './pushed-temporary.js';
import type { Receiver, Update } from './updates.js';

export interface PushedCommits extends HookOutcome {
  /** The commits that the receiver lacks. After a slow clock, some that it has may be among them. */
  readonly sent: readonly Commit[];
  /** The commands that get the push through, to follow the notes. */
  readonly waysOut: readonly string[];
  /** What comes before those, for tags that were made by hand. */
  readonly untagFirst: readonly string[];
}

/** Judges the commits that the receiver lacks, and any fixup or work in progress on its way to a release branch. */
export async function checkPushedCommits(
  project: Project,
  rules: Rules,
  updates: readonly Update[],
  receiver: Receiver,
): Promise<PushedCommits> {
  const tips = updates.map(({ commit }) => commit);
  const sent = readCommits(project.repository, { include: tips, exclude: receiver.tips, roughly: true });
  const worded = await checkCommits(sent, whileWorking(rules));
  const known = reachedBy(project.repository, receiver.tips, refusedAmong(worded));
  const judged = [
    ...worded.filter(({ commit }) => !known.has(commit)),
    ...(await findTemporary(project, rules, updates, receiver)),
  ];
  const verdicts = [...new Map(judged.map((verdict) => [verdict.commit, verdict])).values()];
  const refused = refusedAmong(verdicts);
  const old = refused.length > 0 ? beforeInit(project.repository, tips).commits(refused) : new Set();
  // Warnings were shown when each commit was made.
  const failed = verdicts.filter(({ valid, commit }) => !valid && !old.has(commit));
  if (failed.length === 0) return { passed: true, notes: [], waysOut: [], untagFirst: [], sent };

  const { describeRefused, untagFirst, waysOut } = await import('./push-refusal.js');
  const summary = summariseCommits(verdicts.filter(({ commit }) => !old.has(commit)));
  return {
    passed: false,
    notes: [...describeRefused(failed), summary],
    waysOut: waysOut(project.repository, failed, sent),
    untagFirst: untagFirst(failed),
    sent,
  };
}

function refusedAmong(verdicts: readonly CommitVerdict[]): string[] {
  return verdicts.filter(({ valid }) => !valid).map(({ commit }) => commit);
}
