import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadProgram } from '../../src/cli/program.js';
import { expectGenerated, table } from './generated.js';
import { pathOf, readPage } from './pages.js';

test('the command reference is the help of every command, less the examples that each has', async () => {
  const { commands } = await loadProgram();
  const sections = commands.map((command) => {
    let help = '';
    command.configureHelp({ ...command.configureHelp(), helpWidth: 110 });
    command.configureOutput({ writeOut: (text) => (help += text) });
    command.outputHelp();
    expect(help).toMatch(new RegExp(`Examples:.*tagwright ${command.name()}`, 's'));
    const flags = help.replace(/^ +-h, --help.*/ms, '').replace(/Options:\s*$/, '');
    return `## ${command.name()}\n\n\`\`\`text\n${flags.trim()}\n\`\`\``;
  });
  await expectGenerated('docs/reference/commands.md', sections.join('\n\n'));
});

interface Schema {
  type?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
}

const code = (value: unknown) => `\`${JSON.stringify(value)}\``;

function kindOf(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(kindOf).join(' or ');
  if (schema.enum || 'const' in schema) return (schema.enum ?? [schema.const]).map(code).join(', ');
  if (schema.items) return `list of ${kindOf(schema.items)}`;
  return schema.additionalProperties ? `name → ${kindOf(schema.additionalProperties)}` : (schema.type ?? '');
}

function rowsOf(schema: Schema | false | undefined, key: string): string[][] {
  // A package's files have the same keys as the top-level ones.
  if (!schema || key === 'packages.NAME.files[]') return [];
  const isSet = schema.default !== undefined && !/^(\{\}|\[\])$/.test(JSON.stringify(schema.default));
  const row = [`\`${key}\``, kindOf(schema), isSet ? code(schema.default) : '', schema.description ?? ''];
  return [...(schema.description ? [row] : []), ...rowsWithin(schema, key)];
}

function rowsWithin({ properties = {}, anyOf = [], items, additionalProperties }: Schema, key: string): string[][] {
  const parts = Object.entries(properties).filter(([name]) => name !== '$schema');
  const bare = parts.filter(([, part]) => !part.description);
  const names = bare.map(([name]) => `\`${key}.${name}\``).join(', ');
  return [
    ...(bare[0] ? [[names, kindOf(bare[0][1]), '', '']] : []),
    ...parts.flatMap(([name, part]) => rowsOf(part, key ? `${key}.${name}` : name)),
    ...anyOf.flatMap((part) => rowsOf(part, key)),
    ...rowsOf(items, `${key}[]`),
    ...rowsOf(additionalProperties, `${key}.NAME`),
  ];
}

test('the configuration reference is the JSON Schema that ships', async () => {
  const rows = rowsOf(JSON.parse(readPage('dist/schema.json')), '');
  await expectGenerated('docs/reference/configuration.md', table(['key', 'value', 'default', 'meaning'], rows));
});

test('the error reference has every code of the catalogue, with its exit status', async () => {
  const modules = await Promise.all(
    readdirSync(pathOf('src/core/errors')).map((file) => import(pathOf(`src/core/errors/${file}`))),
  );
  const entries = modules.flatMap((module) => Object.values<{ code?: string; status?: number }>(module));
  const catalogue = new Set(entries.flatMap(({ code, status }) => (code ? `${code} ${status}` : [])));
  const listed = readPage('docs/reference/errors.md').matchAll(/^\| `([a-z-]+)` \| (\d+) \|/gm);
  expect(Array.from(listed, ([, code, status]) => `${code} ${status}`).sort()).toEqual([...catalogue].sort());
});

test('it also has the code of every finding of doctor', () => {
  const source = readdirSync(pathOf('src/jobs/doctor')).map((file) => readPage(`src/jobs/doctor/${file}`));
  const codes = Array.from(source.join('').matchAll(/\b(?:fault|warning)\(\s*'([a-z-]+)'/g), ([, code]) => code);
  expect(codes).toContain('hooks-missing');
  expect(codes.filter((code) => !readPage('docs/reference/errors.md').includes(`\`${code}\``))).toEqual([]);
});

test('bundled packages keep their licences', () => {
  expect(readPage('dist/THIRD-PARTY-NOTICES.txt')).toMatch(/^commander \d.*\(MIT\)\n\n.*MIT License/m);
});
