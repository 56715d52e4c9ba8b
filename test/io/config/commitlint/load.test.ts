import { describe, expect, it } from 'vitest';
import { call } from '../../../support/call.js';
import { tagwright } from '../../../support/cli.js';
import { scratchFolder, TestRepository } from '../../../support/repository.js';

const RULES = { extends: ['@commitlint/config-conventional'], rules: { 'scope-enum': [2, 'always', ['café']] } };
const JSON_TEXT = JSON.stringify(RULES, null, 2);
const YAML_TEXT = "extends: '@commitlint/config-conventional'\nrules:\n  scope-enum: [2, always, [café]]\n";
const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

/** Scripts get the built command, as it is Node itself that has to load them. No package is installed beside them. */
async function lintUnder(files: Record<string, string | Buffer>, cwd = '.') {
  const folder = new TestRepository(scratchFolder());
  for (const [path, content] of Object.entries(files)) folder.write(path, content);
  const options = { input: 'fix(ui): trim', env: { HOME: folder.dir, XDG_CONFIG_HOME: folder.path('settings') } };
  const runner = Object.keys(files).some((path) => /\.[cm]?[jt]s$/.test(path)) ? tagwright : call;
  const { stdout, stderr } = await runner(folder.path(cwd), ['lint', '--format', 'json'], options);
  expect(stderr).toBe('');
  const { error, results } = JSON.parse(stdout);
  return error ?? results[0].errors.map(({ name }) => name);
}

describe('a commitlint configuration', () => {
  it.each([
    ['in package.json', { 'package.json': JSON.stringify({ commitlint: RULES }) }],
    ['as YAML with no extension', { '.commitlintrc': YAML_TEXT }],
    ['as YAML in UTF-16', { '.commitlintrc.yml': utf16(YAML_TEXT) }],
    ['as JSON with a mark and comments', { '.commitlintrc.json': `\ufeff// ours\n${JSON_TEXT}` }],
    ['as CommonJS that gives a promise', { '.commitlintrc.cjs': `module.exports = async () => (${JSON_TEXT});` }],
    [
      'as an ES module with no "type"',
      { 'package.json': '{}', 'commitlint.config.js': `\ufeffexport default ${JSON_TEXT};` },
    ],
    ['with a top-level await', { 'commitlint.config.mjs': `export default await Promise.resolve(${JSON_TEXT});` }],
    ['as a script in UTF-16', { 'commitlint.config.js': utf16(`module.exports = ${JSON_TEXT};`) }],
    ['as TypeScript', { 'commitlint.config.ts': `const config: object = ${JSON_TEXT};\nexport default config;` }],
    [
      'beside a broken package.json and an empty file',
      { 'package.json': '<<<<<<<', '.commitlintrc': '', '.commitlintrc.json': JSON_TEXT },
    ],
    ["in the user's own settings", { 'settings/commitlint/config.json': JSON_TEXT }],
    [
      'in a manifest that is extended',
      {
        '.commitlintrc.json': '{"extends": "./web/package.json"}',
        'web/package.json': JSON.stringify({ commitlint: RULES }),
      },
    ],
    [
      'in a package that is only for import',
      {
        '.commitlintrc.json': '{ "extends": ["@team"] }',
        'node_modules/@team/commitlint-config/package.json': '{ "type": "module", "exports": { "import": "./a.js" } }',
        'node_modules/@team/commitlint-config/a.js': `export default ${JSON_TEXT};`,
      },
    ],
  ])('is read %s', async (_how, files) => {
    expect(await lintUnder(files)).toEqual(['scope-enum']);
  });

  it('is found above the folder', async () => {
    expect(await lintUnder({ '.commitlintrc.json': JSON_TEXT, 'a/b/package.json': '{}' }, 'a/b')).toEqual([
      'scope-enum',
    ]);
  });

  it.each([
    ['commitlint.config.js', 'module.exports = {};', 'config-module-style', /written as CommonJS.*\.cjs/],
    ['commitlint.config.cjs', 'export default {};', 'config-module-style', /written as an ES module.*\.mjs/],
    ['commitlint.config.cjs', 'throw new Error("no network");', 'config-unreadable', /no network/],
    ['.commitlintrc.json', '{ "rules": }', 'config-unreadable', /line 1/],
    ['.commitlintrc.json', Buffer.from('{ "helpUrl": "é" }', 'latin1'), 'config-unreadable', /UTF-8/],
    ['.commitlintrc.json', '{ "extend": ["a"] }', 'config-invalid', /no rules.*"extends"/],
    ['.commitlintrc.json', '{ "extends": ["team"] }', 'config-module-missing', /commitlint-config-team/],
    ['.commitlintrc.json', '{ "extends": ["./.commitlintrc.json"] }', 'config-invalid', /extends itself/],
    ['.commitlintrc.json', '{ "rules": { "type-enmu": [2, "always"] } }', 'config-invalid', /"type-enum"/],
    ['.commitlintrc.json', '{ "rules": { "type-enum": ["error"] } }', 'config-invalid', /LEVEL/],
    ['.commitlintrc.json', '{ "rules": { "type-case": [2, "always", "tiny"] } }', 'config-invalid', /tiny/],
    ['.commitlintrc.json', '{ "ignores": ["WIP"] }', 'config-invalid', /functions/],
  ])('names %s and the cause when it holds %s', async (file, content, code, cause) => {
    const error = await lintUnder({ 'package.json': '{ "type": "module" }', [file]: content });
    expect(error).toMatchObject({ code, message: expect.stringContaining(file) });
    expect(`${error.message} ${error.hint}`).toMatch(cause);
  });
});
