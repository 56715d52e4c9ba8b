export interface Replacement extends Span {
  readonly text: string;
}

export function replacing({ start, end }: Span, text: string): Replacement {
  return { start, end, text };
}

/** Changes those spans of `text`, and nothing else. Of replacements that overlap, the first is made. */
export function splice(text: string, replacements: readonly Replacement[]): string {
  let [result, done] = ['', 0];
  let last: Span | undefined;
  for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
    if (replacement.start < done || replacement.start === last?.start) continue;
    result += text.slice(done, replacement.start) + replacement.text;
    [done, last] = [replacement.end, replacement];
  }
  return result + text.slice(done);
}

/** A part of a text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function firstLine(text: string): string {
  const end = text.indexOf('\n');
  return end < 0 ? text : text.slice(0, end);
}
