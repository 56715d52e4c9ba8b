import { splice } from '../../../core/text/splice.js';
import type { Problem, Repair, Verdict } from '../problem.js';

/** A verdict on a commit, or on a message that is none yet. */
export type Reported = Verdict & { readonly commit?: string };

export type Judged = Pick<Verdict, 'text' | 'problems'>;

export interface Correction {
  readonly line: string;
  readonly isGuess: boolean;
}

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

/** The line that a problem is on, as all of that line's repairs together would leave it. */
export function correctionOf({ text, problems }: Judged, { repair }: Problem): Correction | undefined {
  if (!repair) return undefined;
  const [from, to] = [lineStart(text, repair.start), lineEnd(text, repair.start)];
  const isOnLine = (other: Repair): boolean => other.start >= from && other.end <= to && !other.text.includes('\n');
  const repairs = isOnLine(repair) ? problems.flatMap((other) => other.repair ?? []).filter(isOnLine) : [repair];
  const edits = repairs.map((one) => narrowed(text, one));
  return { line: splice(text.slice(0, to), edits).slice(from), isGuess: repairs.some(({ kind }) => kind === 'guess') };
}

/** A repair without what it leaves as it is, so that it overlaps others only where it must. */
function narrowed(text: string, repair: Repair): Repair {
  let { start, end } = repair;
  let [first, last] = [0, repair.text.length];
  while (start < end && first < last && text[end - 1] === repair.text[last - 1]) [end, last] = [end - 1, last - 1];
  while (start < end && first < last && text[start] === repair.text[first]) [start, first] = [start + 1, first + 1];
  return { ...repair, start, end, text: repair.text.slice(first, last) };
}

export function headerOf({ text }: Pick<Verdict, 'text'>): string {
  return text.slice(0, lineEnd(text, 0));
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}
