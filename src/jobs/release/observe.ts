import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readCommits } from '../../io/git/log.js';
import { findCommit, resolveCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { pathsBetween, readUncommitted } from '../../io/git/work-tree.js';
import type { Journal } from './journal.js';

/** Commands and hooks may change anything, so the journal notes what they did rather than what was planned. */
export function observe(repository: Repository, journal: Journal): Journal {
  return withTouched(repository, { ...journal, tip: resolveCommit(repository, journal.ref) }, Number.POSITIVE_INFINITY);
}

/**
 * What a release did after its last note, when it was cut short. Its commit is known by the header, and what its
 * commands wrote by the time: a file that changed after `until` is the user's.
 */
export function observeLate(repository: Repository, journal: Journal, until: number): Journal {
  const { ref, tip, header } = journal;
  const now = findCommit(repository, ref);
  const [commit] = header && now && now !== tip ? readCommits(repository, { include: [now], limit: 1 }) : [];
  const isOurs = header && commit?.parents.join() === tip && commit.message.includes(header);
  return withTouched(repository, isOurs ? { ...journal, tip: commit.hash } : journal, until);
}

function withTouched(repository: Repository, journal: Journal, until: number): Journal {
  const { from, tip, uncommitted, files, touched } = journal;
  const changedAt = (path: string): number =>
    lstatSync(join(repository.root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const committed = tip === from ? [] : pathsBetween(repository, from, tip);
  const edited = readUncommitted(repository).tracked.filter((path) => changedAt(path) < until);
  const known = new Set([...uncommitted, ...files.map(({ path }) => path)]);
  const changed = new Set([...touched, ...committed, ...edited]);
  return { ...journal, touched: [...changed].filter((path) => !known.has(path)) };
}
