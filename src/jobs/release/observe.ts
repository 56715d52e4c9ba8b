import type { Repository } from '../../io/git/repository.js';
import { changedMentions, pathsBetween, readUncommitted } from '../../io/git/work-tree.js';
import { changedAt, fingerprint, holdsOurs, readIfThere, wordsDigest } from './fingerprint.js';
import type { Journal } from './journal.js';
import { isUnmoved, withOwnCommits } from './own-refs.js';

/** How a command or a hook has ended, as far as that tells whose work a change is. */
export interface Ending {
  /** Whether it is a `before` command that went well. The tracked files that changed are then meant for the commit. */
  readonly hasBuilt: boolean;
  /** For a release that was killed, the time by which it had stopped. */
  readonly until?: number;
}

/**
 * Notes what commands and hooks have done. Nothing tells their writes from those of a user who works meanwhile, so a
 * change counts as their work only by some sign. All others are noted as `touched`, and never put back.
 */
export function observe(repository: Repository, earlier: Journal, { hasBuilt, until }: Ending): Journal {
  const journal = withOwnCommits(repository, earlier);
  const { from, tip, files } = journal;
  const isInPlace = isUnmoved(repository, journal);
  const isInTime = (path: string): boolean => until === undefined || (changedAt(repository, path) ?? until) < until;
  const dirty = new Set(readUncommitted(repository).tracked);
  const committed = new Set(tip === from ? [] : pathsBetween(repository, from, tip));
  const planned = new Map(files.map((file) => [file.path, file]));
  const users = new Set(journal.uncommitted);
  const changed = new Set([...journal.touched, ...committed, ...[...dirty].filter(isInTime)]);
  const touched = [...changed].filter((path) => !planned.has(path) && !users.has(path));

  const isOurs = holdsOurs(repository, journal);
  const hasSign = signsOfCommands(repository, journal);
  const isTheirWork = (path: string): boolean => {
    if (isInPlace && committed.has(path) && !dirty.has(path)) return true;
    if (!isInTime(path)) return false;
    const file = planned.get(path);
    const words = file && wordsDigest(readIfThere(repository, path) ?? Buffer.alloc(0));
    if (file) return file.words === words || namedFiles(journal).has(path);
    // A journal without `seen` lists only what steps that went well have touched.
    return (hasBuilt && isInPlace) || (!earlier.seen && earlier.touched.includes(path)) || hasSign(path);
  };
  const own = [...planned.keys(), ...touched].filter((path) => !isOurs(path) && isTheirWork(path));
  return withSeen(repository, { ...journal, touched }, own);
}

/** Notes that these files, as they are now, are the release's work. */
export function withSeen(repository: Repository, journal: Journal, paths: readonly string[]): Journal {
  const prints = paths.map((path): [string, string] => [path, fingerprint(repository, path)]);
  return { ...journal, seen: [...new Map([...(journal.seen ?? []), ...prints])] };
}

/** Tells a file that a command names, or that has gained the new version, which the user is yet to hear of. */
export function signsOfCommands(repository: Repository, journal: Journal): (path: string) => boolean {
  const named = namedFiles(journal);
  let stamped: Set<string> | undefined;
  return (path) => {
    if (named.has(path)) return true;
    stamped ??= new Set(changedMentions(repository, journal.from, versionPattern(journal)));
    return stamped.has(path);
  };
}

function namedFiles({ commands = [] }: Journal): Set<string> {
  return new Set(commands.flatMap((command) => command.split(/[\s'"<>|;&=()]+(?:\.\/)?/)));
}

/** Matches the numbers of any of the release's versions. */
export function versionPattern({ tags }: Pick<Journal, 'tags'>): string {
  const versions = new Set(tags.map((tag) => tag.match(/\d+\.\d+\.\d+/g)?.at(-1) ?? tag.replace(/\W/g, '.')));
  return [...versions].join('|').replaceAll('.', '[.]');
}
