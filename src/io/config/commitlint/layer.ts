import { invalidConfig, unreadableConfig } from '../../../core/errors/config.js';
import { causeOf } from '../../../core/errors/error.js';
import { isObject } from '../../../core/text/is-object.js';
import { nearest } from '../../../core/text/nearest.js';
import type { ConfigFile } from './find.js';

export type Fields = Readonly<Record<string, unknown>>;

/** One configuration of a chain of `extends`, with its shape checked. */
export interface Layer {
  readonly extends?: string | readonly string[];
  readonly rules?: Fields;
  readonly plugins?: readonly unknown[];
  readonly parserPreset?: unknown;
  readonly ignores?: readonly ((message: string) => boolean)[];
  readonly defaultIgnores?: boolean;
  readonly helpUrl?: string;
  readonly prompt?: unknown;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = (test: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(test);

const SHAPES: Readonly<Record<string, readonly [(value: unknown) => boolean, string]>> = {
  extends: [(value) => isText(value) || isListOf(isText)(value), 'a name or a list of names'],
  rules: [isObject, 'an object'],
  plugins: [isListOf((item) => isText(item) || isObject(item)), 'a list of names or plugins'],
  ignores: [isListOf((item) => typeof item === 'function'), 'a list of functions'],
  defaultIgnores: [(value) => typeof value === 'boolean', 'true or false'],
  helpUrl: [isText, 'text'],
};

export async function checkLayer({ name, content }: ConfigFile): Promise<Layer> {
  const layer = await evaluate(content, name);
  if (!isObject(layer)) {
    const hint = 'Write it like { "extends": ["@commitlint/config-conventional"] }.';
    throw invalidConfig(
      name,
      layer === undefined ? 'it holds no configuration.' : 'the configuration must be an object.',
      hint,
    );
  }
  for (const [key, [fits, wanted]] of Object.entries(SHAPES)) {
    if (layer[key] === undefined || fits(layer[key])) continue;
    throw invalidConfig(name, `"${key}" must be ${wanted}.`, 'Correct the value, or remove it.');
  }
  return layer;
}

/** Why a configuration may have no rules. Other tools keep their own keys in it, so an unknown key alone is fine. */
export function misspeltKey(layer: Layer): string | undefined {
  const meant = Object.keys(layer).map((key) => [key, nearest(key, ['extends', 'rules'])]);
  const [key, known] = meant.find(([written, near]) => near && near !== written) ?? [];
  return key && `Did you mean "${known}" for "${key}"?`;
}

/** A configuration and each of its rules may be a value, a promise, or a function that gives either. */
export async function evaluate(value: unknown, file: string): Promise<unknown> {
  try {
    return await (typeof value === 'function' ? value() : value);
  } catch (error) {
    throw unreadableConfig(file, causeOf(error));
  }
}

/** What lies at `path` in nested objects. Empty where something else does. */
export function fieldsAt(value: unknown, ...path: string[]): Fields {
  const found = path.reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value);
  return isObject(found) ? found : {};
}
