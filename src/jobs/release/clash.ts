import type { Clash } from '../../core/errors/clash.js';
import { reaches } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import { conflictingPick } from '../../io/git/operation.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { type Journal, readJournal } from './journal.js';
import { isUnmoved } from './own-refs.js';

/** The last release, where a rebase on `upstream` is likely to stop at it, as it does after a teammate's release. */
export function findClash(repository: Repository, upstream: string | undefined): Clash | undefined {
  const last = unpushedRelease(repository);
  const tip = last && upstream && findCommit(repository, upstream);
  if (!last?.commit || !tip || !reaches(repository, 'HEAD', last.commit)) return undefined;
  const written = new Set([...last.files.map(({ path }) => path), ...last.touched]);
  const theirs = readCommits(repository, { include: [tip], exclude: [last.commit], paths: true });
  if (!theirs.some(({ paths }) => paths?.some((path) => written.has(path)))) return undefined;
  return { commit: last.commit, canUndo: isUnmoved(repository, last) };
}

/** The last release's commit, if a rebase has stopped at a conflict in it. */
export function stoppedRelease(repository: Repository): string | undefined {
  const commit = conflictingPick(repository);
  return commit && commit === unpushedRelease(repository)?.commit ? commit : undefined;
}

function unpushedRelease(repository: Repository): Journal | undefined {
  const last = readJournal(repository, 'last');
  return last?.commit &&
    !last.pushed &&
    findCommit(repository, last.commit) &&
    remoteBranchesWith(repository, last.commit).length === 0
    ? last
    : undefined;
}
