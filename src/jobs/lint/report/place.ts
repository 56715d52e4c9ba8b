import { firstLine } from '../../../core/text/splice.js';
import type { Problem, Verdict } from '../problem.js';

/** A verdict on a commit, or on a message that is none yet. */
export type Reported = Verdict & { readonly commit?: string };

export type Judged = Pick<Verdict, 'text' | 'problems'>;

/** The line that a problem starts on. */
export interface Place {
  /** From 1. */
  readonly line: number;
  readonly text: string;
  /** The problem's offsets in `text`. */
  readonly start: number;
  readonly end: number;
}

export function placeOf(text: string, { span }: Problem): Place | undefined {
  if (!span) return undefined;
  const [from, to] = [lineStart(text, span.start), lineEnd(text, span.start)];
  const line = text.slice(0, from).split('\n').length;
  return { line, text: text.slice(from, to), start: span.start - from, end: Math.min(span.end, to) - from };
}

export function headerOf({ text }: Pick<Verdict, 'text'>): string {
  return firstLine(text);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}
