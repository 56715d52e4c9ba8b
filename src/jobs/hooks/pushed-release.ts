import { ownCommand } from '../../core/text/hints.js';
import { askRemoteTips } from '../../io/git/push.js';
import type { Repository } from '../../io/git/repository.js';
import { notice } from '../lint/report/notice.js';
import { readJournal } from '../release/journal.js';
import { findStranded, markSent, type Stranded, strandedError, unsentTags } from '../release/stranded.js';
import type { HookOutcome } from './outcome.js';
import type { PushedCommits } from './pushed-commits.js';
import type { Update } from './updates.js';

/**
 * Refuses to send half of a release whose branch was rewritten. One that is only a tag has no half to send, so a push of
 * its branch gets a warning.
 */
export function checkStranded(
  repository: Repository,
  updates: readonly Update[],
  commits: PushedCommits,
  address: string | undefined,
): HookOutcome {
  const stranded = findStranded(repository);
  const isRefused = stranded !== undefined && isSentBy(updates, commits, stranded);
  const isLeft = stranded?.journal.commit === undefined && updates.some(({ ref }) => ref === stranded?.journal.ref);
  if (!stranded || !(isRefused || isLeft) || !isUnsent(repository, stranded, address))
    return { passed: true, notes: [] };
  return { passed: !isRefused, notes: [notice(isRefused ? 'error' : 'warning', strandedError(stranded))] };
}

/** Says to take a release back before the refused commits under it are rewritten. */
export function undoFirst(repository: Repository, commits: PushedCommits): string[] {
  const tags = commits.passed ? [] : unsentTags(repository, readJournal(repository, 'last'));
  const isInTheWay = tags.some(({ commit }) => commits.sent.some(({ hash }) => hash === commit));
  const undo = ownCommand('release', '--undo');
  return isInTheWay
    ? [`  A release stands on these commits. First take it back with: ${undo}`]
    : [...commits.untagFirst];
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
