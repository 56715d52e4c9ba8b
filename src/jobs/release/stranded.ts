import type { Commit } from '../../core/version/history.js';
import { reachedBy } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { type Journal, readJournal } from './journal.js';
import { standingTags } from './roll-back.js';

/** The last release that was made here, while its tags stand and it is not known to be pushed. */
export function unsentRelease(repository: Repository): Journal | undefined {
  const last = readJournal(repository, 'last');
  return last && !last.pushed && standingTags(repository, last).length > 0 ? last : undefined;
}

/** Whether a rebase, an amend or a reset has taken the release's branch away from its tags, and no remote has it. */
export function isStranded(repository: Repository, { ref, tip }: Journal): boolean {
  // A detached HEAD moves freely, and a branch may have been merged and deleted.
  const now = ref === 'HEAD' ? undefined : findCommit(repository, ref);
  const isOff = now !== undefined && now !== tip && reachedBy(repository, [now], [tip]).size === 0;
  return isOff && remoteBranchesWith(repository, tip).length === 0;
}

/** What has become of the release commit on a branch that was rewritten. One that a remote has is not ours to touch. */
export function rewrittenCommit(repository: Repository, { ref, tip, header }: Journal): Commit | undefined {
  const since = header === undefined ? [] : readCommits(repository, { include: [ref], exclude: [tip] });
  const copy = since.find(({ message, parents }) => parents.length === 1 && message.split('\n', 1)[0] === header);
  return copy && remoteBranchesWith(repository, copy.hash).length === 0 ? copy : undefined;
}
