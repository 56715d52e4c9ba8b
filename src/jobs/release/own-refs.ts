import { readCommits } from '../../io/git/log.js';
import { type RefMove, readReflog, readTagRefs } from '../../io/git/ref-moves.js';
import { checkedOutBranch, findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import type { Journal } from './journal.js';

/** One of the release's tags that is still as the release made it. `from` is its object. */
export interface OwnTag extends RefMove {
  readonly name: string;
  readonly from: string;
  readonly commit: string;
  readonly isFloating: boolean;
}

export const TAGS = 'refs/tags/';
export const REASON = 'tagwright release';
/** Git then notes in the reflog that a commit is the release's, and not one that the user made at the same time. */
export const AS_THE_RELEASE = { GIT_REFLOG_ACTION: REASON };

/** The ref that a commit would go on now. */
export function currentRef(repository: Repository): string {
  const branch = checkedOutBranch(repository);
  return branch === undefined ? 'HEAD' : `refs/heads/${branch}`;
}

export function branchOf({ ref }: Pick<Journal, 'ref'>): string {
  return ref.replace(/^refs\/heads\//, '');
}

/** Where the release's ref is now. A detached HEAD is gone once a branch is checked out. */
export function findTip(repository: Repository, { ref }: Journal): string | undefined {
  if (currentRef(repository) === ref) return findCommit(repository, 'HEAD');
  return ref === 'HEAD' ? undefined : findCommit(repository, ref);
}

/** Whether the release's branch is checked out, and where the release has put it. */
export function isUnmoved(repository: Repository, { ref, tip }: Journal): boolean {
  return currentRef(repository) === ref && findCommit(repository, 'HEAD') === tip;
}

/** Follows the ref over the commits that the release, its hooks and its `after` commands have made, and no others. */
export function withOwnCommits(repository: Repository, journal: Journal): Journal {
  const now = findTip(repository, journal);
  if (now === undefined || now === journal.tip) return journal;
  const log = readReflog(repository, journal.ref);
  const noted = log.findIndex(({ commit }) => commit === journal.tip);
  let { tip } = journal;
  for (const { commit, reason } of log.slice(0, Math.max(noted, 0)).reverse()) {
    if (!reason.startsWith(`${REASON}:`)) break;
    tip = commit;
  }
  if (tip === journal.from && isReleaseCommit(repository, journal, now)) tip = now;
  if (tip === journal.tip) return journal;
  // What comes after the tags is an `after` command's. A journal without `seen` does not tell when those were made.
  return { ...journal, tip, commit: journal.tagged && journal.seen ? journal.commit : tip };
}

/** Where Git keeps no reflog, the release commit is known by its header. */
function isReleaseCommit(repository: Repository, { from, header }: Journal, hash: string): boolean {
  const [commit] = header ? readCommits(repository, { include: [hash], limit: 1 }) : [];
  return commit?.parents.join() === from && commit.message.split('\n', 1)[0] === header;
}

/** The tags that stand as the release made them, each as the move that takes it back. */
export function ownTags(repository: Repository, { tags, noTag, tagged, objects, floating = [] }: Journal): OwnTag[] {
  if (noTag || tagged === undefined) return [];
  const moved = new Map(floating.map((move) => [move.ref.slice(TAGS.length), move]));
  const given = new Map(objects);
  return [...readTagRefs(repository, [...tags, ...moved.keys()])].flatMap(([name, { object, commit }]) => {
    const move = moved.get(name);
    const expected = move?.to ?? given.get(name);
    const isOwn = expected ? object === expected : commit === tagged;
    return isOwn
      ? [{ name, ref: TAGS + name, from: object, to: move?.from, commit, isFloating: move !== undefined }]
      : [];
  });
}

export function hasAllTags(repository: Repository, journal: Journal): boolean {
  return ownTags(repository, journal).filter(({ isFloating }) => !isFloating).length === journal.tags.length;
}
