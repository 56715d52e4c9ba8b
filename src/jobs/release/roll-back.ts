import { existsSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digest } from '../../io/disk/digest.js';
import { draftOf, replaceFile } from '../../io/disk/replace-file.js';
import { retract } from '../../io/git/record.js';
import { findCommit, listTags } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { checkOut, readUncommitted, uncommittedPaths, unstage } from '../../io/git/work-tree.js';
import type { Journal } from './journal.js';

export interface Undone {
  readonly tags: readonly string[];
  /** The release commit that was taken off the branch, if there was one. */
  readonly commit: string | null;
}

type Keep = (path: string) => void;

/**
 * Puts tags, branch, index and files back as the journal found them. It may be repeated after a kill. Commits made
 * since stay, and bytes that the release did not write are copied first. Returns a sentence on such copies, or none.
 */
export function rollBack(repository: Repository, journal: Journal): string {
  const { ref, from, tip } = journal;
  const isAtTip = tip !== from && findCommit(repository, ref) === tip;
  retract(repository, standingTags(repository, journal), isAtTip ? { ref, from: tip, to: from } : undefined);

  const folder = join(repository.gitDir, 'tagwright', 'kept', String(Date.now()));
  const keep: Keep = (path) => {
    const bytes = readIfThere(repository, path);
    if (bytes) replaceFile(join(folder, path.replaceAll('../', '')), bytes);
  };
  const isAtStart = findCommit(repository, 'HEAD') === from;
  restorePlanned(repository, journal, isAtStart, keep);
  if (isAtStart) restoreTouched(repository, journal, keep);
  return existsSync(folder) ? ` Files with changes that it had not planned were first copied to ${folder}.` : '';
}

export function undoneBy({ tags, from, tip }: Journal): Undone {
  return { tags, commit: tip === from ? null : tip };
}

/** The release's tags that exist, and still mark what it tagged. */
export function standingTags(repository: Repository, { tags, tip, tagged = tip }: Journal): string[] {
  const standing = listTags(repository).filter(({ commit }) => commit === tagged);
  return tags.filter((tag) => standing.some(({ name }) => name === tag));
}

export function readIfThere({ root }: Repository, path: string): Buffer | undefined {
  const file = resolve(root, path);
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
}

function restorePlanned(repository: Repository, { files }: Journal, isAtStart: boolean, keep: Keep): void {
  if (files.length === 0) return;
  const uncommitted = uncommittedPaths(repository);
  const restored: string[] = [];
  for (const { path, before, after } of files) {
    const file = resolve(repository.root, path);
    rmSync(draftOf(file), { force: true });
    const now = readIfThere(repository, path);
    const isOurs = now !== undefined && digest(now) === after;
    // Once HEAD has moved on, only what is plainly left over from the release is ours to change.
    if (!isAtStart && !(isOurs && uncommitted.has(path))) continue;
    restored.push(path);
    if ((now?.toString('base64') ?? null) === before) continue;
    if (!isOurs) keep(path);
    if (before === null) rmSync(file, { force: true });
    else replaceFile(file, Buffer.from(before, 'base64'));
  }
  unstage(
    repository,
    restored.filter((path) => uncommitted.has(path)),
  );
}

function restoreTouched(repository: Repository, { touched }: Journal, keep: Keep): void {
  if (touched.length === 0) return;
  unstage(repository, touched);
  const { tracked, untracked } = readUncommitted(repository);
  const isTouched = new Set(touched);
  const [changed, added] = [
    tracked.filter((path) => isTouched.has(path)),
    untracked.filter((path) => isTouched.has(path)),
  ];
  for (const path of [...changed, ...added]) keep(path);
  for (const path of added) rmSync(join(repository.root, path));
  checkOut(repository, changed);
}
