import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig } from '../../../src/io/config/load.js';
import { scratchFolder } from '../../support/repository.js';

function load(files: Record<string, string | Buffer>) {
  const dir = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
  return loadConfig(dir);
}

const FORMS = {
  '.tagwrightrc.json': '{\n  // Only markers here.\n  "style": "semver",\n}\n',
  '.tagwrightrc.yaml': 'style: semver\nignore:\n  before: 2020-01-31\n',
  '.tagwrightrc': 'style: semver\n',
  'package.json': '{\n  "tagwright": { "style": "semver" }\n}\n',
  'tagwright.config.js': 'export default { style: "semver" };\n',
  'tagwright.config.cjs': 'module.exports = { style: "semver" };\n',
  'tagwright.config.ts': 'const style: string = "semver";\nexport default { style };\n',
};

const SAVED = {
  plain: (text: string) => text,
  'a BOM and CRLF': (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.entries(FORMS))('reads %s, however it was saved', async (name, text) => {
  for (const [way, save] of Object.entries(SAVED)) {
    expect(await load({ [name]: save(text) }), way).toMatchObject({
      config: { style: 'semver' },
      source: { file: name },
    });
  }
});

test.each([
  {},
  { '.tagwrightrc.json': ' \n' },
  { 'package.json': '<<<<<<< HEAD' },
  { 'package.json': '{ "name": "a", "tagwright": null }' },
])('%j gives the defaults', async (files) => {
  expect((await load(files)).config).toMatchObject({ style: 'either', bump: { count: 'once' } });
});

test.each([
  [{ tagFromat: 'v{version}' }, '"tagFromat" is not a setting', 'tagFormat'],
  [{ branches: [{ match: 'a', per: 'b' }] }, '"branches[0].per" is not a setting', '"pre"'],
  [{ packages: { api: { path: ['api'] } } }, '"packages.api.path', 'paths'],
  [{ style: 'convential' }, '"style" must be', 'conventional'],
  [{ tagFormat: 'v' }, 'one {version}', 'Correct'],
  [{ bump: { patterns: { minor: ['(feat'] } } }, 'a valid regular expression', 'Correct'],
  [{ ignore: { paths: 'docs' } }, 'must be a list', 'Correct'],
  [{ ignore: { before: '2020-02-31' } }, 'a date that exists', 'Correct'],
  [{ packages: ['api'] }, '"packages" must be an object', 'keys and values'],
  [[], 'must be an object', 'Write it like'],
])('%j names the fault and the remedy', async (config, message, hint) => {
  await expect(load({ '.tagwrightrc.json': JSON.stringify(config) })).rejects.toMatchObject({
    code: 'config-invalid',
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  });
});

test.each([
  ['broken JSON', { '.tagwrightrc.json': '{\n"style" "any"}' }, /\.tagwrightrc\.json cannot be read.*line 2/],
  ['broken YAML', { '.tagwrightrc.yaml': 'style: any\nstyle: semver' }, /line 2/],
  ['a script that throws', { 'tagwright.config.js': 'throw new Error("no luck")' }, /no luck/],
  ['a legacy code page', { '.tagwrightrc.yaml': Buffer.from('# crème\n', 'latin1') }, /Save it as UTF-8/],
  ['two files', { '.tagwrightrc.json': '{}', '.tagwrightrc.yaml': '' }, /more than one/],
  ['a huge file', { '.tagwrightrc.json': ' '.repeat(2 ** 21) }, /larger than 1 MiB/],
  ['deep JSON', { '.tagwrightrc.json': `${'['.repeat(100)}${']'.repeat(100)}` }, /nested/],
  ['endless YAML', { '.tagwrightrc.yaml': '['.repeat(50_000) }, /nested/],
])('%s is refused, with the cause', async (_, files, cause) => {
  await expect(load(files)).rejects.toMatchObject({ status: 2, message: expect.stringMatching(cause) });
});

test('warns of a script that exports nothing', async () => {
  const warningsOf = async (text: string) => (await load({ 'tagwright.config.js': text })).source?.warnings;
  expect(await warningsOf('const config = { style: "semver" };\n')).toEqual([
    expect.stringContaining('export default'),
  ]);
  expect(await warningsOf('export default {};\n')).toBeUndefined();
});

test('does not take a link that leads nowhere for the defaults', async () => {
  const dir = scratchFolder();
  symlinkSync('shared/settings.json', join(dir, '.tagwrightrc.json'));
  await expect(loadConfig(dir)).rejects.toThrow(/\.tagwrightrc\.json.*no such file/);
});
