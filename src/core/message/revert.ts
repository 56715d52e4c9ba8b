import { firstLine } from '../text/splice.js';
import { generatedKind, REQUEST_NUMBERS, wrappedTitle } from './generated.js';
import { parseHeader } from './header.js';

/** What a revert says that it undoes. */
export interface Revert {
  readonly hashes: readonly string[];
  /** The numbers of pull requests. */
  readonly requests: readonly string[];
  /** The header or the subject that it quotes. */
  readonly subject: string;
  /** Where that is a revert too: the header of the change that comes back. */
  readonly restores?: string;
}

const WORDING = /^(revert|reapply)((?:\([^)]*\))?!?:)? +(.+)/i;
const HASH = /^This reverts (?:commit )?([\da-f]{7,64})\b/gm;
// The form that Conventional Commits suggests for a revert.
const REFERENCES = /^Refs: ([\da-f, ]+)$/m;
const REQUEST =
  /^(?:this )?reverts (?:(?:pull|merge) request |PR )?(?:[\w./-]*[#!]|https:\S*\/(?:pulls?|merge_requests)\/)(\d+(?:(?:,|,? and| &) [\w./-]*[#!]\d+){0,50})/gim;
const ONLY_REQUEST = /^(?:pull request |PR )?[#!](\d+)\b/i;
const LONGEST_HEADER = 1000;

/** Undefined where a message is no revert: by Git's wording, a forge's, or the type. */
export function readRevert(message: string): Revert | undefined {
  if (!/^re(?:vert|apply)|^(?:merge|pull).{0,1000}re(?:vert|apply)/is.test(message)) return undefined;
  const subject = quotedIn(titleOf(message));
  if (!subject) return undefined;
  const hashes = [
    ...Array.from(message.matchAll(HASH), ([, hash = '']) => hash),
    ...(REFERENCES.exec(message)?.[1]?.match(/[\da-f]{7,}/g) ?? []),
  ];
  const named = [...message.matchAll(REQUEST)].flatMap(([, list = '']) => list.match(/(?<=^|[#!])\d+/g) ?? []);
  const requests = named.length > 0 ? named : (ONLY_REQUEST.exec(subject.text)?.slice(1) ?? []);
  let [inner, turns] = [subject, subject.turns];
  for (let next = quotedIn(inner.text); next?.isFormal; next = quotedIn(next.text))
    [inner, turns] = [next, turns + next.turns];
  // "Reapply" quotes the change itself, though what it undoes is that change's revert.
  const undone = subject.turns === 2 ? `Revert "${subject.text}"` : subject.text;
  return { hashes, requests, subject: undone, restores: turns % 2 === 0 ? inner.text : undefined };
}

/**
 * What a quotation and a message have in common where the one names the other, the closest first. `all` is for the
 * message, which may be quoted without its number or without its type.
 */
export function subjectKeys(message: string, all?: 'all'): string[] {
  const title = titleOf(message);
  const bare = title.replace(REQUEST_NUMBERS, '');
  const keys = all ? [title, bare, parseHeader(title)?.subject, parseHeader(bare)?.subject] : [title];
  return keys.flatMap((key) => (key ? `"${key.toLowerCase()}` : []));
}

function titleOf(message: string): string {
  const header = firstLine(message.slice(0, LONGEST_HEADER)).trimEnd();
  const title = generatedKind(header) === 'merge' ? wrappedTitle(message.split('\n', 10)) : undefined;
  return title?.slice(0, LONGEST_HEADER) ?? header;
}

/** `turns` counts how often the wording undoes the change that it quotes. "Revert to the old parser" is not formal. */
function quotedIn(title: string): { text: string; turns: number; isFormal: boolean } | undefined {
  const [, verb = '', colon, rest] = WORDING.exec(title) ?? [];
  if (rest === undefined) return undefined;
  const typed = rest.replace(REQUEST_NUMBERS, '');
  // Git puts any number that the change had inside the quotation marks, and a forge adds its own after them.
  const text = /^["'“`](.*)["'”`]$/.exec(typed)?.[1] ?? typed;
  const [turns, isFormal] = [verb.toLowerCase() === 'reapply' ? 2 : 1, colon !== undefined || text !== typed];
  return turns === 1 || text !== typed ? { text, turns, isFormal } : undefined;
}
