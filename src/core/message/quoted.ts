import { maskCode } from './code-spans.js';

const MAY_QUOTE = /\n *(?:```|~~~|>|<(?:details|blockquote))/i;
const FENCE = /^ *(`{3,}(?!`)(?=[^`]*$)|~{3,})/;
const OPENS_TAG = /^ *<(?:details|blockquote)\b/i;
const TAG = /<(\/?)(?:details|blockquote)\b/gi;

/**
 * `text` with each line that quotes something blanked out, so that offsets and lines stay: fenced code, `>` quotes, and
 * the `<details>` in which bots paste another project's notes. A block that is never closed is a slip, and hides nothing.
 */
export function maskQuotedLines(text: string): string {
  if (!MAY_QUOTE.test(text)) return text;
  const lines = text.split('\n');
  const ends = blockEnds(lines);
  let end = 0;
  return lines
    .map((line, index) => {
      if (index > end) end = ends.get(index) ?? (/^ {0,3}>/.test(line) ? index : end);
      return index > 0 && index <= end ? '>'.repeat(line.length) : line;
    })
    .join('\n');
}

/** The same, and what is in backticks too: all that is left is what the author says. */
export function maskQuoted(text: string): string {
  return maskCode(maskQuotedLines(text));
}

/** For each line that may open a block, the line that would close it. */
function blockEnds(lines: readonly string[]): Map<number, number> {
  const ends = new Map<number, number>();
  const tags: (number | undefined)[] = [];
  let fences: { readonly run: string; readonly index: number }[] = [];
  for (const [index, line] of lines.entries()) {
    const run = FENCE.exec(line)?.[1];
    if (run) {
      const closes = (open: string): boolean => line.trim() === run && run.startsWith(open);
      for (const open of fences) if (closes(open.run)) ends.set(open.index, index);
      fences = [...fences.filter((open) => !closes(open.run)).slice(-8), { run, index }];
    }
    for (const [, slash] of line.includes('<') ? maskCode(line).matchAll(TAG) : []) {
      const opened = slash ? tags.pop() : void tags.push(OPENS_TAG.test(line) ? index : undefined);
      if (opened !== undefined) ends.set(opened, index);
    }
  }
  return ends;
}
