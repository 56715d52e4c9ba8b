import { blockMarkdown, escapeText, lineMarkdown } from '../notes/escape.js';
import { findHeadings, type Heading } from '../notes/headings.js';
import type { ReferenceFinder } from '../notes/references.js';
import { blockRst, escapeRst, findRstHeadings, lineRst } from './rst.js';

/** What differs between the languages that changelogs are written in. */
export interface Markup {
  readonly name: 'markdown' | 'rst';
  readonly findHeadings: (text: string) => Heading[];
  /** A name, such as a scope, as exactly that text. */
  readonly escape: (text: string) => string;
  /** One line of a message. Its code spans stay code. */
  readonly line: (text: string, find: ReferenceFinder) => string;
  /** Several lines of a message. Its paragraphs, lists and code blocks stay too. */
  readonly block: (text: string, find: ReferenceFinder) => string;
}

const MARKDOWN: Markup = {
  name: 'markdown',
  findHeadings,
  escape: escapeText,
  line: lineMarkdown,
  block: blockMarkdown,
};

const RST: Markup = { name: 'rst', findHeadings: findRstHeadings, escape: escapeRst, line: lineRst, block: blockRst };

/** A name such as `CHANGES` or `NEWS.txt` does not tell, but a directive or an underline that Markdown lacks does. */
export function markupOf(path: string, text: string): Markup {
  if (/\.(?:mdx?|markdown)$/i.test(path)) return MARKDOWN;
  return /\.re?st$/i.test(path) || /^\.\. (?:_|[\w-]+::)|^[\^+]{4,}\r?$/m.test(text) ? RST : MARKDOWN;
}
