import { ownCommand } from '../../core/text/hints.js';
import { askRemoteTips } from '../../io/git/push.js';
import type { Repository } from '../../io/git/repository.js';
import { notice } from '../lint/report/notice.js';
import { readJournal } from '../release/journal.js';
import { findStranded, markSent, type Stranded, strandedError, unsentTags } from '../release/stranded.js';
import type { PushedCommits } from './pushed-commits.js';
import type { Update } from './updates.js';

/** Refuses to send half of a release whose branch was rewritten. */
export function refuseStranded(
  repository: Repository,
  updates: readonly Update[],
  commits: PushedCommits,
  address: string | undefined,
): string[] {
  const stranded = findStranded(repository);
  const isRefused = stranded && isSentBy(updates, commits, stranded) && isUnsent(repository, stranded, address);
  return isRefused ? [notice('error', strandedError(stranded))] : [];
}

/** Says to take a release back before the refused commits under it are rewritten. */
export function undoFirst(repository: Repository, commits: PushedCommits): string[] {
  const tags = commits.passed ? [] : unsentTags(repository, readJournal(repository, 'last'));
  const isInTheWay = tags.some(({ commit }) => commits.sent.some(({ hash }) => hash === commit));
  const undo = ownCommand('release', '--undo');
  return isInTheWay ? [`  A release stands on these commits. First take it back with: ${undo}`] : [];
}

/** Whether the push has its tags, or takes its commit to its branch without them. */
function isSentBy(updates: readonly Update[], { sent }: PushedCommits, { journal, tags, copy }: Stranded): boolean {
  const objects = new Set(tags.map(({ ref, from }) => `${ref} ${from}`));
  const hasCopy = sent.some(({ hash }) => hash === copy?.hash);
  return updates.some(({ ref, object }) => objects.has(`${ref} ${object}`) || (hasCopy && ref === journal.ref));
}

/** A push that is not atomic may have delivered the tags, though the branch was refused. */
function isUnsent(repository: Repository, { tags }: Stranded, address: string | undefined): boolean {
  const theirs = new Set(address ? askRemoteTips(repository, address) : []);
  const sent = tags.filter(({ from, isFloating }) => !isFloating && theirs.has(from)).map(({ name }) => name);
  if (sent.length > 0) markSent(repository, sent);
  return sent.length === 0;
}
