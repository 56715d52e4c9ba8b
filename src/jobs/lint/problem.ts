import type { Span } from '../../core/text/splice.js';

/** New text for a part of the message. */
export interface Repair extends Span {
  readonly text: string;
  /**
   * `tidy` leaves the meaning alone, and `spelling` makes the message say what its author plainly declared.
   * A `guess` is shown, and never applied.
   */
  readonly kind: 'tidy' | 'spelling' | 'guess';
}

/** A whole line of the message, as it would pass. */
export interface Correction {
  readonly line: string;
  readonly isGuess: boolean;
}

export interface Problem {
  /** The rule's name. */
  readonly name: string;
  readonly level: 'error' | 'warning';
  readonly message: string;
  /** Where it is in the verdict's `text`. Undefined where it is about the message as a whole. */
  readonly span?: Span;
  readonly repair?: Repair;
  readonly correction?: Correction;
  /** What to write, where there is no correction to show. */
  readonly advice?: string;
}

export interface Verdict {
  /** The message that was judged. */
  readonly text: string;
  /** Whether there is no error. Warnings leave a message valid. */
  readonly valid: boolean;
  readonly problems: readonly Problem[];
}

/** A problem that has yet to get its level from the configuration. */
export type Finding = Omit<Problem, 'level'>;

export function verdictOf(text: string, problems: readonly Problem[]): Verdict {
  if (problems.length === 0) return { text, valid: true, problems };
  const inOrder = problems.toSorted((a, b) => (a.span?.start ?? text.length) - (b.span?.start ?? text.length));
  return { text, valid: problems.every(({ level }) => level !== 'error'), problems: inOrder };
}

export function applyRepair(text: string, { start, end, text: replacement }: Repair): string {
  return text.slice(0, start) + replacement + text.slice(end);
}
