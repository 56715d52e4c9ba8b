import { structuredPatch } from 'diff';

const CONTEXT = 2;

/** The hunks of a unified diff from one text to another, a line each. */
export function diffLines(before: string, after: string): string[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  // A diff takes time by the square of a long insertion unless what the texts share at both ends is cut off first.
  const start = Math.max(0, sharedStart(old, now) - CONTEXT);
  const end = Math.max(0, sharedStart(old.slice(start).reverse(), now.slice(start).reverse()) - CONTEXT);
  const middle = (lines: readonly string[]): string => lines.slice(start, lines.length - end).join('');
  const { hunks } = structuredPatch('', '', middle(old), middle(now), '', '', { context: CONTEXT });
  const span = (first: number, count: number): string => `${start + first - (count === 0 ? 1 : 0)},${count}`;
  return hunks.flatMap((hunk) => [
    `@@ -${span(hunk.oldStart, hunk.oldLines)} +${span(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines.map((line) => line.replace(/\r$/, '')),
  ]);
}

function linesOf(text: string): string[] {
  return text ? text.split(/(?<=\n)/) : [];
}

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const differing = a.findIndex((line, at) => line !== b[at]);
  return differing < 0 ? a.length : differing;
}
