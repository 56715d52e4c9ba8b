import type { Commit } from '../version/history.js';

type Author = Commit['author'];

/** Gives a person the name and address that the project knows them by. */
export type Mailmap = (author: Author) => Author;

// "Proper Name <proper@address> Commit Name <commit@address>", of which only one address is needed.
const ENTRY = /^([^<#][^<]*|)<([^>]*)>(?:([^<]*)<([^>]*)>)?/;

/**
 * Reads a .mailmap as Git does. `git log` could apply it to authors, but not to co-authors, and then a pushed file would
 * also decide whom `lint.exempt` spares.
 */
export function parseMailmap(text: string): Mailmap {
  const keyOf = (name: string, email: string): string => `${name.trim()}<${email}`.toLowerCase();
  const proper = new Map<string, Partial<Author>>();
  for (const line of text.split('\n')) {
    const [, name = '', first, oldName = '', second] = ENTRY.exec(line) ?? [];
    if (first === undefined) continue;
    const key = keyOf(oldName, second ?? first);
    const given = { ...(name.trim() && { name: name.trim() }), ...(second !== undefined && { email: first }) };
    proper.set(key, { ...proper.get(key), ...given });
  }
  if (proper.size === 0) return (author) => author;
  return (author) => ({
    ...author,
    ...(proper.get(keyOf(author.name, author.email)) ?? proper.get(keyOf('', author.email))),
  });
}
