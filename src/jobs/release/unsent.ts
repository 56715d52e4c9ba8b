import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { remembered } from '../../core/text/remembered.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import { readTagRefs } from '../../io/git/ref-moves.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { recordPath } from '../install/record.js';
import type { OwnTag } from './own-refs.js';

/** A stored format. Git keeps no trace of which tags were pushed, so this does. */
const ledgerSchema = v.object({
  format: v.literal(1),
  /** The release tags that were made in this clone, and that no remote is known to have. */
  made: v.array(v.object({ name: v.string(), object: v.string(), isFloating: v.boolean() })),
  /** The tag objects that the pre-push hook has let through. Such a push may still have failed. */
  offered: v.array(v.string()),
});

type Ledger = v.InferOutput<typeof ledgerSchema>;

export type UnsentTag = Ledger['made'][number] & {
  readonly commit: string;
  /** Whether a remote branch has its commit. */
  readonly isCommitSent: boolean;
};

/** The release tags that the remote lacks, as far as this clone can tell without asking it. */
export function findUnsent(repository: Repository): UnsentTag[] {
  const { made, offered } = readLedger(repository);
  if (made.length === 0) return [];
  const refs = readTagRefs(
    repository,
    made.map(({ name }) => name),
  );
  const isSent = remembered((commit: string) => remoteBranchesWith(repository, commit).length > 0);
  // With no hook to see the pushes, a tag is taken to have gone along with its commit.
  const isWatched = existsSync(recordPath(repository));
  return made.flatMap((tag) => {
    const ref = refs.get(tag.name);
    if (ref?.object !== tag.object) return [];
    const isCommitSent = isSent(ref.commit);
    return isCommitSent && (offered.includes(tag.object) || !isWatched)
      ? []
      : [{ ...tag, commit: ref.commit, isCommitSent }];
  });
}

export function noteMade(repository: Repository, tags: readonly OwnTag[]): void {
  const made = [
    ...findUnsent(repository).map(({ name, object, isFloating }) => ({ name, object, isFloating })),
    ...tags.map(({ name, from, isFloating }) => ({ name, object: from, isFloating })),
  ];
  const offered = readLedger(repository).offered.filter((object) => made.some((tag) => tag.object === object));
  writeLedger(repository, { format: 1, made, offered });
}

/** A `release.after` command may push a tag before it is noted as made, so every object is kept. */
export function noteOffered(repository: Repository, objects: readonly string[]): void {
  const ledger = readLedger(repository);
  writeLedger(repository, { ...ledger, offered: [...new Set([...ledger.offered, ...objects])] });
}

/** Forgets the tags that a remote is known to have, given by their names or their objects. */
export function noteArrived(repository: Repository, tags: Iterable<string>): void {
  const ledger = readLedger(repository);
  const arrived = new Set(tags);
  const made = ledger.made.filter(({ name, object }) => !arrived.has(name) && !arrived.has(object));
  if (made.length < ledger.made.length) writeLedger(repository, { ...ledger, made });
}

function readLedger(repository: Repository): Ledger {
  try {
    return v.parse(ledgerSchema, JSON.parse(readFileSync(fileOf(repository), 'utf8')));
  } catch {
    return { format: 1, made: [], offered: [] };
  }
}

function writeLedger(repository: Repository, ledger: Ledger): void {
  try {
    replaceFile(fileOf(repository), JSON.stringify(ledger));
  } catch {
    // It only serves a reminder, which must fail neither a finished release nor a push.
  }
}

function fileOf({ commonDir }: Repository): string {
  return join(commonDir, 'tagwright', 'unsent-tags.json');
}
