import { commitsSince } from '../../../core/version/history.js';
import { addingCommit, deletingCommit } from '../../../io/git/moves.js';
import type { Study } from '../study.js';
import { CHANGESETS_FILE } from '../tools/changesets.js';

/** One release without a changeset may be that of a new package. */
const TELLING = 2;

/** Has a project kept the settings of Changesets, and gone on to release without them? */
export function hasLeftChangesets({ project: { repository, files, head }, observed }: Study): boolean {
  if (files.sizeOf(CHANGESETS_FILE) === undefined) return false;
  const used = [
    deletingCommit(repository, head, '.changeset'),
    addingCommit(repository, head, CHANGESETS_FILE),
  ].flatMap((hash) => hash ?? []);
  const since = new Set(used.length > 0 ? commitsSince(observed.commits, used).map(({ hash }) => hash) : []);
  return observed.releases.filter(({ start }) => since.has(start)).length >= TELLING;
}
