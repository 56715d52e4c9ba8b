import { graphemes } from './layout.js';

/** Text being edited. `cursor` is an offset into it, and never inside a character. */
export interface Entry {
  readonly text: string;
  readonly cursor: number;
}

/** Where a key takes the cursor. */
export type Motion = (entry: Entry) => number;

// No emoji or stack of accents in real text is longer.
const LONGEST_CHARACTER = 64;

export const characterLeft: Motion = ({ text, cursor }) =>
  cursor - (graphemes(text.slice(Math.max(0, cursor - LONGEST_CHARACTER), cursor)).at(-1)?.length ?? 0);

export const characterRight: Motion = ({ text, cursor }) =>
  cursor + (graphemes(text.slice(cursor, cursor + LONGEST_CHARACTER))[0]?.length ?? 0);

export const wordLeft: Motion = ({ text, cursor }) => {
  const before = text.slice(0, cursor).trimEnd();
  return Math.max(before.lastIndexOf(' '), before.lastIndexOf('\n')) + 1;
};

export const wordRight: Motion = ({ text, cursor }) => cursor + (/^\s*\S*/.exec(text.slice(cursor))?.[0].length ?? 0);

export const lineStart: Motion = ({ text, cursor }) => text.slice(0, cursor).lastIndexOf('\n') + 1;

export const lineEnd: Motion = ({ text, cursor }) => `${text}\n`.indexOf('\n', cursor);

export function entryOf(text: string): Entry {
  return { text, cursor: text.length };
}

export function moved(entry: Entry, motion: Motion): Entry {
  return { text: entry.text, cursor: motion(entry) };
}

export function erased(entry: Entry, motion: Motion): Entry {
  const [start, end] = [Math.min(entry.cursor, motion(entry)), Math.max(entry.cursor, motion(entry))];
  return { text: entry.text.slice(0, start) + entry.text.slice(end), cursor: start };
}

export function inserted({ text, cursor }: Entry, addition: string): Entry {
  return { text: text.slice(0, cursor) + addition + text.slice(cursor), cursor: cursor + addition.length };
}
