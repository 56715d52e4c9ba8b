import { nearest } from '../text/nearest.js';
import { maskQuoted } from './quoted.js';
import type { Slip } from './slip.js';

const TOKEN = 'BREAKING CHANGE';
const CANDIDATE = /^ {0,3}(?:\*\*)?[bB].*/gm;
const RIGHT = /^BREAKING[ -]CHANGE:/;
// A few words and a colon, perhaps in Markdown's bold. Or, with no colon, the token in capitals.
const WITH_COLON = /^ {0,3}(?:\*\*)?(b[a-z _-]{7,18}?)(?:\*\*)? ?[:\uff1a](?:\*\*)?/i;
const IN_CAPITALS = /^(BREAKING[ _-]CHANGES?)(?: -|(?= |$))/;
// Pull-request templates ask the question, and this is the usual answer.
const DENIED = /^\s{0,8}(?:none|no|n\/a)\.?[ \t]*(?:\n|$)/i;

/** The lines that start with something like a breaking token, but not with one. */
export function breakingSlips(text: string): Slip[] {
  if (text.search(CANDIDATE) < 0) return [];
  return Array.from(maskQuoted(text).matchAll(CANDIDATE)).flatMap(({ 0: line, index: start }) => {
    const [written, words = ''] = (!RIGHT.test(line) && (WITH_COLON.exec(line) ?? IN_CAPITALS.exec(line))) || [];
    if (!written || !isLikeToken(words)) return [];
    const end = start + written.length;
    if (DENIED.test(text.slice(end, end + 24))) return [];
    const message = `"${written.trim()}" is not the breaking token, so it would not declare a break`;
    const certain = /[:\uff1a]/.test(written) && words.toLowerCase() !== 'breaking';
    return { rule: 'breaking-footer', message, start, end, replacement: `${TOKEN}:`, certain };
  });
}

function isLikeToken(words: string): boolean {
  if (words === 'BREAKING' || words === 'Breaking') return true;
  const [, first = '', second = ''] = /^(.+?)[ _-]*(c[a-z]+)$/i.exec(words) ?? [];
  return Boolean(nearest(first, ['breaking']) && nearest(second.replace(/s$/i, ''), ['change']));
}
