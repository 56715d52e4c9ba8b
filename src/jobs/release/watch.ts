import type { Plan } from '../../core/release/plan.js';
import { readUnseen } from '../../io/git/index-entries.js';
import type { Repository } from '../../io/git/repository.js';
import { readUncommitted, storeFiles, type Uncommitted } from '../../io/git/work-tree.js';
import { changedAt, readIfThere } from './fingerprint.js';
import type { Journal } from './journal.js';
import { leftByCommands } from './left-over.js';
import { signsOfCommands, withSeen } from './observe.js';

/** An eye on the files that the release commit leaves out, so that a command's change to one does not go missing. */
export interface Watch {
  readonly saved: Journal['saved'];
  /** Gives those that have been written to, and a journal that knows of them. */
  readonly look: (journal: Journal) => { readonly journal: Journal; readonly rewritten: readonly string[] };
}

export function startWatch(repository: Repository, plan: Plan, { tracked, untracked }: Uncommitted): Watch {
  if (plan.before.length === 0) return { saved: undefined, look: (journal) => ({ journal, rewritten: [] }) };
  const watched = [...tracked, ...readUnseen(repository).marked.keys()];
  const times = new Map(watched.map((path) => [path, changedAt(repository, path)]));
  const present = watched.filter((path) => times.get(path) !== undefined && readIfThere(repository, path));
  const blobs = storeFiles(repository, present);
  const leftOver = leftByCommands(repository);
  return {
    saved: present.map((path, at) => [path, blobs[at] ?? '']),
    look(journal) {
      const nowTracked = new Set(untracked.length > 0 ? readUncommitted(repository).tracked : []);
      const added = untracked.filter((path) => nowTracked.has(path));
      const written = [...watched.filter((path) => changedAt(repository, path) !== times.get(path)), ...added];
      const rewritten = written.filter((path) => !leftOver.has(path));
      const taken = written.filter((path) => leftOver.has(path));
      const isUsers = (path: string): boolean => !taken.includes(path);
      const noted = {
        ...journal,
        uncommitted: journal.uncommitted.filter(isUsers),
        saved: journal.saved?.filter(([path]) => isUsers(path)),
      };
      return {
        journal: withSeen(repository, noted, rewritten.filter(signsOfCommands(repository, journal))),
        rewritten,
      };
    },
  };
}
