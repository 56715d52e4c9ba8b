import type { Span } from '../text/splice.js';

const TOKEN = /`+|\n[ \t]*(?=\n)/g;
const FENCE_LENGTH = 3;

/**
 * Where `text` is in backticks, the backticks included. As in Markdown, a run closes at the next run of its own
 * length, and only a fence of three or more goes past a blank line, so a stray backtick hides nothing.
 */
export function codeSpans(text: string): Span[] {
  if (!text.includes('`')) return [];
  const runs: (Span & { closedAt?: number })[] = [];
  const open = new Map<number, { closedAt?: number }>();
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    if (token.startsWith('\n')) {
      for (let length = 1; length < FENCE_LENGTH; length++) open.delete(length);
      continue;
    }
    const run = { start, end: start + token.length, closedAt: undefined };
    const previous = open.get(token.length);
    if (previous) previous.closedAt = run.end;
    open.set(token.length, run);
    runs.push(run);
  }
  const spans: Span[] = [];
  for (const { start, closedAt } of runs) {
    if (closedAt !== undefined && start >= (spans.at(-1)?.end ?? 0)) spans.push({ start, end: closedAt });
  }
  return spans;
}

/** `text` with what is in backticks blanked out by more backticks, so that offsets and lines stay. */
export function maskCode(text: string): string {
  let masked = '';
  for (const { start, end } of codeSpans(text)) {
    masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\n]/g, '`');
  }
  return masked + text.slice(masked.length);
}
