import { codeSpans } from '../message/code-spans.js';
import { textBlocks } from './fences.js';
import type { ReferenceFinder } from './references.js';

// Only what Markdown would act on, as the notes are also read as plain text in a tag.
const MARKUP = /[\\`*[\]<~]|&(?=#?\w{1,32};)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
// Not every forge takes a backslash before these two.
const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '&': '&amp;' };
const ADDRESS = /(https?:\/\/[\w-][^\s<>`"[\]()\\]*[\w/=])/;
const ENDS_A_LINK = /[()<>\\`]/g;
// A heading, a quote, a rule, or a command to the log of GitHub Actions.
const BLOCK_START = /^(?:#{1,6}(?!\S)|>|::|[-=|:][-=|: \t]*$)/;
const LIST_MARKER = /^(?:[-+*]|\d{1,9}[.)])(?:[ \t]+|$)/;

/** Text as Markdown that shows exactly that text, inside a line. */
export function escapeText(text: string): string {
  // Most texts have none of these, and the whole pattern is slow to make.
  if (!/[\\`*[\]<~&_]/.test(text)) return text;
  return text.replace(MARKUP, (character) => ENTITIES[character] ?? `\\${character}`);
}

export function link(text: string, url: string | null): string {
  if (!url) return escapeText(text);
  const encoded = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return `[${escapeText(text)}](${url.search(ENDS_A_LINK) < 0 ? url : url.replace(ENDS_A_LINK, encoded)})`;
}

/** One line of a message as Markdown: code spans stay, addresses and references become links, and all else is text. */
export function lineMarkdown(text: string, find: ReferenceFinder): string {
  let markdown = '';
  let position = 0;
  for (const { start, end } of codeSpans(text)) {
    markdown += prose(text.slice(position, start), find) + text.slice(start, end);
    position = end;
  }
  return asParagraph(markdown + prose(text.slice(position), find));
}

/** Several lines of a message as Markdown. Paragraphs, lists and fenced code stay too. */
export function blockMarkdown(text: string, find: ReferenceFinder): string {
  const blocks = textBlocks(text);
  return blocks.map(({ code, lines }) => (code ? fenced(lines, code.language) : paragraph(lines, find))).join('\n\n');
}

function prose(spaced: string, find: ReferenceFinder): string {
  const text = spaced.replace(/[ \t]{2,}|\t/g, ' ');
  if (!text.includes('://')) return withLinks(text, find);
  const parts = text.split(ADDRESS);
  return parts.map((part, index) => (index % 2 === 1 ? `<${part}>` : withLinks(part, find))).join('');
}

function withLinks(text: string, find: ReferenceFinder): string {
  let markdown = '';
  let position = 0;
  for (const { text: name, url, start, end, markup } of find(text)) {
    if (!url && !markup) continue;
    // An exclamation mark before a link would make it an image.
    markdown += escapeText(text.slice(position, start)).replace(/!$/, '\\!') + (markup ?? link(name, url));
    position = end;
  }
  return markdown + escapeText(text.slice(position));
}

/** Keeps a line's first characters from starting anything but a paragraph. */
function asParagraph(markdown: string): string {
  const line = markdown.trim();
  return BLOCK_START.test(line) || LIST_MARKER.test(line) ? line.replace(/\D/, '\\$&') : line;
}

function paragraph(lines: readonly string[], find: ReferenceFinder): string {
  // Laid out as Prettier would: one kind of bullet, an empty line before a list, and an item's further lines set in.
  let indent: string | undefined;
  return unwrapCodeSpans(lines.join('\n'))
    .split('\n')
    .map((line, index) => {
      const text = line.trim();
      const marker = text.includes(' ') ? (LIST_MARKER.exec(text)?.[0] ?? '') : '';
      const written = lineMarkdown(text.slice(marker.length), find);
      if (!marker) return (indent ?? '') + written;
      const bullet = `${marker.trim().replace(/[*+]/, '-').replace(')', '.')} `;
      const gap = index > 0 && indent === undefined ? '\n' : '';
      indent = ' '.repeat(bullet.length);
      return gap + bullet + written;
    })
    .join('\n');
}

/** A line end inside a code span reads as a space, but what starts the next line could end the paragraph. */
function unwrapCodeSpans(text: string): string {
  let unwrapped = '';
  for (const { start, end } of codeSpans(text)) {
    unwrapped += text.slice(unwrapped.length, start) + text.slice(start, end).replaceAll('\n', ' ');
  }
  return unwrapped + text.slice(unwrapped.length);
}

/** The fence is made anew, longer than any run inside, so that it closes where it should. */
function fenced(code: readonly string[], language: string): string {
  const longest = (code.join('\n').match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const run = '`'.repeat(longest + 1);
  return [run + language, ...code, run].join('\n');
}
