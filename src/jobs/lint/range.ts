import { shallowHistory } from '../../core/errors/repository.js';
import type { Commit } from '../../core/version/history.js';
import { readCommits } from '../../io/git/log.js';
import { peelToCommits } from '../../io/git/push.js';
import { nearestTaggedCommit, resolveCommit } from '../../io/git/refs.js';
import { type Repository, shallowCommits } from '../../io/git/repository.js';
import { checkMessage } from './check.js';
import { earlierBranches, isZeroHash } from './new-commits.js';
import { type Verdict, verdictOf } from './problem.js';
import type { Rules } from './rules.js';

export interface RangeChoice {
  readonly from?: string;
  readonly to?: string;
  readonly last?: boolean;
  readonly fromLastTag?: boolean;
}

export interface CommitVerdict extends Verdict {
  readonly commit: string;
}

/** The commits that `lint`'s flags name. In a shallow clone, a range that may go on past its end is refused. */
export function readRange(repository: Repository, { from, to = 'HEAD', last, fromLastTag }: RangeChoice): Commit[] {
  const shallow = shallowCommits(repository);
  const revisions = from === undefined || isZeroHash(from) ? [to] : [to, from];
  // One git process finds both ends. Only for an end that it misses is a second asked, which says why.
  const [tip = '', named] = peelToCommits(repository, revisions).map((hash, at) => {
    if (!hash && shallow.size > 0) throw shallowHistory(`"${revisions[at]}"`);
    return hash ?? resolveCommit(repository, revisions[at] ?? '');
  });
  if (last) return readCommits(repository, { include: [tip], limit: 1 });
  const start = named ?? (fromLastTag && nearestTaggedCommit(repository, tip));
  const exclude = start ? [start] : isZeroHash(from) ? earlierBranches(repository, tip) : [];
  const commits = readCommits(repository, { include: [tip], exclude });
  if (commits.some(({ hash }) => shallow.has(hash))) throw shallowHistory('the start of the range');
  return commits;
}

/** Judges commits that are already made. Those that `lint.exempt` names pass. */
export async function checkCommits(commits: readonly Commit[], rules: Rules): Promise<CommitVerdict[]> {
  const verdicts: CommitVerdict[] = [];
  for (const commit of commits.map(rules.correct)) {
    const verdict = rules.isExempt(commit) ? verdictOf(commit.message, []) : await checkMessage(commit.message, rules);
    verdicts.push({ ...verdict, commit: commit.hash });
  }
  return verdicts;
}
