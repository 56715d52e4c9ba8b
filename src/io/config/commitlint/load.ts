import { invalidConfig } from '../../../core/errors/config.js';
import { CONVENTIONAL, listLayers, type SourcedLayer } from './extends.js';
import type { ConfigFile } from './find.js';
import { evaluate, type Fields, fieldsAt, misspeltKey } from './layer.js';
import { loadParserOptions } from './parser-preset.js';
import { loadPluginRules } from './plugins.js';

/** A rule's level (off, warning or error), its condition, and its value. */
export type RuleSetting = readonly [level: 0 | 1 | 2, when?: 'always' | 'never', value?: unknown];

/** A commitlint configuration, with all that it extends merged in. */
export interface CommitlintConfig {
  /** Undefined where the repository has none, and config-conventional applies. */
  readonly file?: string;
  readonly rules: Readonly<Record<string, RuleSetting>>;
  readonly pluginRules: Fields;
  readonly parserOptions: Fields;
  readonly ignores: readonly ((message: string) => boolean)[];
  readonly defaultIgnores: boolean;
  readonly helpUrl?: string;
  /** What `prompt.questions.type.enum` says of each type. */
  readonly typeNotes: Readonly<Record<string, Fields>>;
}

/**
 * Gives what commitlint's loader gives, and a test holds the two together. That loader is not used: it takes ten times
 * as long as the rest of a hook, and finds neither plugins nor config-conventional from a global install.
 */
export async function loadCommitlintConfig(file: ConfigFile | undefined): Promise<CommitlintConfig> {
  const layers = await listLayers(file ?? CONVENTIONAL);
  const rules: Record<string, RuleSetting> = {};
  const typeNotes: Record<string, Fields> = {};
  const [pluginRules, parserOptions] = [{}, {}];
  for (const sourced of layers) {
    Object.assign(rules, await readRules(sourced));
    Object.assign(pluginRules, await loadPluginRules(sourced));
    Object.assign(parserOptions, await loadParserOptions(sourced));
    for (const [type, note] of Object.entries(fieldsAt(sourced.layer.prompt, 'questions', 'type', 'enum'))) {
      typeNotes[type] = { ...typeNotes[type], ...fieldsAt(note) };
    }
  }
  if (file && Object.keys(rules).length === 0) {
    const misspelt = misspeltKey(layers.at(-1)?.layer ?? {});
    // cz-git and commitlint's own prompt keep their settings in this file, and need no rules beside them.
    if (!misspelt && layers.some(({ layer }) => layer.prompt !== undefined)) {
      const usual = await loadCommitlintConfig(undefined);
      return { ...usual, typeNotes: { ...usual.typeNotes, ...typeNotes } };
    }
    const hint = misspelt ?? `Add "extends": ["${CONVENTIONAL.name}"], or some "rules".`;
    throw invalidConfig(file.name, 'it sets no rules.', hint);
  }
  const last = <Key extends 'ignores' | 'defaultIgnores' | 'helpUrl'>(key: Key): SourcedLayer['layer'][Key] =>
    layers.findLast(({ layer }) => layer[key] !== undefined)?.layer[key];
  return {
    file: file?.name,
    rules,
    pluginRules,
    parserOptions,
    ignores: last('ignores') ?? [],
    defaultIgnores: last('defaultIgnores') ?? true,
    helpUrl: last('helpUrl'),
    typeNotes,
  };
}

async function readRules({ file, layer }: SourcedLayer): Promise<Record<string, RuleSetting>> {
  const rules: Record<string, RuleSetting> = {};
  for (const [name, written] of Object.entries(layer.rules ?? {})) {
    const setting = await evaluate(written, file.name);
    if (!isRuleSetting(setting)) {
      const hint = 'Write [LEVEL, "always" or "never", VALUE]. The level is 0 (off), 1 (warning) or 2 (error).';
      throw invalidConfig(file.name, `the rule "${name}" cannot be ${JSON.stringify(setting)?.slice(0, 80)}.`, hint);
    }
    rules[name] = setting;
  }
  return rules;
}

function isRuleSetting(setting: unknown): setting is RuleSetting {
  if (!Array.isArray(setting) || setting.length > 3) return false;
  const [level, when] = setting;
  return (level === 0 && setting.length === 1) || ([0, 1, 2].includes(level) && ['always', 'never'].includes(when));
}
