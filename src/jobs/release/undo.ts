import { causeOf } from '../../core/errors/error.js';
import { alreadyPushed, builtUpon, nothingToUndo, remoteSilent } from '../../core/errors/release.js';
import { shortHash } from '../../core/text/printable.js';
import { reaches } from '../../io/git/ancestry.js';
import { haveSameChanges } from '../../io/git/changed-files.js';
import { readCommits } from '../../io/git/log.js';
import { listRemotes } from '../../io/git/remotes.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { pathsBetween, readUncommitted } from '../../io/git/work-tree.js';
import { checkCommitted, checkNothingInProgress } from './checks.js';
import { rerunOf } from './choices.js';
import { type Journal, readJournal, removeJournal, writeJournal } from './journal.js';
import { withLock } from './lock.js';
import { withSeen } from './observe.js';
import { branchOf, currentRef, findTip, isUnmoved, ownTags } from './own-refs.js';
import { type RolledBack, rollBack, type Undone } from './roll-back.js';
import { findStranded, markSent, type Stranded, versionNames } from './stranded.js';

export interface TakenBack {
  readonly undone: Undone;
  /** What to tell the user besides, if anything. */
  readonly text: string;
}

/** Takes back the last release. `force` goes on when a remote gives no answer, but never when it has the release. */
export function undoRelease(repository: Repository, { force }: { readonly force?: boolean }): Promise<TakenBack> {
  return undo(repository, (journal) => checkUnpushed(repository, journal, force === true));
}

/** Takes back the last release without asking any remote, for a caller who knows that none has it. */
export function takeBackRelease(repository: Repository): Promise<TakenBack> {
  return undo(repository, async () => {});
}

/** The part of an undo that a recovery repeats. */
export function finishUndo(repository: Repository, journal: Journal): RolledBack {
  const outcome = rollBack(repository, journal);
  const { ref, from, earlier = [] } = journal;
  const none = { tags: [], objects: [], files: [], uncommitted: [], touched: [] };
  if (earlier.length > 0) writeJournal(repository, 'last', { format: 1, ref, from, tip: from, earlier, ...none });
  else removeJournal(repository, 'last');
  return outcome;
}

function undo(repository: Repository, check: (journal: Journal) => Promise<void>): Promise<TakenBack> {
  return withLock(repository, async () => {
    checkNothingInProgress(repository);
    const stranded = findStranded(repository);
    const found = stranded ? afterRewrite(repository, stranded) : readJournal(repository, 'last');
    if (!found || !stands(repository, found)) throw nothingToUndo();
    await check(found);
    const paths = [...found.files.map(({ path }) => path), ...found.touched];
    const hasCommit = found.tip !== found.from;
    if (hasCommit && !isUnmoved(repository, found))
      throw builtUpon(branchOf(found), shortHash(found.tip), currentRef(repository) === found.ref);
    if (hasCommit) checkCommitted(readUncommitted(repository), paths);

    const committed = hasCommit ? pathsBetween(repository, found.from, found.tip) : [];
    const own = committed.filter((path) => !found.doubted?.includes(path) && !found.uncommitted.includes(path));
    const journal = {
      ...withSeen(repository, { ...found, seen: [] }, own),
      cleared: [],
      saved: [],
      undoing: true,
    };
    writeJournal(repository, 'running', journal);
    const { undone, notes } = finishUndo(repository, journal);
    removeJournal(repository, 'running');
    const kept = hasCommit ? undefined : stranded?.copy;
    const stays =
      kept &&
      `The commit ${shortHash(kept.hash)} stays, as it is no longer the release's alone. Finish the release with: ${rerunOf(found)}`;
    return { undone, text: [...notes, ...(stays ? [stays] : [])].join('\n  ') };
  });
}

function stands(repository: Repository, journal: Journal): boolean {
  if (!journal.noTag) return versionNames(ownTags(repository, journal)).length > 0;
  const tip = findTip(repository, journal);
  return tip !== undefined && journal.commit !== undefined && reaches(repository, tip, journal.commit);
}

/** The release as it now lies: its tags where they were, and its commit only where that was copied with nothing added. */
function afterRewrite(repository: Repository, { journal, tags, copy }: Stranded): Journal {
  const names = versionNames(tags);
  const rest: Journal = {
    ...journal,
    tags: names,
    tagged: tags.at(-1)?.commit,
    objects: tags.map(({ name, from }) => [name, from]),
    earlier: journal.earlier?.filter(([name]) => !names.includes(name)),
    files: [],
  };
  const [made] = copy && journal.commit ? readCommits(repository, { include: [journal.commit], limit: 1 }) : [];
  const isOurs =
    copy &&
    made?.message === copy.message &&
    isUnmoved(repository, { ...journal, tip: copy.hash }) &&
    haveSameChanges(repository, made.hash, copy.hash) &&
    remoteBranchesWith(repository, copy.hash).length === 0;
  if (!isOurs) return { ...rest, from: journal.tip, commit: undefined, touched: [] };
  const {
    hash,
    parents: [from = hash],
  } = copy;
  return { ...rest, from, tip: hash, commit: hash, touched: pathsBetween(repository, from, hash) };
}

async function checkUnpushed(repository: Repository, journal: Journal, force: boolean): Promise<void> {
  const commit = journal.commit ?? (journal.tip === journal.from ? undefined : journal.tip);
  const tags = ownTags(repository, journal).filter(({ isFloating }) => !isFloating);
  const [fetched] = commit ? remoteBranchesWith(repository, commit) : [];
  if (fetched) throw alreadyPushed('The release commit', fetched);
  for (const { name } of listRemotes(repository)) {
    const { listRemoteRefs } = await import('../../io/git/transfer.js');
    const refs = await listRemoteRefs(repository, name).catch((error: unknown) => {
      if (journal.pushed) throw alreadyPushed(journal.tags.join(', '), name);
      if (force) return new Map<string, string>();
      throw remoteSilent(name, causeOf(error));
    });
    // A tag of the same name on another commit is someone else's release, and the very reason to take ours back.
    const sent = tags.filter((tag) => refs.get(`${tag.ref}^{}`) === tag.commit).map((tag) => tag.name);
    if (sent.length > 0) markSent(repository, sent);
    if (sent.length > 0) throw alreadyPushed(sent.join(', '), name);
    if ([...refs.values()].some((hash) => commit && [commit, journal.tip].includes(hash)))
      throw alreadyPushed('The release commit', name);
  }
}
