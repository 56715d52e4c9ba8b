import builtInRules from '@commitlint/rules';
import { invalidConfig } from '../../core/errors/config.js';
import { causeOf } from '../../core/errors/error.js';
import { breakingHeader } from '../../core/message/footers.js';
import { REQUEST_NUMBERS } from '../../core/message/generated.js';
import { nearest } from '../../core/text/nearest.js';
import type { CommitlintConfig } from '../../io/config/commitlint/load.js';
import type { BoundRule } from './commitlint.js';
import { OWN_RULES } from './own-rules.js';
import type { Parts } from './parts.js';
import type { Problem } from './problem.js';

/** Has commitlint judge a message by the rules in force that `applies` chooses. */
export type Engine = (parts: Parts, applies: (rule: string) => boolean) => Promise<Problem[]>;

type Rule = (parsed: object, when?: string, value?: unknown) => readonly [boolean, string?];

interface RuleInForce extends BoundRule {
  /** The verdict alone, without commitlint's parser. */
  readonly passes: (parts: Parts) => boolean;
}

const ASTRAL = /[\ud800-\udbff][\udc00-\udfff]/g;
const CAPITALISED = ['sentence-case', 'start-case', 'pascal-case', 'upper-case'];

export function createEngine({ file = 'commitlint', rules, pluginRules, parserOptions }: CommitlintConfig): Engine {
  const known = { 'header-breaking-change': headerBreakingChange, ...builtInRules, ...pluginRules } as Record<
    string,
    Rule
  >;
  const inForce = Object.entries(rules).flatMap(([name, setting]): RuleInForce[] => {
    if (setting[0] === 0 || OWN_RULES.includes(name)) return [];
    const rule = Object.hasOwn(known, name) && known[name];
    if (typeof rule !== 'function') throw unknownRule(file, name, Object.keys(known));
    const [, when, written] = setting;
    // An accent may be one character or two, by the keyboard or the editor.
    const value =
      name === 'scope-enum' && Array.isArray(written) ? written.map((scope) => String(scope).normalize()) : written;
    const read = readerFor(name);
    // Where commitlint's parser and tagwright's both read a part, the rule gets the part that a release will read.
    const run: BoundRule['run'] = (parts, parsed) =>
      rule(parsed ? { ...parsed, ...read(parts) } : read(parts), when, value);
    return [{ name, setting, run, passes: quickVerdict({ name, setting, run }) }];
  });
  const needsParser = inForce.some(({ name }) => name === 'references-empty' || name in pluginRules);

  return async (parts, applies) => {
    try {
      // `lint` parses the message and checks the configuration anew on each call, which most messages can do without.
      if (!needsParser && inForce.every(({ name, passes }) => !applies(name) || passes(parts))) return [];
      return await (await import('./commitlint.js')).runCommitlint(
        parts,
        inForce.filter(({ name }) => applies(name)),
        needsParser ? parserOptions : undefined,
      );
    } catch (error) {
      throw invalidConfig(file, `a rule failed to run: ${causeOf(error)}`, "Check the rules' values, and any plugin.");
    }
  };
}

/** Spares one of commitlint's own rules the work whose outcome is known. */
function quickVerdict({ name, setting: [, when, value], run }: BoundRule): RuleInForce['passes'] {
  if (
    name === 'subject-case' &&
    when === 'never' &&
    [value].flat().every((item) => CAPITALISED.includes(item as string))
  ) {
    // Recasing a subject four times costs more than all other rules, and its first letter mostly settles the matter.
    return (parts) => /^[a-z]/.test(parts.subject ?? '') || run(parts)[0];
  }
  const limited = (['header', 'body', 'footer'] as const).find((item) => name.startsWith(`${item}-max-`));
  if (limited) return (parts) => (parts[limited]?.length ?? 0) <= Number(value) || run(parts)[0];
  // A rule about the type or the scope reads nothing else, and a history has few of either.
  const part = (['type', 'scope'] as const).find((item) => name.startsWith(`${item}-`));
  if (!part) return (parts) => run(parts)[0];
  const passed = new Set<string | null>();
  return (parts) => {
    if (!passed.has(parts[part]) && run(parts)[0]) passed.add(parts[part]);
    return passed.has(parts[part]);
  };
}

/** The one rule that commitlint 21 adds. That release does not run on Node 20, so it is not the one bundled. */
function headerBreakingChange({ header }: Parts, when = 'never'): readonly [boolean, string] {
  const isBreaking = breakingHeader(header) !== undefined;
  return when === 'never'
    ? [!isBreaking, 'header must not start with BREAKING CHANGE: put "!" after the type, or move it to a footer']
    : [isBreaking, 'header must start with BREAKING CHANGE'];
}

function unknownRule(file: string, name: string, known: readonly string[]): Error {
  const meant = nearest(name, [...known, ...OWN_RULES]);
  const hint = meant ? `Did you mean "${meant}"?` : 'Add the plugin that has it to "plugins", or remove the rule.';
  return invalidConfig(file, `there is no rule named "${name}".`, hint);
}

function readerFor(rule: string): (parts: Parts) => Parts {
  if (rule === 'scope-enum') return (parts) => ({ ...parts, scope: parts.scope?.normalize() ?? null });
  if (rule === 'header-max-length' || rule === 'subject-max-length') return (parts) => byCodePoints(asTyped(parts));
  return rule.endsWith('-length') ? byCodePoints : (parts) => parts;
}

/** A title that passed must not fail for the number that a forge appends when it squashes. */
function asTyped(parts: Parts): Parts {
  if (!parts.header.includes(')')) return parts;
  const typed = (text: string): string => text.replace(REQUEST_NUMBERS, '');
  return { ...parts, header: typed(parts.header), subject: parts.subject && typed(parts.subject) };
}

/** commitlint counts UTF-16 units, of which an emoji has two. */
function byCodePoints(parts: Parts): Parts {
  if (parts.raw.search(ASTRAL) < 0) return parts;
  const counted = Object.entries(parts).map(([name, text]) => [name, text?.replace(ASTRAL, '\ufffd') ?? null]);
  return Object.fromEntries(counted);
}
