import { generatedKind } from '../../core/message/generated.js';
import { classifyBranch } from '../../core/version/branch.js';
import type { Commit } from '../../core/version/history.js';
import { readCommits } from '../../io/git/log.js';
import type { Project } from '../../project/open.js';
import { checkMessage } from '../lint/check.js';
import { type Problem, verdictOf } from '../lint/problem.js';
import type { CommitVerdict } from '../lint/range.js';
import { headerOf } from '../lint/report/place.js';
import type { Rules } from '../lint/rules.js';
import { isWorkInProgress } from '../lint/work-in-progress.js';
import { nameUnder, type Receiver, type Update } from './updates.js';

/** A commit that is fine on a topic branch, and is on its way to a release. */
export interface Temporary extends CommitVerdict {
  /** All that goes there with it, newest first. It may have to be squashed into any of those. */
  readonly among: readonly Commit[];
}

/** The remote may have such a commit already, on a topic branch. What counts is whether a release branch has it. */
export async function findTemporary(
  { repository, config }: Project,
  rules: Rules,
  updates: readonly Update[],
  receiver: Receiver,
): Promise<Temporary[]> {
  const releases = (name: string | undefined): boolean =>
    classifyBranch(name, config.branches, receiver.defaultBranches).releases;
  const released = receiver.branches.filter(({ name }) => releases(name)).map(({ commit }) => commit);
  const found: Temporary[] = [];
  for (const update of updates) {
    const branch = nameUnder('refs/heads/', update);
    if (!releases(branch)) continue;
    const exclude = update.before ? [update.before, ...released] : released;
    const among = readCommits(repository, { include: [update.commit], exclude });
    for (const commit of among.filter((each) => !rules.isExempt(each))) {
      const problem = await problemWith(commit.message, rules, `${branch} is a release branch`);
      if (problem)
        found.push({ ...verdictOf(commit.message, [{ ...problem, level: 'error' }]), commit: commit.hash, among });
    }
  }
  return found;
}

async function problemWith(text: string, rules: Rules, place: string): Promise<Omit<Problem, 'level'> | undefined> {
  if (generatedKind(headerOf({ text })) === 'autosquash') {
    return { name: 'autosquash', message: `this commit is meant to be squashed, and ${place}` };
  }
  if (!rules.allowsWip || !isWorkInProgress(text) || (await checkMessage(text, rules)).valid) return undefined;
  return { name: 'work-in-progress', message: `"lint.allowWip" is for topic branches, and ${place}` };
}
