import { parseMessage } from '../../core/message/parse.js';
import { type Parts, splitMessage } from '../lint/parts.js';
import type { Rules } from '../lint/rules.js';

/** What a header can be put together from, under a team's own `headerPattern` or the usual one. */
export interface HeaderForm {
  /** Without a type, the whole header is typed as the subject. */
  readonly hasType: boolean;
  readonly hasScope: boolean;
  readonly hasBang: boolean;
  /** What stands before the subject. An emoji for a type mostly goes without a colon. */
  readonly separator: string;
}

/** Stands in for a subject that is not known yet. */
export const SAMPLE_SUBJECT = 'change it';

/** Tries each way of writing on the rules' own reader. */
export function findHeaderForm(rules: Rules): HeaderForm {
  const typeThatFits = (tail: string): string | undefined =>
    rules.types.map(({ name }) => name).find((type) => readsBack(type, tail, rules));
  // With no list of types, any pattern that starts with a word would seem to want one of the usual types there.
  const separators = rules.commitlint.rules['type-enum']?.[0] ? [': ', ' '] : [': '];
  // A pattern may insist on a scope.
  const separator = separators.find((each) => typeThatFits(each) ?? typeThatFits(`(a)${each}`));
  if (!separator) return { hasType: false, hasScope: false, hasBang: false, separator: ': ' };
  const fits = (part: string): boolean => typeThatFits(part + separator) !== undefined;
  return { hasType: true, hasScope: fits('(a)'), hasBang: fits('!') || fits('(a)!'), separator };
}

/** Whether the rules find `type` again, in a header that has `tail` between it and the subject. */
export function readsBack(type: string, tail: string, rules: Rules): boolean {
  const parts = partsOf(`${type}${tail}${SAMPLE_SUBJECT}`, rules);
  return parts.type === type && [SAMPLE_SUBJECT, null].includes(parts.subject);
}

export function partsOf(text: string, { commitlint }: Rules): Parts {
  return splitMessage(parseMessage(text), commitlint.parserOptions).parts;
}
