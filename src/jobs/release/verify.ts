import { branchMoved, releaseIncomplete, sweptEdits } from '../../core/errors/release.js';
import type { Plan, PlannedEdit } from '../../core/release/plan.js';
import { decodeText } from '../../core/text/encoding.js';
import type { Repository } from '../../io/git/repository.js';
import { pathsBetween, uncommittedPaths } from '../../io/git/work-tree.js';
import { readIfThere } from './fingerprint.js';
import type { Journal } from './journal.js';
import { branchOf, isUnmoved } from './own-refs.js';

const VERSION = /\d+\.\d+(?:[.-]?\w+)*/g;

export function checkUnmoved(repository: Repository, journal: Journal): void {
  if (!isUnmoved(repository, journal)) throw branchMoved(branchOf(journal));
}

/** Compares the commit that is about to be tagged with the plan. Commands and hooks may add to it, but take nothing. */
export function checkCommitHolds(repository: Repository, { edits }: Plan, { from, tip, uncommitted }: Journal): void {
  const planned = edits.filter(({ committed }) => committed);
  const changed = new Set(tip === from ? [] : pathsBetween(repository, from, tip));
  const swept = uncommitted.filter((path) => changed.has(path));
  if (swept.length > 0) throw sweptEdits(swept);
  // Filters such as those of line ends stand between a file and its blob, so Git has to say that the two agree.
  const differing = planned.length > 0 ? uncommittedPaths(repository) : new Set();
  const missing = planned.filter(
    (edit) =>
      !changed.has(edit.path) || differing.has(edit.path) || !holdsVersions(readIfThere(repository, edit.path), edit),
  );
  if (missing.length > 0) throw releaseIncomplete(missing.map(({ path }) => path));
}

/** Whether each version that the edit adds to a file is in its `bytes`. */
function holdsVersions(bytes: Buffer | undefined, { before, after, removed }: PlannedEdit): boolean {
  if (removed) return bytes === undefined;
  if (!bytes || bytes.equals(after)) return bytes !== undefined;
  const [old, planned, now] = [tally(before), tally(after), tally(bytes)];
  return [...planned].every(([version, count]) => {
    const earlier = old.get(version) ?? 0;
    return count <= earlier || (now.get(version) ?? 0) > earlier;
  });
}

function tally(bytes: Buffer = Buffer.alloc(0)): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [version] of decodeText(bytes).text.matchAll(VERSION)) counts.set(version, (counts.get(version) ?? 0) + 1);
  return counts;
}
