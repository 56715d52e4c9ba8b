import * as v from 'valibot';
import { type Bump, isHigher } from '../../../../core/message/level.js';
import { carried, type Finding, lost } from '../finding.js';
import { glob, type HeaderGlobs, matchesType, titlePattern } from './header-pattern.js';

export const rulesSchema = v.array(v.record(v.string(), v.unknown()));

/** A release rule that the header alone can decide. */
interface Rule extends HeaderGlobs {
  readonly bump: Bump;
}

const headerRule = v.strictObject({
  release: v.union([v.picklist(['major', 'minor', 'patch']), v.literal(false), v.null()]),
  type: glob,
  scope: glob,
  subject: glob,
});

const DEFAULTS: readonly Rule[] = [
  { type: 'feat', bump: 'minor' },
  { type: 'fix', bump: 'patch' },
  { type: 'perf', bump: 'patch' },
];

export function* translateRules(written: v.InferOutput<typeof rulesSchema>): Generator<Finding> {
  const rules: Rule[] = [];
  for (const rule of written) {
    const { breaking, revert, ...rest } = rule;
    if (breaking && rule.release === 'major') continue;
    const { success, output } = v.safeParse(headerRule, revert ? { type: 'revert', ...rest } : rest);
    const why = breaking ? 'a break is always a major.' : 'write it under "bump.patterns".';
    if (success && !breaking) rules.push({ ...output, bump: output.release || 'none' });
    else yield lost(`releaseRules ${JSON.stringify(rule)}`, why);
  }
  yield* asSettings(rules);
}

/**
 * There, any matching rule overrides the defaults, and `release: false` overrides the rules before it, but for a
 * major. Here the highest match wins. So a rule that a lower one can override becomes a pattern that excludes that one.
 */
function* asSettings(rules: readonly Rule[]): Generator<Finding> {
  const types = new Map<string, Bump>();
  const patterned: Rule[] = [];
  for (const rule of [...DEFAULTS, ...rules]) {
    const overriding = overridingRules(rule, rules);
    const type = plainType(rule);
    if (type && overriding.length === 0) {
      if (!DEFAULTS.includes(rule) && !isHigher(types.get(type) ?? 'none', rule.bump)) types.set(type, rule.bump);
      continue;
    }
    if (type && !types.has(type)) types.set(type, 'none');
    const neverApplies = type !== undefined && overriding.some((other) => plainType(other) === type);
    if (rule.bump === 'none' || neverApplies) continue;
    patterned.push(rule);
    yield carried('releaseRules', { bump: { patterns: { [rule.bump]: [titlePattern(rule, overriding)] } } });
  }
  if (types.size > 0) yield carried('releaseRules', { bump: { types: Object.fromEntries(types) } });
  if (patterned.length > 0)
    yield notePatterns(patterned.flatMap((rule) => plainType(rule) ?? []).filter((type) => types.get(type) === 'none'));
}

/** `silenced` are the types that now bump by a pattern alone. */
function notePatterns(silenced: readonly string[]): Finding {
  const moved = `, and stand in for what is now "none" under "bump.types": ${[...new Set(silenced)].join(', ')}`;
  return lost(
    'releaseRules',
    `those that ask for more than a type became regular expressions. They are under "bump.patterns"${silenced.length > 0 ? moved : ''}.`,
  );
}

function overridingRules(rule: Rule, rules: readonly Rule[]): Rule[] {
  // The type "revert" also stands for Git's own wording, which no pattern on a conventional header would match.
  if (rule.bump === 'major' || rule.bump === 'none' || plainType(rule) === 'revert') return [];
  const rivals = DEFAULTS.includes(rule)
    ? rules.filter(({ bump }) => isHigher(rule.bump, bump))
    : rules.slice(rules.indexOf(rule) + 1).filter(({ bump }) => bump === 'none');
  return rivals.filter((other) => !isWord(rule.type) || matchesType(other, rule.type));
}

/** The type of a rule that asks for nothing else. */
function plainType({ type, scope, subject }: Rule): string | undefined {
  return isWord(type) && !scope && !subject ? type : undefined;
}

function isWord(type: string | undefined): type is string {
  return /^\w+$/.test(type ?? '');
}
