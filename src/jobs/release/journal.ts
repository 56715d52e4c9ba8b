import { existsSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { causeOf } from '../../core/errors/error.js';
import { unreadableJournal } from '../../core/errors/release.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import type { Repository } from '../../io/git/repository.js';

const PULSE_MS = 100;

/** A stored format: every later release has to read it. */
const journalSchema = v.object({
  format: v.literal(1),
  /** The ref that the release commit goes on: a branch's full name, or HEAD where that is detached. */
  ref: v.string(),
  /** Where the ref was before. */
  from: v.string(),
  /** Where the release has put the ref, as last seen. */
  tip: v.string(),
  /** The release commit's header, by which it is known when a kill came before `tip` was noted. */
  header: v.optional(v.string()),
  tags: v.array(v.string()),
  /** The commit that the tags mark, where the branch was rewritten and that is not `tip`. */
  tagged: v.optional(v.string()),
  /** What the plan writes: the old bytes in base64, or null for a new file, and the digest of the new ones. */
  files: v.array(v.object({ path: v.string(), before: v.nullable(v.string()), after: v.string() })),
  /** The paths that had uncommitted edits before. They are the user's, and never touched. */
  uncommitted: v.array(v.string()),
  /** The other paths that commands and hooks have changed, as last seen. */
  touched: v.array(v.string()),
  /** Set by `--undo`, so that a recovery goes on backwards. */
  undoing: v.optional(v.boolean()),
  pushed: v.optional(v.boolean()),
});

export type Journal = Readonly<v.InferOutput<typeof journalSchema>>;

/** A release keeps its journal as `running`, and leaves it as `last` for `--undo`. */
type Slot = 'running' | 'last';

export function readJournal(repository: Repository, slot: Slot): Journal | undefined {
  const file = fileOf(repository, slot);
  if (!existsSync(file)) return undefined;
  try {
    return v.parse(journalSchema, JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    throw unreadableJournal(file, causeOf(error));
  }
}

export function writeJournal(repository: Repository, slot: Slot, journal: Journal): void {
  replaceFile(fileOf(repository, slot), JSON.stringify(journal));
}

export function removeJournal(repository: Repository, slot: Slot): void {
  rmSync(fileOf(repository, slot), { force: true });
}

/** The one step that turns a running release into a finished one. */
export function closeJournal(repository: Repository): void {
  renameSync(fileOf(repository, 'running'), fileOf(repository, 'last'));
}

/** Keeps the running journal's time current while `work` runs, so that after a kill it tells when that was. */
export async function withPulse(repository: Repository, work: () => Promise<void> | void): Promise<void> {
  const beat = (): void => {
    try {
      utimesSync(fileOf(repository, 'running'), new Date(), new Date());
    } catch {
      // The next write of the journal reports whatever is wrong with it.
    }
  };
  const timer = setInterval(beat, PULSE_MS);
  try {
    await work();
  } finally {
    clearInterval(timer);
    beat();
  }
}

/** The time by which a release that was killed had stopped. */
export function stoppedBy(repository: Repository): number {
  return statSync(fileOf(repository, 'running')).mtimeMs + 2 * PULSE_MS;
}

function fileOf({ gitDir }: Repository, slot: Slot): string {
  return join(gitDir, 'tagwright', `${slot}-release.json`);
}
