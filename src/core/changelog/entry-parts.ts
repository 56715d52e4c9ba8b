import { USUAL_TYPES } from '../message/slips.js';
import { type Block, BULLET } from './blocks.js';
import { type Form, findForms } from './reference-forms.js';

/** An entry of a changelog, taken apart. */
export interface EntryParts {
  readonly block: Block;
  /** With the spaces around it. */
  readonly bullet: string;
  /** What stands around the words, as in `<text> (<number>) (<hash>)`. Undefined where it is an odd one. */
  readonly layout?: string;
  /** The pull request, commit and author of the layout. */
  readonly forms: readonly Form[];
  readonly closes?: Closes;
  /** As in `**<scope>:** `. */
  readonly scopeForm?: string;
  /** Where it starts like a commit's header, as in `fix(api): `. */
  readonly type?: string;
  /** As in `**<TYPE>**`, whose letter case is that of the type. */
  readonly typeForm?: string;
  readonly marker?: Marker;
  readonly scope: string;
  readonly subject: string;
}

/** How the issues that a change closes are named. */
export interface Closes {
  readonly words: string;
  readonly separator?: string;
  readonly form?: Form;
  /** Before the other references, and not after them. */
  readonly isFirst: boolean;
}

/** What marks a break within its entry. */
export interface Marker {
  readonly text: string;
  readonly isBeforeScope: boolean;
}

const ANY = '<(?:number|hash|author)>';
const WORD = '\\b(?:[Cc]loses|[Ff]ixes|[Rr]efs|by|in|[Tt]hanks(?: to)?)\\b';
const PREFIX = new RegExp(`^[[(]?<(?:number|hash)>(?:[[\\]()!:,\\s-]|${ANY}|Thanks)*(?<=\\s)`);
const SUFFIX = new RegExp(`(?:[\\s([,|–—-]|${WORD})*${ANY}(?:[\\s()[\\],.;!|–—-]|${WORD}|${ANY})*$`);
const CLOSES = /(, (?:closes|fixes|refs) )<number>(?:(,? )<number>)*/i;
const NAME_AFTER_REFERENCE = /(?<=<(?:number|hash)>\)? (?:by|-) )[^<>()]{1,60}$/;
const NAME_THANKED = /(?<=<(?:number|hash)> Thanks )[^<>!]{1,60}(?=! - )/;
const NAME_AT_END = /(?<= by )(?!.* by )[^\s<>()]+(?: [^\s<>()]+){0,3}$/;
const MARKER =
  /^(?:\[\*\*breaking\*\*\]|⚠️?|💥|\*\*breaking[ a-z]*:?\*\*:?|!\[breaking\]\(\S+\)|\[breaking\]|breaking:) +/i;
const TYPED = new RegExp(`^(\\*\\*|)(${USUAL_TYPES.join('|')})\\1(?:\\(([^)]*)\\))?!?: `, 'i');
const SCOPE = /^([([]?[*_]{1,2}[([]?|[([]|)([\w@][\w@/.,$ -]{0,40}?)([)\]]?:?[*_]{0,2}[)\]]?:? )(?<=[)\]:].{1,3})/;

/** The first paragraph of an entry, without its bullet and without any list below it. */
function entryText({ lines }: Block): string {
  const end = lines.findIndex((line, index) => index > 0 && (line === '' || BULLET.test(line.trimStart())));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) => line.trim())
    .join(' ')
    .replace(BULLET, '')
    .slice(0, 2000);
}

export function endsInName(block: Block): boolean {
  return NAME_AT_END.test(entryText(block));
}

/** `isSigned` says that the file's entries end in "by" and a name, which one entry alone does not show. */
export function takeApart(block: Block, definitions: ReadonlyMap<string, string>, isSigned: boolean): EntryParts {
  const { pattern: found, forms: all } = findForms(entryText(block), definitions);
  const pattern = found
    .replace(isSigned ? NAME_AT_END : NAME_AFTER_REFERENCE, '<author>')
    .replace(NAME_THANKED, '<author>');
  const prefix = PREFIX.exec(pattern)?.[0] ?? '';
  const suffix = SUFFIX.exec(pattern.slice(prefix.length))?.[0] ?? '';
  const words = pattern.slice(prefix.length, pattern.length - suffix.length);
  const count = (text: string): number => text.match(new RegExp(ANY, 'g'))?.length ?? 0;
  const forms = all.toSpliced(count(prefix), count(words));
  const closing = CLOSES.exec(suffix);
  const issues = closing ? forms.splice(count(prefix + suffix.slice(0, closing.index)), count(closing[0])) : [];
  const layout = `${prefix}<text>${suffix.replace(CLOSES, '')}`;
  return {
    block,
    bullet: BULLET.exec(block.lines[0] ?? '')?.[0] ?? '- ',
    layout: isRegular(layout) ? layout : undefined,
    forms,
    closes: closing
      ? { words: closing[1] ?? '', separator: closing[2], form: issues[0], isFirst: closing.index === 0 }
      : undefined,
    ...wordingOf(words),
  };
}

/** Each reference once, in brackets that pair up, and not as a part of the sentence. */
function isRegular(layout: string): boolean {
  const isPaired = !/[()[\]]/.test(layout.replace(/\([^()]*\)/g, '').replace(/\[[^[\]]*\]/g, ''));
  return isPaired && !/<(number|hash|author)>.*<\1>|closes|fixes|refs|<text> in /i.test(layout);
}

function wordingOf(
  words: string,
): Pick<EntryParts, 'scopeForm' | 'type' | 'typeForm' | 'marker' | 'scope' | 'subject'> {
  const before = MARKER.exec(words)?.[0] ?? '';
  const scoped = words.slice(before.length);
  const found = TYPED.exec(scoped);
  // In lower case and in bold, it is a scope such as "docs".
  const typed = found?.[1] && /^[a-z]/.test(found[2] ?? '') ? null : found;
  const [, emphasis = '', type = '', scope] = typed ?? [];
  const cased = /^[a-z]/.test(type) ? '<type>' : /[a-z]/.test(type) ? '<Type>' : '<TYPE>';
  const [lead = '', opening = '', name = '', closing = ''] = (!typed && SCOPE.exec(scoped)) || [];
  const isScope = lead !== '' && (opening !== '' ? /[)\]*_]/.test(closing) : closing === ': ' && !name.includes(' '));
  const rest = scoped.slice(typed?.[0].length ?? (isScope ? lead.length : 0));
  const after = MARKER.exec(rest)?.[0] ?? '';
  return {
    scopeForm: isScope ? `${opening}<scope>${closing}` : undefined,
    type: type.toLowerCase() || undefined,
    typeForm: type ? emphasis + cased + emphasis : undefined,
    marker: before || after ? { text: before || after, isBeforeScope: before !== '' && isScope } : undefined,
    scope: scope ?? (isScope ? name : ''),
    subject: rest.slice(after.length),
  };
}
