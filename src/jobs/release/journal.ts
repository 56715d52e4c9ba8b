import { existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import * as v from 'valibot';
import { causeOf } from '../../core/errors/error.js';
import { unreadableJournal } from '../../core/errors/release.js';
import { removeFile } from '../../io/disk/in-use.js';
import { moveFile, replaceFile } from '../../io/disk/replace-file.js';
import type { Repository } from '../../io/git/repository.js';
import { fileOf, type Slot } from './journal-file.js';

const PULSE_MS = 100;

const pairs = v.array(v.tuple([v.string(), v.string()]));
const move = v.object({ ref: v.string(), from: v.optional(v.string()), to: v.optional(v.string()) });

/** A stored format: every later release has to read it. */
const journalSchema = v.object({
  format: v.literal(1),
  /** The ref that the release commit goes on: a branch's full name, or HEAD where that is detached. */
  ref: v.string(),
  /** Where the ref was before. */
  from: v.string(),
  /** Where the release has put the ref, as last seen. An `after` command may have taken it past `commit`. */
  tip: v.string(),
  /** The release commit, once it is made. */
  commit: v.optional(v.string()),
  /** The release commit's header, by which its copy is known after a rebase. */
  header: v.optional(v.string()),
  tags: v.array(v.string()),
  particulars: v.optional(
    v.partial(v.object({ pre: v.string(), as: v.string(), package: v.string(), anyBranch: v.boolean() })),
  ),
  /** Set by `--no-tag`. Then `tags` only name the release. */
  noTag: v.optional(v.boolean()),
  /** The commit that the tags mark, noted before the first of them is made. */
  tagged: v.optional(v.string()),
  /** The tag object that each of `tags` was given, noted after the last. */
  objects: v.optional(pairs),
  /** How tags such as `v1` are moved to the release. */
  floating: v.optional(v.array(move)),
  /** How the tags of a stranded release were cleared away for this one. */
  cleared: v.optional(v.array(move)),
  /** The tag objects of the releases before this one that were not yet sent. */
  earlier: v.optional(pairs),
  /** What the plan writes: the old bytes in base64, or null for a new file, and the digests of the new ones, or '' for none. */
  files: v.array(
    v.object({ path: v.string(), before: v.nullable(v.string()), after: v.string(), words: v.optional(v.string()) }),
  ),
  /** The paths that had uncommitted edits before. They are the user's. */
  uncommitted: v.array(v.string()),
  /** The blobs that keep those edits while `before` commands run. */
  saved: v.optional(pairs),
  /** The other paths that changed while commands and hooks ran. */
  touched: v.array(v.string()),
  /** The fingerprint of each file that is known to be as a command or a hook left it. */
  seen: v.optional(pairs),
  /** The paths whose changes may be the user's, though the release commit may have them. */
  doubted: v.optional(v.array(v.string())),
  /** The commands that have been started. */
  commands: v.optional(v.array(v.string())),
  /** Set by `--undo`, so that a recovery goes on backwards. */
  undoing: v.optional(v.boolean()),
  pushed: v.optional(v.boolean()),
});

export type Journal = Readonly<v.InferOutput<typeof journalSchema>>;

export function readJournal(repository: Repository, slot: Slot): Journal | undefined {
  const file = fileOf(repository, slot);
  if (!existsSync(file)) return undefined;
  try {
    return completed(v.parse(journalSchema, JSON.parse(readFileSync(file, 'utf8'))));
  } catch (error) {
    throw unreadableJournal(file, causeOf(error));
  }
}

/** A journal without `objects` is from before they were noted, when the tags and the release commit were at the tip. */
function completed(journal: Journal): Journal {
  const { objects, from, tip, tagged = tip } = journal;
  return objects ? journal : { ...journal, objects: [], tagged, commit: tip === from ? undefined : tip };
}

export function writeJournal(repository: Repository, slot: Slot, journal: Journal): void {
  replaceFile(fileOf(repository, slot), JSON.stringify(journal));
}

export function removeJournal(repository: Repository, slot: Slot): void {
  removeFile(fileOf(repository, slot));
}

/** The one step that turns a running release into a finished one. */
export function closeJournal(repository: Repository): void {
  if (existsSync(fileOf(repository, 'failed'))) removeJournal(repository, 'failed');
  moveFile(fileOf(repository, 'running'), fileOf(repository, 'last'));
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
