import { leadingEmoji } from '../../core/message/header.js';
import { typeSlip } from '../../core/message/header-slips.js';
import { nearest } from '../../core/text/nearest.js';
import type { Span } from '../../core/text/splice.js';
import { firstLine } from '../../core/text/splice.js';
import type { Parts } from './parts.js';
import type { Problem, Repair } from './problem.js';
import type { Rules } from './rules.js';

type PartName = Exclude<keyof Parts, 'raw'>;

/** The part of the message that a rule is about, and the rule's own setting. */
interface Subject extends Span {
  readonly part: PartName;
  readonly text: string;
  readonly when?: string;
  readonly value?: unknown;
}

type Detail = Partial<Pick<Problem, 'message' | 'span' | 'repair' | 'advice'>>;

/** By what follows the part in a rule's name. */
const DETAILS: Readonly<Record<string, (subject: Subject, parts: Parts, rules: Rules) => Detail>> = {
  enum: unknownWord,
  case: wrongCase,
  trim: (subject) => ({ repair: replace(subject, subject.text.trim()) }),
  'full-stop': fullStop,
  'leading-blank': leadingBlank,
  'max-length': ({ text, start, end, value }) => ({ span: { start: start + offsetOf(text, Number(value)), end } }),
  'max-line-length': longLine,
};

/** commitlint only says what is wrong. This adds where, and what to write there. */
export function locateProblem(problem: Problem, parts: Parts, rules: Rules): Problem {
  const [, name, aspect = ''] = /^(type|scope|subject|header|body|footer)-(.*)$/.exec(problem.name) ?? [];
  if (!name || problem.name in rules.commitlint.pluginRules) return problem;
  const part = name as PartName;
  const text = parts[part];
  if (!text) return part === 'body' || part === 'footer' ? problem : { ...problem, span: spanOf('header', parts) };
  const span = spanOf(part, parts);
  const [, when, value] = rules.commitlint.rules[problem.name] ?? [];
  return { ...problem, span, ...DETAILS[aspect]?.({ ...span, part, text, when, value }, parts, rules) };
}

function spanOf(part: PartName, parts: Parts): Span {
  const { raw, header, type } = parts;
  const text = parts[part] ?? '';
  const afterEmoji = leadingEmoji(header).length;
  const starts = {
    header: () => 0,
    type: () => header.indexOf(text, header.includes(text, afterEmoji) ? afterEmoji : 0),
    scope: () => header.indexOf(text, header.includes(`${type}(${text}`) ? header.indexOf('(') : 0),
    subject: () => header.lastIndexOf(text),
    body: () => raw.indexOf(text, header.length),
    footer: () => raw.lastIndexOf(text),
  };
  const start = starts[part]();
  return { start, end: start + text.length };
}

function unknownWord(subject: Subject, { header }: Parts, { types, scopes }: Rules): Detail {
  const { part, text, when } = subject;
  if (when === 'never') return {};
  const known = part === 'type' ? types.map(({ name }) => name) : scopes;
  const message = `"${text}" is not a ${part}${part === 'scope' ? ' of this project' : ''}`;
  const sameLetters = known.find((word) => word.toLowerCase() === text.toLowerCase());
  if (sameLetters) return { message: `the ${part} is spelt "${sameLetters}"`, repair: replace(subject, sameLetters) };
  const meant = part === 'type' ? typeSlip(header, text, known)?.replacement : nearest(text, known);
  return {
    message,
    repair: meant ? replace(subject, meant, 'guess') : undefined,
    advice: `Use one of: ${known.join(', ')}.`,
  };
}

function wrongCase(subject: Subject): Detail {
  const { part, text, when, value } = subject;
  const cases = [value].flat();
  const [first = '', ...rest] = text;
  const isWord = part === 'type' || part === 'scope';
  if (when === 'always' && cases.includes('sentence-case'))
    return { repair: replace(subject, first.toUpperCase() + rest.join('')) };
  if (when === 'always' && cases.includes('upper-case'))
    return { repair: replace(subject, text.toUpperCase(), isWord ? 'tidy' : 'guess') };
  if (isWord)
    return when === 'always' && cases.includes('lower-case') ? { repair: replace(subject, text.toLowerCase()) } : {};
  // Only a plain first word can be lowered: "API" and "GitHub" are names.
  if (!/^\p{Lu}\p{Ll}*(?![\p{L}\d])/u.test(text)) {
    return when === 'never' ? { advice: 'Start with a word in lower case, or put a name in `backticks`.' } : {};
  }
  const message = when === 'never' && cases.includes('sentence-case') && `the ${part} must not start with a capital`;
  return { ...(message && { message }), repair: replace(subject, first.toLowerCase() + rest.join('')) };
}

function fullStop({ text, end, when, value }: Subject): Detail {
  const stop = typeof value === 'string' ? value : '.';
  if (when === 'always') return { repair: { start: end, end, text: stop, kind: 'tidy' } };
  const span = { start: end - text.length + text.slice(0, -stop.length).trimEnd().length, end };
  return text.endsWith(stop) && text !== stop ? { span, repair: replace(span, '') } : {};
}

function leadingBlank({ text, start, when }: Subject): Detail {
  const span = { start, end: start + firstLine(text).length };
  return when === 'always' ? { span, repair: { start, end: start, text: '\n', kind: 'tidy' } } : { span };
}

function longLine({ part, text, start, value }: Subject): Detail {
  const limit = Number(value);
  let at = start;
  for (const line of text.split('\n')) {
    const over = offsetOf(line, limit);
    if (over < line.length && !/\bhttps?:\/\/\S/.test(line)) {
      const span = { start: at + over, end: at + line.length };
      // Prose is wrapped before a word, never before a "#" that Git would take for a comment. Code is left alone.
      const room = part === 'body' && !/^\s|^[-*] /.test(line) ? line.slice(0, over + 2) : '';
      const space = /^.*\S(?= \p{L})/u.exec(room)?.[0].length;
      return { span, repair: space ? replace({ start: at + space, end: at + space + 1 }, '\n') : undefined };
    }
    at += line.length + 1;
  }
  return {};
}

function offsetOf(text: string, codePoints: number): number {
  return [...text.slice(0, codePoints * 2)].slice(0, codePoints).join('').length;
}

function replace({ start, end }: Span, text: string, kind: Repair['kind'] = 'tidy'): Repair {
  return { start, end, text, kind };
}
