import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Repository } from '../../io/git/repository.js';
import { isRunning } from '../../io/process/table.js';
import { closeJournal, type Journal, readJournal, removeJournal, stoppedBy, writeJournal } from './journal.js';
import { withLock } from './lock.js';
import { observe } from './observe.js';
import { hasAllTags } from './own-refs.js';
import { rollBack, type Undone } from './roll-back.js';
import { finishUndo } from './undo.js';

export interface Recovery {
  /** What was taken back. Undefined where the release stands. */
  readonly undone?: Undone;
  /** What to tell the user. */
  readonly text: string;
}

/** A Git that is alive holds a ref's lock for moments only. */
const REF_LOCK_MS = 1000;

/** Clears up after a release that was killed. One that made all of its tags stands, and any other is taken back. */
export async function recoverRelease(repository: Repository): Promise<Recovery | undefined> {
  if (!readJournal(repository, 'running')) return undefined;
  return withLock(repository, async () => {
    const found = readJournal(repository, 'running');
    if (!found) return undefined;
    removeCommitLocks(repository);
    await removeRefLocks(repository, found);
    const journal = found.undoing ? found : observe(repository, found, { until: stoppedBy(repository) });
    writeJournal(repository, 'running', journal);

    const name = journal.tags.join(', ');
    if (!journal.undoing && hasAllTags(repository, journal)) {
      closeJournal(repository);
      const text = `The release of ${name} was cut off once it was tagged. It stands, but any "release.after" commands may not have finished.`;
      return { text };
    }
    const { undone, isWhole, notes } = journal.undoing
      ? finishUndo(repository, journal)
      : rollBack(repository, journal);
    removeJournal(repository, 'running');
    const outcome = `The release of ${name} was cut off, and is now taken back${isWhole ? '' : ' in part'}.`;
    return { undone, text: [outcome, ...notes].join('\n  ') };
  });
}

/** While its hooks run, `git commit --only` holds the index's lock, and a second index that is named after it. */
function removeCommitLocks({ gitDir }: Repository): void {
  for (const name of readdirSync(gitDir)) {
    const pid = /^next-index-(\d+)\.lock$/.exec(name)?.[1];
    if (pid === undefined || isRunning(Number(pid))) continue;
    for (const lock of ['index.lock', name]) rmSync(join(gitDir, lock), { force: true });
  }
}

async function removeRefLocks({ gitDir, commonDir }: Repository, journal: Journal): Promise<void> {
  const { ref, tags, floating = [], cleared = [] } = journal;
  const refs = [ref, ...tags.map((tag) => `refs/tags/${tag}`), ...[...floating, ...cleared].map((move) => move.ref)];
  const shared = ['packed-refs', 'reftable/tables.list', ...new Set(refs.filter((name) => name !== 'HEAD'))];
  const locks = [join(gitDir, 'HEAD'), ...shared.map((name) => join(commonDir, name))].map((path) => `${path}.lock`);
  const madeAt = (lock: string): number | undefined =>
    existsSync(lock) ? statSync(lock, { throwIfNoEntry: false })?.mtimeMs : undefined;
  const found = locks.map((lock) => ({ lock, made: madeAt(lock) })).filter(({ made }) => made !== undefined);
  if (found.length > 0) await setTimeout(REF_LOCK_MS);
  for (const { lock, made } of found) if (madeAt(lock) === made) rmSync(lock);
}
