import { editsInTheWay } from '../../core/errors/release.js';
import { readUnseen } from '../../io/git/index-entries.js';
import type { Repository } from '../../io/git/repository.js';
import { readUncommitted, storeFiles, type Uncommitted } from '../../io/git/work-tree.js';
import { changedAt, readIfThere } from './fingerprint.js';
import type { Journal } from './journal.js';
import { leftByCommands } from './left-over.js';
import { checkCommittable } from './place-edits.js';

/** An eye on the files that the release commit leaves out, so that a command's change to one does not go missing. */
export interface Watch {
  readonly saved: Journal['saved'];
  /** Gives the release those of a failed one's files that the commands have written again. */
  readonly takeOver: (journal: Journal) => Journal;
  /** Throws if any other has been written to. */
  readonly check: () => void;
}

export function startWatch(repository: Repository, { tracked, untracked }: Uncommitted): Watch {
  const index = readUnseen(repository);
  const watched = [...new Set([...tracked, ...index.marked.keys()])];
  const times = new Map(watched.map((path) => [path, changedAt(repository, path)]));
  const present = watched.filter((path) => times.get(path) !== undefined && readIfThere(repository, path));
  const blobs = storeFiles(repository, present);
  const leftOver = leftByCommands(repository);
  const written = (): string[] => {
    const nowTracked = new Set(untracked.length > 0 ? readUncommitted(repository).tracked : []);
    const added = untracked.filter((path) => nowTracked.has(path));
    return [...watched.filter((path) => changedAt(repository, path) !== times.get(path)), ...added];
  };
  return {
    saved: present.map((path, at) => [path, blobs[at] ?? '']),
    takeOver(journal) {
      const taken = new Set(leftOver.size > 0 ? written().filter((path) => leftOver.has(path)) : []);
      return {
        ...journal,
        uncommitted: journal.uncommitted.filter((path) => !taken.has(path)),
        saved: journal.saved?.filter(([path]) => !taken.has(path)),
      };
    },
    check() {
      const rewritten = written().filter((path) => !leftOver.has(path));
      checkCommittable(repository, rewritten, index);
      if (rewritten.length > 0) throw editsInTheWay(rewritten, 'seen');
    },
  };
}
