import type { Span } from '../text/splice.js';
import { closesFence, opensFence } from './fences.js';

/** A heading of a Markdown text. It starts at the anchor on the line above it, where it has one. */
export interface Heading extends Span {
  readonly level: number;
  /** Without the addresses of its links, its HTML tags and its emphasis. */
  readonly text: string;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
const HASHES = /^ {0,3}(#{1,6})(?:[ \t]|(?=[[\dv]))/;
const UNDERLINE = /^ {0,3}(?:(=+)|-{2,})[ \t]*$/;
const ANCHOR = /^<a (?:name|id)=[^<>]*>(?:<\/a>)?\s*$/;
const FRONT_MATTER = /^---\r?\n\w[\w-]*:.*?\n---(?=\r?\n|$)/s;
const LIST_ITEM_OR_INDENTED = /^(?:[-*+] |\s)/;
const DECORATION = /\]\([^()]*\)|<[^<>]*>|[[\]*`\\]/g;

/** The headings of both of Markdown's kinds, but for those in code, comments and front matter. */
export function findHeadings(markdown: string): Heading[] {
  const headings: Heading[] = [];
  let anchor: Span | undefined;
  let above: Line | undefined;
  const add = (level: number, text: string, start: number, end: number): void => {
    const plain = text.replace(DECORATION, '').trim();
    headings.push({ level, text: plain, start: anchor?.end === start ? anchor.start : start, end });
  };
  for (const line of proseLines(markdown)) {
    const [prefix, hashes] = HASHES.exec(line.text) ?? [];
    const underline = above?.end === line.start ? UNDERLINE.exec(line.text) : null;
    if (prefix && hashes) add(hashes.length, line.text.slice(prefix.length), line.start, line.end);
    else if (above && underline) add(underline[1] ? 1 : 2, above.text, above.start, line.end);
    else if (ANCHOR.test(line.text)) anchor = line;
    else if (line.text.trim() === '' && anchor?.end === line.start) anchor = { start: anchor.start, end: line.end };
    above = hashes || underline || !line.text || LIST_ITEM_OR_INDENTED.test(line.text) ? undefined : line;
  }
  return headings;
}

/** Whether the first version in a heading is this one: 1.2.0 is not 11.2.0, 1.2.0-rc.1 or 1.2.0rc1. */
export function namesVersion({ text }: Heading, version: string): boolean {
  return /(?<![\d.])\d+\.\d+\.\d[\w-]*(?:\.[\w-]+)*/.exec(text)?.[0] === version;
}

interface Line extends Span {
  readonly text: string;
}

/** A fence or a comment that is never closed is a slip, and hides nothing. */
function* proseLines(markdown: string): Generator<Line> {
  const skipped = FRONT_MATTER.exec(markdown)?.[0].length ?? 0;
  let closes: ((text: string) => boolean) | undefined;
  let hidden: Line[] = [];
  for (const { 0: whole, 1: text = '', index: start } of markdown.matchAll(LINE)) {
    if (start < skipped) continue;
    const line = { text, start, end: start + whole.length };
    if (!closes) {
      closes = opensBlock(text);
      if (!closes) yield line;
    } else if (closes(text)) {
      closes = undefined;
      hidden = [];
    } else {
      hidden.push(line);
    }
  }
  yield* hidden;
}

/** Where a line opens code or a comment, the test for the line that ends it. */
function opensBlock(text: string): ((text: string) => boolean) | undefined {
  const fence = opensFence(text);
  if (fence) return (line) => closesFence(line, fence);
  return text.trimStart().startsWith('<!--') && !text.includes('-->') ? (line) => line.includes('-->') : undefined;
}
