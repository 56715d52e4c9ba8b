import type { FileEdit } from '../stamp/edit.js';
import type { Files } from '../text/files.js';
import { firstFew } from '../text/printable.js';
import type { Changeset } from '../version/changeset.js';
import type { Decision } from '../version/decision.js';

/** What waits in `.changeset`. */
export interface PendingChangesets {
  readonly changesets: readonly Changeset[];
  /** The file in which Changesets has noted that its pre-releases are over. */
  readonly endOfPreReleases?: string;
}

/** Deletes the changesets that have nothing left to bump once these packages are released. */
export function consumeChangesets(
  files: Files,
  { changesets, endOfPreReleases }: PendingChangesets,
  due: readonly Decision[],
): FileEdit[] {
  const released = new Set(due.map((decision) => decision.package.name));
  const spent = changesets.filter(({ bumps }) =>
    bumps.every(({ name, bump }) => bump === 'none' || released.has(name)),
  );
  const paths = [...spent.map(({ path }) => path), ...(endOfPreReleases ? [endOfPreReleases] : [])];
  return paths.map((path) => ({ path, before: files.read(path), after: Buffer.alloc(0), removed: true }));
}

/** Whether one changeset bumps both. It cannot be consumed for one alone. */
export function shareChangeset(a: Decision, b: Decision): boolean {
  return a.changes.some(({ changeset }) => changeset && b.changes.some((other) => other.changeset === changeset));
}

/** For a release that writes no file. */
export function unconsumedWarnings(due: readonly Decision[]): string[] {
  const paths = due.flatMap(({ changes }) =>
    changes.flatMap(({ changeset }) => (changeset && !changeset.consumedBy ? changeset.path : [])),
  );
  return paths.length > 0
    ? [
        `No file is deleted, so these count again once your manifests catch up with the tags, unless you delete them: ${firstFew([...new Set(paths)])}`,
      ]
    : [];
}
