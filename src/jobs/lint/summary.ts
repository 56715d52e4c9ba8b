import conventional from '@commitlint/config-conventional';
import { USUAL_TYPES } from '../../core/message/slips.js';
import { fieldsAt } from '../../io/config/commitlint/layer.js';
import type { CommitlintConfig, RuleSetting } from '../../io/config/commitlint/load.js';

export interface CommitType {
  readonly name: string;
  readonly description?: string;
  readonly emoji?: string;
}

/** What the rules ask for, in the terms of someone who is about to write a message. */
export interface RuleSummary {
  /** The types that are allowed, or the usual ones where any is. */
  readonly types: readonly CommitType[];
  /** The scopes that are allowed. Empty where any is. */
  readonly scopes: readonly string[];
  readonly scope: 'required' | 'optional' | 'forbidden';
  /** In code points, and `Infinity` where there is no limit. */
  readonly maxLength: Readonly<Record<'header' | 'subject' | 'bodyLine' | 'footerLine', number>>;
}

export function summariseRules({ rules, typeNotes }: CommitlintConfig): RuleSummary {
  const inForce = (name: string): RuleSetting | undefined => (rules[name]?.[0] ? rules[name] : undefined);
  const listed = (name: string, when: RuleSetting[1]): string[] => {
    const [, condition, value] = inForce(name) ?? [];
    const list = Array.isArray(value) ? value : fieldsAt(value).scopes;
    return condition === when && Array.isArray(list) ? list.map(String) : [];
  };
  const limit = (name: string): number => Number(inForce(name)?.[2] ?? Number.POSITIVE_INFINITY);
  const describe = (name: string): CommitType => {
    const { description, emoji } = { ...fieldsAt(conventional.prompt.questions.type.enum, name), ...typeNotes[name] };
    return { name, description: asText(description), emoji: asText(emoji) };
  };

  const allowed = listed('type-enum', 'always');
  const types =
    allowed.length > 0 ? allowed : USUAL_TYPES.filter((type) => !listed('type-enum', 'never').includes(type));
  const scopeEmpty = inForce('scope-empty')?.[1];
  return {
    types: types.map(describe),
    scopes: listed('scope-enum', 'always'),
    scope: scopeEmpty ? (scopeEmpty === 'never' ? 'required' : 'forbidden') : 'optional',
    maxLength: {
      header: limit('header-max-length'),
      subject: limit('subject-max-length'),
      bodyLine: limit('body-max-line-length'),
      footerLine: limit('footer-max-line-length'),
    },
  };
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
