import { REQUEST_NUMBERS } from '../message/generated.js';
import { isHigher } from '../message/level.js';
import type { Change } from '../version/changes.js';
import { CHERRY_PICKED, type Note } from './note.js';

export interface NotedChange {
  readonly change: Change;
  readonly note: Note;
}

/**
 * Makes one entry of commits that say the same, or of which one is a cherry-pick of the other. The entry has the
 * wording of the first with the highest bump, and the commits, breaks and references of all.
 */
export function joinRepeats(items: readonly NotedChange[]): NotedChange[] {
  const sets: [NotedChange, ...NotedChange[]][] = [];
  const byKey = new Map<string, (typeof sets)[number]>();
  for (const item of items) {
    const keys = keysOf(item);
    let set = keys.map((key) => byKey.get(key)).find(Boolean);
    if (set) {
      set.push(item);
    } else {
      set = [item];
      sets.push(set);
    }
    for (const key of keys) byKey.set(key, set);
  }
  return sets.map((set) => (set.length === 1 ? set[0] : joined(set)));
}

function keysOf({ change: { commit }, note: { type, scope, subject, markdown } }: NotedChange): string[] {
  // One commit may add several changesets.
  if (markdown !== undefined) return [markdown];
  const origins = commit.message.match(CHERRY_PICKED)?.map((line) => line.replace(CHERRY_PICKED, '$1')) ?? [];
  return [`${type}\n${scope}\n${subject.replace(REQUEST_NUMBERS, '')}`, commit.hash, ...origins];
}

function joined(set: readonly NotedChange[]): NotedChange {
  const { change, note } = set.reduce((best, item) => (isHigher(item.note.bump, best.note.bump) ? item : best));
  const notes = set.map((item) => item.note);
  const pullRequest = notes.find((item) => item.pullRequest)?.pullRequest ?? null;
  const references = new Map(notes.flatMap((item) => item.references).map((item) => [item.text, item]));
  return {
    change,
    note: {
      ...note,
      subject: note.subject + otherRequests(note, pullRequest, notes),
      breaks: [...new Set(notes.flatMap(({ breaks }) => breaks))],
      commits: [...new Map(notes.flatMap(({ commits }) => commits).map((item) => [item.hash, item])).values()],
      pullRequest,
      references: [...references.values()],
    },
  };
}

/** The pull requests that the entry would not name otherwise, as a squash would add them to its subject. */
function otherRequests({ subject }: Note, own: Note['pullRequest'], notes: readonly Note[]): string {
  const numbersIn = (text: string): string[] => REQUEST_NUMBERS.exec(text)?.[0].match(/[#!]\d+/g) ?? [];
  const all = new Set(
    notes.flatMap((note) => [...numbersIn(note.subject), ...(note.pullRequest ? [note.pullRequest.text] : [])]),
  );
  for (const named of [...numbersIn(subject), own?.text ?? '']) all.delete(named);
  return Array.from(all, (number) => ` (${number})`).join('');
}
