import type { TagwrightError } from '../../core/errors/error.js';
import { operationInProgress as stoppedHalfway } from '../../core/errors/release.js';
import { commitPushed, commitTagged, unknownBranch } from '../../core/errors/reword.js';
import { classifyBranch } from '../../core/version/branch.js';
import type { Commit } from '../../core/version/history.js';
import { reachedBy } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import { operationInProgress } from '../../io/git/operation.js';
import { branchesUnder } from '../../io/git/push.js';
import { checkedOutBranch, defaultBranches, findCommit, resolveCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import type { Project } from '../../project/open.js';
import { beforeInit } from '../install/baseline.js';
import { type CommitVerdict, checkCommits } from '../lint/range.js';
import { loadRules, type Rules } from '../lint/rules.js';
import { whileWorking } from '../lint/work-in-progress.js';

/** A branch's commits that no remote had when it was last fetched or pushed to. */
export interface Unpushed {
  /** The branch's full name, or HEAD where that is detached. */
  readonly ref: string;
  readonly tip: string;
  /** Parents first. */
  readonly commits: readonly Commit[];
  readonly rules: Rules;
  /** Those that a push would be refused for, and that can be reworded, oldest first. */
  readonly refused: readonly CommitVerdict[];
  /** Why a refused message has to stay. */
  readonly obstacle?: TagwrightError;
}

export async function surveyUnpushed(project: Project, cwd: string, named?: string): Promise<Unpushed> {
  const { repository, config } = project;
  const operation = operationInProgress(repository);
  if (operation) throw stoppedHalfway(operation);
  if (named !== undefined && !findCommit(repository, `refs/heads/${named}`)) throw unknownBranch(named);
  const branch = named ?? checkedOutBranch(repository);
  const ref = branch === undefined ? 'HEAD' : `refs/heads/${branch}`;
  const tip = resolveCommit(repository, named === undefined ? 'HEAD' : ref);
  const strict = await loadRules(project, { cwd });
  const rules = classifyBranch(branch, config.branches, defaultBranches(repository)).releases
    ? strict
    : whileWorking(strict);

  const pushed = branchesUnder(repository, 'refs/remotes/').map(({ commit }) => commit);
  const commits = readCommits(repository, { include: [tip], exclude: pushed }).reverse();
  // With all pushed, the last commit is the one that the user came for.
  const judged = commits.length > 0 ? commits : readCommits(repository, { include: [tip], limit: 1 });
  const invalid = (await checkCommits(judged, rules)).filter(({ valid }) => !valid);
  const old = invalid.length > 0 ? beforeInit(repository, [tip]).commits(hashesOf(invalid)) : new Set();
  const failed = invalid.filter(({ commit }) => !old.has(commit));
  const found = { ref, tip, commits, rules };
  if (commits.length === 0 && failed.length > 0) {
    return { ...found, refused: [], obstacle: commitPushed(tip, holderOf(repository, tip, 'refs/remotes/')) };
  }

  const tags = project.tags().map(({ commit }) => commit);
  const tagged = reachedBy(repository, tags, hashesOf(failed));
  const last = [...tagged].at(-1);
  return {
    ...found,
    refused: failed.filter(({ commit }) => !tagged.has(commit)),
    obstacle: last === undefined ? undefined : commitTagged(last, holderOf(repository, last, 'refs/tags/')),
  };
}

/** The names of the refs under `prefix` that reach a commit. */
export function holdersOf(repository: Repository, commit: string, prefix: string): string[] {
  const names = branchesUnder(repository, prefix, [`--contains=${commit}`]).map(({ name }) => name);
  return names.filter((name) => !name.endsWith('/HEAD'));
}

function holderOf(repository: Repository, commit: string, prefix: string): string {
  return holdersOf(repository, commit, prefix).at(-1) ?? '';
}

function hashesOf(verdicts: readonly CommitVerdict[]): string[] {
  return verdicts.map(({ commit }) => commit);
}
