import { digest } from '../../io/disk/digest.js';
import { readObjects } from '../../io/git/objects.js';
import type { Repository } from '../../io/git/repository.js';
import { pathsBetween, readUncommitted } from '../../io/git/work-tree.js';
import { changedAt, fingerprint, holdsOurs } from './fingerprint.js';
import type { Journal } from './journal.js';
import { isUnmoved, withOwnCommits } from './own-refs.js';
import { withSigns } from './signs.js';

/** How a command or a hook has ended, as far as that tells whose work a change is. */
export interface Ending {
  /** The command, if it went well. */
  readonly finished?: string;
  /** Whether nobody else works in this checkout, as in a CI job. */
  readonly isAlone?: boolean;
  /** For a release that was killed, the time by which it had stopped. */
  readonly until?: number;
}

/**
 * Notes what commands and hooks have done. Nothing tells their writes from those of a user who works meanwhile, so a
 * change counts as their work only by some sign. All others are noted as `doubted`, and never put back.
 */
export function observe(repository: Repository, earlier: Journal, { finished, isAlone, until }: Ending): Journal {
  const journal = withOwnCommits(repository, earlier);
  const { from, tip, files, doubted = [] } = journal;
  const isInPlace = isUnmoved(repository, journal);
  const isInTime = (path: string): boolean => until === undefined || (changedAt(repository, path) ?? until) < until;
  const dirty = new Set(readUncommitted(repository).tracked);
  const committed = new Set(tip === from ? [] : pathsBetween(repository, from, tip));
  const planned = new Set(files.map(({ path }) => path));
  const users = new Set(journal.uncommitted);
  const changed = new Set([...journal.touched, ...committed, ...[...dirty].filter(isInTime)]);
  const touched = [...changed].filter((path) => !planned.has(path) && !users.has(path));

  const isOurs = holdsOurs(repository, journal);
  const inDoubt = new Set(doubted);
  const news = [...new Set([...planned, ...touched, ...overwrittenEdits(repository, journal).keys()])].filter(
    (path) => !isOurs(path) && !inDoubt.has(path),
  );
  const isPlain = (path: string): boolean =>
    isAlone ||
    (isInPlace && committed.has(path) && !dirty.has(path) && !users.has(path)) ||
    // A journal without `seen` lists only what steps that went well have touched.
    (!earlier.seen && earlier.touched.includes(path) && isInTime(path));
  const open = news.filter((path) => !isPlain(path) && isInTime(path));
  const own = new Set([...news.filter(isPlain), ...withSigns(repository, journal, open, finished)]);
  const noted = { ...journal, touched, doubted: [...doubted, ...news.filter((path) => !own.has(path))] };
  return withSeen(repository, noted, [...own]);
}

/** Notes that these files, as they are now, are the release's work. */
export function withSeen(repository: Repository, journal: Journal, paths: readonly string[]): Journal {
  const prints = paths.map((path): [string, string] => [path, fingerprint(repository, path)]);
  return { ...journal, seen: [...new Map([...(journal.seen ?? []), ...prints])] };
}

/** The files with uncommitted edits that no longer hold those, each with what it held. */
export function overwrittenEdits(repository: Repository, { saved = [] }: Journal): Map<string, Buffer> {
  const blobs = readObjects(
    repository,
    saved.map(([, blob]) => blob),
  );
  return new Map(
    saved.flatMap(([path, blob]): [string, Buffer][] => {
      const bytes = blobs.get(blob)?.bytes;
      return bytes && digest(bytes) !== fingerprint(repository, path) ? [[path, bytes]] : [];
    }),
  );
}
