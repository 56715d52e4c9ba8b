import { codeSpans } from '../message/code-spans.js';
import { textBlocks } from '../notes/fences.js';
import type { Heading } from '../notes/headings.js';
import type { ReferenceFinder } from '../notes/references.js';

/** A line under or over a title. */
export const ADORNMENT = /^([=\-~^"'`#*+_.:])\1{2,}[ \t]*$/;
const LABEL = /^\.\. _[^:]+:[ \t]*$/;
const DECORATION = / ?<[^<>]*>|`_*|\*/g;
const MARKUP = /[\\`*|]|_(?![\p{L}\p{N}])/gu;
// A directive, a comment, a field, an option, a doctest or a list.
const BLOCK_START = /^(?:\.\.|:|-|>>>|[+•] |(?:\(?(?:\d+|[a-z#])[.)]) )/i;

/** The titles of a reStructuredText file. Each starts at its labels. Their levels go by the order of first use. */
export function findRstHeadings(text: string): Heading[] {
  const lines = Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g), ({ 0: whole, 1: line = '', index }) => ({
    line,
    start: index,
    end: index + whole.length,
  }));
  const lineAt = (index: number): string => lines[index]?.line ?? '';
  const styles: string[] = [];
  return lines.flatMap(({ line, end }, index) => {
    const title = lineAt(index - 1);
    if (!ADORNMENT.test(line) || title.trim() === '' || ADORNMENT.test(title)) return [];
    const isOverlined =
      lineAt(index - 2) === line &&
      lineAt(index - 3)
        .trim()
        .replace(LABEL, '') === '';
    if (!isOverlined && /^\s/.test(title)) return [];
    let first = index - (isOverlined ? 2 : 1);
    for (let above = first - 1; above >= 0 && lineAt(above).trim().replace(LABEL, '') === ''; above--)
      if (LABEL.test(lineAt(above))) first = above;
    const style = `${line.charAt(0)}${isOverlined}`;
    if (!styles.includes(style)) styles.push(style);
    const plain = title.replace(DECORATION, '').trim();
    return [{ level: styles.indexOf(style) + 1, text: plain, start: lines[first]?.start ?? 0, end }];
  });
}

export function escapeRst(text: string): string {
  return text.replace(MARKUP, '\\$&');
}

export function lineRst(text: string, find: ReferenceFinder): string {
  let written = '';
  let position = 0;
  for (const { start, end } of codeSpans(text)) {
    const code = text.slice(start, end).replace(/^`+|`+$/g, '');
    written += prose(text.slice(position, start), find);
    written += code.trim() && inline(`\`\`${code.trim().replace(/`{2,}/g, '`')}\`\``, text, start, end);
    position = end;
  }
  // Two colons at its end would announce a code block.
  const line = (written + prose(text.slice(position), find)).trim().replace(/::$/, ':\\:');
  return BLOCK_START.test(line) || ADORNMENT.test(line) ? `\\${line}` : line;
}

export function blockRst(text: string, find: ReferenceFinder): string {
  const blocks = textBlocks(text).map(({ code, lines }) => {
    if (code) return `::\n\n${lines.map((line) => line && `    ${line}`).join('\n')}`;
    // A list needs an empty line before it, and its items take no unindented further lines.
    const items = lines.join('\n').split(/\n(?= *[-*+] )/);
    const written = items.map((item) => {
      const [, marker = '', rest = ''] = /^\s*([-*+] )?(.*)$/s.exec(item) ?? [];
      return marker + lineRst(rest.replace(/\s+/g, ' '), find);
    });
    return written.join('\n\n');
  });
  return blocks.join('\n\n');
}

function prose(text: string, find: ReferenceFinder): string {
  let written = '';
  let position = 0;
  for (const { text: name, url, start, end, markup } of find(text)) {
    const reference = markup ?? (url && `\`${escapeRst(name)} <${url}>\`__`);
    if (!reference) continue;
    written += escapeRst(text.slice(position, start)) + inline(reference, text, start, end);
    position = end;
  }
  return written + escapeRst(text.slice(position));
}

/** Inline markup may not touch a word, and an escaped space parts the two unseen. */
function inline(markup: string, text: string, start: number, end: number): string {
  const before = /[^\s([{<'"/:-]/.test(text.charAt(start - 1)) ? '\\ ' : '';
  const after = /[^\s)\]}>'"/:.,;!?-]/.test(text.charAt(end)) ? '\\ ' : '';
  return before + markup + after;
}
