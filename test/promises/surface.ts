import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandUnknownOpts } from '@commander-js/extra-typings';
import { answersOf } from './answers.js';
import type { Build } from './build.js';

interface Schema {
  type?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
}

/** All that a user's script can depend on, as one line for each fact. */
export async function surfaceOf(build: Build): Promise<Record<string, string[]>> {
  const read = (file: string) => readFileSync(join(build.checkout, file), 'utf8');
  const { loadProgram } = await import(join(build.checkout, 'src/cli/program.ts'));
  const manifest = JSON.parse(read('package.json'));
  const errors = read('docs/reference/errors.md').matchAll(/^\| `([a-z-]+)` \| (\d+) \|/gm);
  return {
    commands: usageOf(await loadProgram()),
    errors: Array.from(errors, ([, code, status]) => `${code}: exit ${status}`),
    configuration: [...new Set(keysOf(JSON.parse(read('dist/schema.json')), ''))],
    exports: [
      ...Object.keys(manifest.bin).map((name) => `bin ${name}`),
      ...Object.keys(manifest.exports).map((path) => `path ${path}`),
      ...Array.from(read('src/index.ts').matchAll(/^export (type )?\{([^}]*)\}/gm)).flatMap(
        ([, type = '', names = '']) => (names.match(/\w[\w ]*\w/g) ?? []).map((name) => `${type}${name}`),
      ),
    ],
    answers: answersOf(build),
  };
}

function usageOf(command: CommandUnknownOpts): string[] {
  const flags = command.options.flatMap(({ short, long, required, optional, variadic, argChoices = [] }) => {
    const value = required || optional ? ` with ${variadic ? 'values' : 'a value'}` : '';
    const forms = [...(required ? [] : ['']), ...(value ? [value] : []), ...argChoices.map((choice) => `=${choice}`)];
    return [short, long].flatMap((name) => (name ? forms.map((form) => ` ${name}${form}`) : []));
  });
  const choices = command.registeredArguments.flatMap(({ argChoices = [] }) => argChoices.map((word) => ` ${word}`));
  return [...['', ...flags, ...choices].map((rest) => command.name() + rest), ...command.commands.flatMap(usageOf)];
}

function keysOf(schema: Schema, path: string): string[] {
  const { type, anyOf, items, properties = {}, additionalProperties } = schema;
  if (anyOf) return anyOf.flatMap((part) => keysOf(part, path));
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (values) return values.map((value) => `${path}: ${value}`);
  if (items) return keysOf(items, `${path}[]`);
  if (type !== 'object') return [`${path}: any ${type}`];
  return [
    ...Object.entries(properties).flatMap(([key, part]) => keysOf(part, `${path}.${key}`)),
    ...(typeof additionalProperties === 'object' ? keysOf(additionalProperties, `${path}.*`) : []),
  ];
}
