import { closesFence, type Fence, opensFence } from '../notes/fences.js';
import type { Section } from './sections.js';

/** A group's title, an item of a list, or a line of anything else. */
export interface Block {
  readonly kind: 'title' | 'entry' | 'prose';
  readonly lines: readonly string[];
  /** How many empty lines stand before it. */
  readonly gap: number;
  /** The plain title of the group that it opens or stands in. */
  readonly title?: string;
}

/** A section, taken apart to be learnt from. Its line ends are LF. */
export interface Example {
  readonly version?: string;
  /** With its anchor and its underline. */
  readonly heading: string;
  readonly blocks: readonly Block[];
  /** How many empty lines part it from the next section. Undefined for the last of the file. */
  readonly gapAfter?: number;
}

export const BULLET = /^ {0,4}[-*+•][ \t]+(?=\S)/;
export const RULE = /^ {0,3}([-*_=])(?: *\1){2,} *$/;
export const DEFINITION = /^(?:\[[^\]]+\]|\.\. _[^:]+): +\S/;
const TITLE_LINE = /^(?:(\*\*|__)[^*_]{2,40}\1:?|\p{L}[^.:]{1,30}:)$/u;
const LONGEST_LINE = 2000;

export function readExample(text: string, { heading, version, inner, end }: Section): Example {
  const linesOf = (from: number, to: number): string[] =>
    (text.slice(from, to).match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []).map((line) =>
      line.slice(0, LONGEST_LINE).trimEnd(),
    );
  const blocks: Block[] = [];
  let [position, gap] = [heading.end, 0];
  for (const title of inner) {
    gap = addBlocks(blocks, linesOf(position, title.start), false);
    blocks.push({ kind: 'title', lines: linesOf(title.start, title.end), gap, title: title.text });
    position = title.end;
  }
  gap = addBlocks(blocks, linesOf(position, end), inner.length === 0);
  const gapAfter = end < text.length ? gap : undefined;
  return { version, heading: linesOf(heading.start, heading.end).join('\n'), blocks, gapAfter };
}

/** Gives the number of empty lines at the end. Where a section has no headings, a bold line may serve as one. */
function addBlocks(blocks: Block[], lines: readonly string[], hasTitleLines: boolean): number {
  let [gap, indent] = [0, 0];
  let entry: string[] | undefined;
  let fence: Fence | undefined;
  for (const [index, line] of lines.entries()) {
    const isCode = fence !== undefined || opensFence(line) !== undefined;
    fence = fence ? (closesFence(line, fence) ? undefined : fence) : opensFence(line);
    if (line === '') {
      gap++;
      continue;
    }
    const depth = line.search(/\S/);
    const isItem = !isCode && BULLET.test(line) && !RULE.test(line);
    const isLazy = gap === 0 && !isItem && ![RULE, DEFINITION, TITLE_LINE].some((kind) => kind.test(line));
    const title = blocks.at(-1)?.title;
    if (entry && (depth > indent || isLazy)) {
      entry.push(...(gap > 0 ? ['', line] : [line]));
    } else if (isItem) {
      [entry, indent] = [[line], depth];
      blocks.push({ kind: 'entry', lines: entry, gap, title });
    } else if (hasTitleLines && TITLE_LINE.test(line) && BULLET.test(lines[index + 1] || (lines[index + 2] ?? ''))) {
      entry = undefined;
      blocks.push({ kind: 'title', lines: [line], gap, title: line.replace(/\*\*|__/g, '') });
    } else {
      entry = undefined;
      if (!isCode) blocks.push({ kind: 'prose', lines: [line], gap, title });
    }
    gap = 0;
  }
  return gap;
}
