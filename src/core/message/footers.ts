import { maskQuotedLines } from './quoted.js';

export interface Footer {
  readonly token: string;
  /** What follows `Token: `, with any further lines. The value of `Token #12` is `#12`. */
  readonly value: string;
  /** The line of the message that it starts on. The header is line 0. */
  readonly line: number;
}

const BREAKING = /^(BREAKING[ -]CHANGE):/;
const TOKEN = /^([a-z][\w-]*)(?:: | (?=#))/i;
const MAY_HAVE_TOKEN = /\n(?:BREAKING[ -]CHANGE:|[a-z][\w-]*(?:: | #))/i;

export function isBreakingToken(token: string): boolean {
  return token === 'BREAKING CHANGE' || token === 'BREAKING-CHANGE';
}

/** Footers start at a paragraph that opens with a token, or at a breaking token on any line. Quoted text starts none. */
export function parseFooters(message: string): Footer[] {
  if (!MAY_HAVE_TOKEN.test(message)) return [];
  const lines = message.split('\n');
  const found: { token: string; line: number; text: string[] }[] = [];
  const said = maskQuotedLines(message).split('\n');
  for (let line = 1; line < lines.length; line++) {
    const text = lines[line] ?? '';
    const mayStart = found.length > 0 || lines[line - 1]?.trim() === '';
    const own = said[line] ?? '';
    const { 0: prefix, 1: token } = BREAKING.exec(own) ?? (mayStart ? TOKEN.exec(own) : null) ?? [];
    if (prefix && token) found.push({ token, line, text: [text.slice(prefix.length)] });
    else found.at(-1)?.text.push(text);
  }
  return found.map(({ token, line, text }) => ({ token, value: text.join('\n').trim(), line }));
}

/** The text of a header that is itself a breaking token, as in `BREAKING CHANGE: drop the cache`. */
export function breakingHeader(header: string): string | undefined {
  const prefix = BREAKING.exec(header)?.[0];
  return prefix && header.slice(prefix.length).trim();
}
