import { findObjects } from './objects.js';
import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

/** A change of a ref, by its full name. A value that is left out stands for a ref that does not exist. */
export interface RefMove {
  readonly ref: string;
  readonly from?: string;
  readonly to?: string;
}

export interface TagRef {
  /** What the ref holds: a tag object, or for a lightweight tag the commit. */
  readonly object: string;
  readonly commit: string;
}

export interface ReflogEntry {
  readonly commit: string;
  readonly reason: string;
}

const MOST_ENTRIES = 500;

/** Makes all of the moves or none, and only if each ref is still where it is thought to be. */
export function moveRefs({ root }: Repository, moves: readonly RefMove[], reason: string): void {
  const updates = moves.map(({ ref, from, to }) => {
    if (to === undefined) return `delete ${ref} ${from}\n`;
    return from === undefined ? `create ${ref} ${to}\n` : `update ${ref} ${to} ${from}\n`;
  });
  if (updates.length > 0) git(root, ['update-ref', '--no-deref', '-m', reason, '--stdin'], { input: updates.join('') });
}

/** Those of the named tags that exist. */
export function readTagRefs(repository: Repository, names: readonly string[]): Map<string, TagRef> {
  const found = findObjects(
    repository,
    names.flatMap((name) => [`refs/tags/${name}`, `refs/tags/${name}^{}`]),
  );
  return new Map(
    names.flatMap((name, at): [string, TagRef][] => {
      const [object, commit = ''] = found.slice(at * 2, at * 2 + 2);
      return object ? [[name, { object, commit }]] : [];
    }),
  );
}

/** The last moves of a ref, newest first. It is empty where Git keeps no log. */
export function readReflog({ root }: Repository, ref: string): ReflogEntry[] {
  const args = ['log', '--walk-reflogs', `--max-count=${MOST_ENTRIES}`, '--format=%H %gs', '--no-show-signature'];
  return lines(askGit(root, [...args, ref, '--'])).map((line) => {
    const space = line.indexOf(' ');
    return { commit: line.slice(0, space), reason: line.slice(space + 1) };
  });
}
