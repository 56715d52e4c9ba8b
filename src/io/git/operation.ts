import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCommit } from './refs.js';
import type { Repository } from './repository.js';
import { askGit } from './run.js';
import { usualHead } from './usual-head.js';

// These are files however refs are stored. A rebase stops in the middle of a cherry-pick or a merge, so it comes first.
const FILES = [
  ['rebase-apply/applying', 'am'],
  ['rebase-apply', 'rebase'],
  ['rebase-merge', 'rebase'],
  ['MERGE_HEAD', 'merge'],
] as const;

const REFS = [
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
] as const;

/** The Git command that has stopped halfway, if any. */
export function operationInProgress(repository: Repository): string | undefined {
  const { root, gitDir } = repository;
  const isFile = (name: string): boolean => existsSync(join(gitDir, name));
  const isRef = usualHead(repository)
    ? isFile
    : (name: string): boolean =>
        askGit(root, ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name]) === name;
  const stopped = FILES.find(([name]) => isFile(name)) ?? REFS.find(([name]) => isRef(name));
  if (stopped || !isFile('sequencer/todo')) return stopped?.[1];
  // Of several commits to pick or revert, one had a conflict, and the user has committed that one.
  return readFileSync(join(gitDir, 'sequencer/todo'), 'utf8').startsWith('revert') ? 'revert' : 'cherry-pick';
}

/** The commit that a rebase could not apply. One that it stopped at to be edited has been applied. */
export function conflictingPick(repository: Repository): string | undefined {
  const isEdit = existsSync(join(repository.gitDir, 'rebase-merge/amend'));
  return operationInProgress(repository) === 'rebase' && !isEdit ? findCommit(repository, 'REBASE_HEAD') : undefined;
}
