import { generatedKind } from '../../core/message/generated.js';
import { classifyBranch } from '../../core/version/branch.js';
import type { Commit } from '../../core/version/history.js';
import { readCommits } from '../../io/git/log.js';
import type { RemoteBranch } from '../../io/git/push.js';
import type { Project } from '../../project/open.js';
import { beforeInit } from '../install/baseline.js';
import { verdictOf } from '../lint/problem.js';
import { type CommitVerdict, checkCommits } from '../lint/range.js';
import { summariseCommits } from '../lint/report/notice.js';
import { headerOf } from '../lint/report/place.js';
import type { Rules } from '../lint/rules.js';
import type { HookOutcome } from './outcome.js';
import { nameUnder, type Update } from './updates.js';

/** The side that takes a push. */
export interface Receiver {
  /** Commits that it has, with all that they reach. */
  readonly tips: readonly string[];
  readonly branches: readonly RemoteBranch[];
  readonly defaultBranches: readonly string[];
}

export interface PushedCommits extends HookOutcome {
  /** The commits that the receiver lacks. */
  readonly sent: readonly Commit[];
}

const MAX_SHOWN = 20;
const REWORD = '  Reword with: git commit --amend, or for earlier commits: git rebase --interactive';

/** Judges the commits that the receiver lacks, and any fixup that is on its way to a release branch. */
export async function checkPushedCommits(
  project: Project,
  rules: Rules,
  updates: readonly Update[],
  receiver: Receiver,
): Promise<PushedCommits> {
  const tips = updates.map(({ commit }) => commit);
  const sent = readCommits(project.repository, { include: tips, exclude: receiver.tips });
  const judged = [...(await checkCommits(sent, rules)), ...unsquashed(project, rules, updates, receiver)];
  const verdicts = [...new Map(judged.map((verdict) => [verdict.commit, verdict])).values()];
  const refused = verdicts.filter(({ valid }) => !valid).map(({ commit }) => commit);
  const old = refused.length > 0 ? beforeInit(project.repository, tips).commits(refused) : new Set();
  // Warnings were shown when each commit was made.
  const failed = verdicts.filter(({ valid, commit }) => !valid && !old.has(commit));
  if (failed.length === 0) return { passed: true, notes: [], sent };

  const { explainCommits } = await import('../lint/report/text.js');
  const more = failed.length > MAX_SHOWN ? [`… and ${failed.length - MAX_SHOWN} more\n`] : [];
  const summary = summariseCommits(verdicts.filter(({ commit }) => !old.has(commit)));
  return { passed: false, notes: [...explainCommits(failed.slice(0, MAX_SHOWN)), ...more, summary, REWORD], sent };
}

/** A fixup may already be on the remote, on a topic branch. What counts is whether a release branch has it. */
function unsquashed(project: Project, rules: Rules, updates: readonly Update[], receiver: Receiver): CommitVerdict[] {
  const releases = (name: string | undefined): boolean =>
    classifyBranch(name, project.config.branches, receiver.defaultBranches).releases;
  const released = receiver.branches.filter(({ name }) => releases(name)).map(({ commit }) => commit);
  return updates.flatMap((update) => {
    const branch = nameUnder('refs/heads/', update);
    if (!releases(branch)) return [];
    const exclude = update.before ? [update.before, ...released] : released;
    return readCommits(project.repository, { include: [update.commit], exclude }).flatMap((commit) => {
      const header = headerOf({ text: commit.message });
      if (generatedKind(header) !== 'autosquash' || rules.isExempt(commit)) return [];
      const problem = {
        name: 'autosquash',
        level: 'error',
        message: `this commit is meant to be squashed, and ${branch} is a release branch`,
        advice: 'Squash it first, with: git rebase --interactive --autosquash',
      } as const;
      return { ...verdictOf(commit.message, [problem]), commit: commit.hash };
    });
  });
}
