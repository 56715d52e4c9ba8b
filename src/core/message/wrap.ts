// At the start of a line these would become a comment, a list item, a footer, or a slip of a break or a marker.
const MEANS_MORE_AT_LINE_START = /^(?:[#*-]|breaking\b|semver\b|[\w-]+(?::(?: |$)| #))/i;
const ENDS_INSIDE_A_MARKER = /\+semver:$/i;
const LIST_MARK = /^ *(?:[*-] |\d{1,3}[.)] )?/;
const CONTEXT = 80;
// What `git log` shows whole in 80 columns.
const USUAL_WIDTH = 72;

/** Breaks each line that is longer than `limit` at spaces, but never where that would change what the text declares. */
export function wrapLines(text: string, limit: number): string {
  return text
    .split('\n')
    .flatMap((line) => (line.length > limit ? wrapLine(line, Math.min(limit, USUAL_WIDTH)) : line))
    .join('\n');
}

function wrapLine(line: string, width: number): string[] {
  const mark = LIST_MARK.exec(line)?.[0] ?? '';
  const indent = ' '.repeat(mark.length);
  const lines: string[] = [];
  let start = 0;
  let fitting: { end: number; next: number } | undefined;
  const breakBefore = (end: number): void => {
    const prefix = start > 0 ? indent : '';
    if (!fitting || prefix.length + end - start <= width) return;
    lines.push(prefix + line.slice(start, fitting.end));
    start = fitting.next;
  };
  for (const { 0: gap, index: end } of line.matchAll(/ +/g)) {
    const next = end + gap.length;
    if (end < mark.length || next === line.length || !mayBreak(line, end, next)) continue;
    breakBefore(end);
    fitting = { end, next };
  }
  breakBefore(line.length);
  return [...lines, (start > 0 ? indent : '') + line.slice(start)];
}

function mayBreak(line: string, end: number, next: number): boolean {
  const [before, after] = [line.slice(Math.max(0, end - CONTEXT), end), line.slice(next, next + CONTEXT)];
  return !MEANS_MORE_AT_LINE_START.test(after) && !ENDS_INSIDE_A_MARKER.test(before);
}
