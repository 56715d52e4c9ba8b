import { generatedKind } from '../../core/message/generated.js';
import { classifyBranch } from '../../core/version/branch.js';
import { type Commit, commitsSince } from '../../core/version/history.js';
import { reachedBy } from '../../io/git/ancestry.js';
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
  /** The tags that take such commits there, where no branch does. */
  readonly tags?: readonly string[];
}

const VERSION = /\d\.\d+\.\d/;

/** The remote may have such a commit already, on a topic branch. What counts is whether it has been released. */
export async function findTemporary(
  project: Project,
  rules: Rules,
  updates: readonly Update[],
  receiver: Receiver,
): Promise<Temporary[]> {
  const { repository, config } = project;
  const releases = (name: string | undefined): boolean =>
    classifyBranch(name, config.branches, receiver.defaultBranches).releases;
  const released = receiver.branches.filter(({ name }) => releases(name)).map(({ commit }) => commit);
  const branches = updates.filter((update) => releases(nameUnder('refs/heads/', update)));
  const found: Temporary[] = [];
  for (const update of branches) {
    const exclude = update.before ? [update.before, ...released] : released;
    const among = readCommits(repository, { include: [update.commit], exclude });
    found.push(...(await temporaryAmong(among, rules, `${nameUnder('refs/heads/', update)} is a release branch`)));
  }
  const onBranches = [...released, ...branches.map(({ commit }) => commit)];
  return [...found, ...(await underTags(project, rules, updates, { ...receiver, released: onBranches }))];
}

/** Those that only a version's tag would release. What an earlier one on the receiver has released is past mending. */
async function underTags(
  { repository, tags }: Project,
  rules: Rules,
  updates: readonly Update[],
  { tips, released }: Receiver & { readonly released: readonly string[] },
): Promise<Temporary[]> {
  const pushed = updates.filter(
    (update) => VERSION.test(nameUnder('refs/tags/', update) ?? '') && !released.includes(update.commit),
  );
  const include = [...new Set(pushed.map(({ commit }) => commit))];
  const among = readCommits(repository, { include, exclude: released });
  const found = await temporaryAmong(among, rules, 'a pushed tag would release it');
  if (found.length === 0) return [];

  const below = new Set(among.map(({ hash }) => hash).filter((hash) => !include.includes(hash)));
  const earlier = tags().filter(({ name, commit }) => below.has(commit) && VERSION.test(name));
  const out = reachedBy(
    repository,
    tips,
    earlier.map(({ commit }) => commit),
  );
  const fresh = commitsSince(among, [...out]);
  const has = (commits: readonly Commit[], { commit }: Temporary): boolean =>
    commits.some(({ hash }) => hash === commit);
  const refused = found.filter((verdict) => has(fresh, verdict));
  const names = pushed.flatMap((update) => {
    const others = commitsSince(among, [update.commit]);
    return refused.every((verdict) => has(others, verdict)) ? [] : (nameUnder('refs/tags/', update) ?? []);
  });
  return refused.map((verdict) => ({ ...verdict, among: fresh, tags: names }));
}

async function temporaryAmong(among: readonly Commit[], rules: Rules, place: string): Promise<Temporary[]> {
  const found: Temporary[] = [];
  for (const { hash, message } of among.filter((commit) => !rules.isExempt(commit))) {
    const problem = await problemWith(message, rules, place);
    if (problem) found.push({ ...verdictOf(message, [{ ...problem, level: 'error' }]), commit: hash, among });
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
