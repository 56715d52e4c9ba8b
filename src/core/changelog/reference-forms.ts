import { literalPattern } from '../text/version-pattern.js';
import { DEFINITION } from './blocks.js';

/** How a file writes a number, a hash or a person's handle: one of its own, to be copied with another in its place. */
export interface Form {
  readonly kind: 'number' | 'hash' | 'author';
  readonly id: string;
  readonly text: string;
  /** The line elsewhere in the file that gives the link's address. */
  readonly definition?: string;
}

const CANDIDATE = new RegExp(
  [
    /``.{1,200}?``/,
    /\[(?<label>[^[\]]{1,60})\](?:\((?<url>[^()\s]+)\)|\[\]|(?![[(]))/,
    /(?::[\w-]{2,12}:|\{\w{2,12}\})`(?<role>[#\w]{1,40})`/,
    /`(?<quoted>[^`<\s][^`<]{0,60}?)(?: <[^<>]+>)?`_{0,2}/,
    /https?:\/\/[^\s()]+\/(?:pulls?|issues|merge_requests)\/(?<address>\d+)\b/,
    /(?<![\w/&#@.-])(?<bare>(?:GH-|[#!])\d+|@[\w-]+(?:\[bot\])?(?![\w/.-])|(?=[a-f]*[\d):])[\da-f]{7,40})(?!\w)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** An entry's text with `<number>`, `<hash>` and `<author>` in place of its references, and those references in order. */
export function findForms(entry: string, definitions: ReadonlyMap<string, string>): { pattern: string; forms: Form[] } {
  const forms: Form[] = [];
  const pattern = entry.replace(/<(?=\w+>)/g, '< ').replace(CANDIDATE, (text: string, ...rest) => {
    const { label, url, role, quoted, address, bare } = rest.at(-1) as Record<string, string | undefined>;
    const name = label ?? quoted ?? bare ?? `#${role ?? address ?? ''}`;
    const known = identify(name.replace(/[`\\]/g, ''), url !== undefined);
    if (!known) return text;
    forms.push({ ...known, text, definition: url ? undefined : definitions.get(name) });
    return `<${known.kind}>`;
  });
  return { pattern, forms };
}

/** The lines that give the address of a link, by its label. */
export function findDefinitions(text: string): Map<string, string> {
  const lines = (text.match(/^(?:\[|\.\. _).{1,500}$/gm) ?? []).filter((line) => DEFINITION.test(line));
  return new Map(lines.map((line) => [/^(?:\[|\.\. _)`?(.*?)[\]`]?: /.exec(line)?.[1] ?? '', line]));
}

/** `text`, which is the form's own or its definition, about `id`. A hash keeps each length that it has there. */
export function copied({ kind, id: old }: Form, text: string, id: string): string {
  if (kind === 'hash') return text.replace(new RegExp(`${old}[\\da-f]*`, 'g'), ({ length }) => id.slice(0, length));
  // The number may be a part of the repository's name too, where a slash follows it.
  return text.replace(new RegExp(`(?<![a-z\\d])${literalPattern(old)}(?![\\w-]|/\\w|\\.\\w)`, 'gi'), id);
}

function identify(name: string, isLink: boolean): Pick<Form, 'kind' | 'id'> | undefined {
  if (/^[\da-f]{7,40}$/.test(name)) return { kind: 'hash', id: name };
  if (/^@[\w-]+(?:\[bot\])?$/.test(name)) return { kind: 'author', id: name.slice(1) };
  const [, sign, number] = /^((?:PR|MR|GH|issue)? ?[-#!]?)(\d+)$/i.exec(name) ?? [];
  return number && (sign || isLink) ? { kind: 'number', id: number } : undefined;
}
