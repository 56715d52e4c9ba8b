import * as refusals from '../../core/errors/release.js';
import type { Branch } from '../../core/version/branch.js';
import { operationInProgress } from '../../io/git/operation.js';
import { checkedOutBranch, defaultBranches } from '../../io/git/refs.js';
import { findRemote } from '../../io/git/remotes.js';
import type { Repository } from '../../io/git/repository.js';
import { lagBehind } from '../../io/git/upstream.js';
import type { Uncommitted } from '../../io/git/work-tree.js';
import { findClash, stoppedRelease } from './clash.js';
import { readJournal } from './journal.js';
import { currentRef } from './own-refs.js';
import { findStranded, strandedError } from './stranded.js';

export function checkNothingInProgress(repository: Repository): void {
  const operation = operationInProgress(repository);
  if (operation) throw refusals.operationInProgress(operation, stoppedRelease(repository));
  checkNotInterrupted(repository);
}

export function checkNotInterrupted(repository: Repository): void {
  const interrupted = readJournal(repository, 'running');
  if (interrupted) throw refusals.releaseInterrupted(interrupted.tags);
}

export function checkNotStranded(repository: Repository): void {
  const stranded = findStranded(repository);
  if (stranded?.journal.ref === currentRef(repository)) throw strandedError(stranded);
}

export function checkReleaseBranch(repository: Repository, { name, releases }: Branch): void {
  if (releases || (name !== undefined && defaultBranches(repository).includes(name))) return;
  throw refusals.notReleaseBranch(name);
}

export function checkUpToDate(repository: Repository, { name }: Branch): void {
  const isDetached = checkedOutBranch(repository) === undefined;
  const upstream = isDetached ? fetchedBranch(repository, name) : '@{upstream}';
  const lag = upstream && lagBehind(repository, upstream);
  if (!lag) return;
  throw refusals.behindUpstream(
    lag.name,
    lag.commits,
    isDetached ? 'detached' : lag.hasDiverged ? 'diverged' : 'behind',
    findClash(repository, upstream),
  );
}

/** Uncommitted edits elsewhere are no matter, as the release commit leaves them out. */
export function checkCommitted({ tracked, untracked }: Uncommitted, paths: readonly string[]): void {
  const uncommitted = new Set([...tracked, ...untracked]);
  const edited = paths.filter((path) => uncommitted.has(path));
  if (edited.length > 0) throw refusals.uncommittedFiles(edited);
}

/** On a detached HEAD, as in CI, the remote's branch of the same name stands in for the upstream. */
function fetchedBranch(repository: Repository, name: string | undefined): string | undefined {
  const remote = name === undefined ? undefined : findRemote(repository);
  return remote && `refs/remotes/${remote.name}/${name}`;
}
