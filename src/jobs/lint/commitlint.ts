import { lint } from '@commitlint/core';
import type { LintOptions, QualifiedRules } from '@commitlint/types';
import type { Fields } from '../../io/config/commitlint/layer.js';
import type { RuleSetting } from '../../io/config/commitlint/load.js';
import type { Parts } from './parts.js';
import type { Problem } from './problem.js';

/** One of commitlint's rules or a plugin's, with its setting. `parsed` is what commitlint's parser found. */
export interface BoundRule {
  readonly name: string;
  readonly setting: RuleSetting;
  readonly run: (parts: Parts, parsed?: object) => readonly [boolean, string?];
}

// What config-conventional's parser preset adds to commitlint's defaults.
const PRESET_OPTIONS = {
  noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
  breakingHeaderPattern: /^(\w*)(?:\(([^)]*)\))?!: (.*)$/,
};
const LONG_LINE = /^.{201,}/gm;
const LONGEST_MESSAGE = 600;
const PIECE = /.{1,200}(?: |$)|.{200}/g;

/** With `parserOptions`, the rules also get the references, notes and other fields that commitlint's parser finds. */
export async function runCommitlint(
  parts: Parts,
  rules: readonly BoundRule[],
  parserOptions?: Fields,
): Promise<Problem[]> {
  const given = Object.entries(parserOptions ?? {}).filter(([, value]) => value !== undefined);
  const bound = rules.map(({ name, run }) => [name, (parsed: object) => run(parts, parsed)]);
  const options = {
    parserOpts: { ...(parserOptions?.headerPattern ? {} : PRESET_OPTIONS), ...Object.fromEntries(given) },
    plugins: { tagwright: { rules: Object.fromEntries(bound) } },
    defaultIgnores: false,
  } as LintOptions;
  const settings = Object.fromEntries(rules.map(({ name, setting }) => [name, setting])) as QualifiedRules;
  // `lint` passes a message that it takes for empty, so where nothing is needed of its parser it gets a stand-in.
  const { errors, warnings } = await lint(parserOptions ? inShortLines(parts.raw) : 'header', settings, options);
  return [...errors, ...warnings].map(({ name, level, message }) => ({
    name,
    level: level === 2 ? 'error' : 'warning',
    message: shortened(String(message ?? `the rule ${name} is not met`)),
  }));
}

/** The parser's search for references takes time that grows with the cube of a line's length. */
function inShortLines(text: string): string {
  return text.replace(LONG_LINE, (line) => line.match(PIECE)?.join('\n') ?? line);
}

/** A plugin may list every emoji that it allows, or print its whole pattern. */
function shortened(message: string): string {
  return message.length > LONGEST_MESSAGE
    ? `${message.slice(0, LONGEST_MESSAGE).replace(/[\ud800-\udbff]$/, '')}…`
    : message;
}
