import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { digest } from '../../io/disk/digest.js';
import type { Repository } from '../../io/git/repository.js';
import { closeJournal, type Journal, readJournal, removeJournal, stoppedBy, writeJournal } from './journal.js';
import { withLock } from './lock.js';
import { observeLate } from './observe.js';
import { isRunning } from './process.js';
import { readIfThere, rollBack, standingTags, type Undone, undoneBy } from './roll-back.js';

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
    const journal = found.undoing ? found : observeLate(repository, found, stoppedBy(repository));
    writeJournal(repository, 'running', journal);

    const name = journal.tags.join(', ');
    if (!journal.undoing && standingTags(repository, journal).length === journal.tags.length) {
      closeJournal(repository);
      const text = `The release of ${name} was cut off once it was tagged. It stands, but any "release.after" commands may not have finished.`;
      return { text };
    }
    const copies = rollBack(repository, journal);
    if (journal.undoing) removeJournal(repository, 'last');
    removeJournal(repository, 'running');
    const text = `The release of ${name} was cut off, and is now taken back.${copies}${committedSince(repository, journal)}`;
    return { undone: undoneBy(journal), text };
  });
}

/** A sentence on the release's edits that the user has committed since, and that therefore stay. */
function committedSince(repository: Repository, { files }: Journal): string {
  const left = files.filter(({ path, after }) => digest(readIfThere(repository, path) ?? Buffer.alloc(0)) === after);
  const paths = left.map(({ path }) => path).join(', ');
  return paths && ` Its edits to ${paths} were committed since, so they stay: check that they are still right.`;
}

/** While its hooks run, `git commit --only` holds the index's lock, and a second index that is named after it. */
function removeCommitLocks({ gitDir }: Repository): void {
  for (const name of readdirSync(gitDir)) {
    const pid = /^next-index-(\d+)\.lock$/.exec(name)?.[1];
    if (pid === undefined || isRunning(Number(pid))) continue;
    for (const lock of ['index.lock', name]) rmSync(join(gitDir, lock), { force: true });
  }
}

async function removeRefLocks({ gitDir, commonDir }: Repository, { ref, tags }: Journal): Promise<void> {
  const shared = ['packed-refs', ...(ref === 'HEAD' ? [] : [ref]), ...tags.map((tag) => `refs/tags/${tag}`)];
  const locks = [join(gitDir, 'HEAD'), ...shared.map((name) => join(commonDir, name))].map((path) => `${path}.lock`);
  const madeAt = (lock: string): number | undefined => statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
  const found = locks.map((lock) => ({ lock, made: madeAt(lock) })).filter(({ made }) => made !== undefined);
  if (found.length > 0) await setTimeout(REF_LOCK_MS);
  for (const { lock, made } of found) if (madeAt(lock) === made) rmSync(lock);
}
