import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { firstFew } from '../../core/text/printable.js';
import { removeFile } from '../../io/disk/in-use.js';
import { draftOf, replaceFile } from '../../io/disk/replace-file.js';
import { moveRefs, readTagRefs } from '../../io/git/ref-moves.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { checkOut, pathsBetween, readUncommitted, stagedAgainst, unstage } from '../../io/git/work-tree.js';
import { fingerprint, holdsOurs, readIfThere } from './fingerprint.js';
import type { Journal } from './journal.js';
import { noteLeftOver } from './left-over.js';
import { overwrittenEdits } from './observe.js';
import { findTip, ownTags, TAGS } from './own-refs.js';

export interface Undone {
  readonly tags: readonly string[];
  /** The release commit that was taken off the branch, if there was one. */
  readonly commit: string | null;
}

export interface RolledBack {
  readonly undone: Undone;
  /** Whether a check has found nothing of the release left. */
  readonly isWhole: boolean;
  /** A line on each thing that is left, and on any copies. */
  readonly notes: readonly string[];
}

/** A path, and what it held before the release. */
type Edits = readonly [string, Buffer];

const REASON = 'tagwright: take back the release';

/**
 * Takes back what is still as the release left it: a ref from the value that it gave, and a file while that holds what
 * it wrote. All else is the user's, and stays. It may be repeated after a kill.
 */
export function rollBack(repository: Repository, journal: Journal): RolledBack {
  const commit = takeBackRefs(repository, journal) ? (journal.commit ?? null) : null;
  const isOurs = holdsOurs(repository, journal);
  const overwritten = [...overwrittenEdits(repository, journal)];
  const doubted = overwritten.filter(([path]) => !isOurs(path));
  const copies = restoreFiles(
    repository,
    journal,
    overwritten.filter(([path]) => isOurs(path)),
  );
  const left = [...noteLeftOver(repository, journal), ...keepOverwritten(repository, doubted)];
  const notes = copies ? [...left, `What commands and hooks had written was first copied to ${copies}.`] : left;
  return { undone: { tags: journal.noTag ? [] : journal.tags, commit }, isWhole: left.length === 0, notes };
}

/** Gives whether the branch is back where it was. */
function takeBackRefs(repository: Repository, journal: Journal): boolean {
  const { ref, from, tip, commit = tip, cleared = [] } = journal;
  const now = findTip(repository, journal);
  const canMove = tip !== from && now === tip && remoteBranchesWith(repository, commit).length === 0;
  moveRefs(repository, [...ownTags(repository, journal), ...(canMove ? [{ ref, from: tip, to: from }] : [])], REASON);

  const tags = readTagRefs(
    repository,
    cleared.map((move) => move.ref.slice(TAGS.length)),
  );
  const untouched = cleared.filter((move) => tags.get(move.ref.slice(TAGS.length))?.object === move.to);
  moveRefs(
    repository,
    untouched.map((move) => ({ ref: move.ref, from: move.to, to: move.from })),
    REASON,
  );
  return canMove || now === from;
}

/** Gives the folder of the copies, if it made any. */
function restoreFiles(repository: Repository, journal: Journal, overwritten: readonly Edits[]): string | undefined {
  const { root, gitDir } = repository;
  const { from, tip, files, touched } = journal;
  const head = findCommit(repository, 'HEAD');
  const paths = [...files.map(({ path }) => path), ...touched];
  if (head === undefined) return undefined;
  const isOurs = holdsOurs(repository, journal);
  const own = new Set(paths.filter(isOurs));
  const staged = new Set(paths.length > 0 ? stagedAgainst(repository, head) : []);
  const restaged = new Set(tip !== from && staged.size > 0 ? stagedAgainst(repository, tip) : staged);
  unstage(
    repository,
    paths.filter((path) => staged.has(path) && (own.has(path) || !restaged.has(path))),
  );

  const folder = join(gitDir, 'tagwright', 'kept', String(Date.now()));
  const keep = (path: string): void => {
    const bytes = readIfThere(repository, path);
    if (bytes) replaceFile(join(folder, path), bytes);
  };
  // What has been committed since goes back to that commit's content, and not to what the release found.
  const committed = new Set(head === from ? [] : pathsBetween(repository, from, head));
  for (const { path, before, after } of files) {
    const file = resolve(root, path);
    removeFile(draftOf(file));
    if (committed.has(path) || !own.delete(path) || readIfThere(repository, path)?.toString('base64') === before)
      continue;
    if (fingerprint(repository, path) !== after) keep(path);
    if (before === null) removeFile(file);
    else replaceFile(file, Buffer.from(before, 'base64'));
  }

  const { tracked = [], untracked = [] } = own.size > 0 ? readUncommitted(repository) : {};
  const [changed, added] = [tracked.filter((path) => own.has(path)), untracked.filter((path) => own.has(path))];
  for (const path of [...changed, ...added]) keep(path);
  for (const path of added) removeFile(join(root, path));
  checkOut(repository, changed);

  for (const [path, bytes] of overwritten) {
    keep(path);
    replaceFile(join(root, path), bytes);
  }
  return existsSync(folder) ? folder : undefined;
}

/** Where a command may have written over uncommitted edits, and the user may have too, both versions are kept. */
function keepOverwritten({ gitDir }: Repository, edits: readonly Edits[]): string[] {
  if (edits.length === 0) return [];
  const folder = join(gitDir, 'tagwright', 'kept', `${Date.now()}-before`);
  for (const [path, bytes] of edits) replaceFile(join(folder, path), bytes);
  const names = firstFew(edits.map(([path]) => path));
  return [`The changes in ${names} may be yours, so they stay. Your edits from before the release are in ${folder}.`];
}
