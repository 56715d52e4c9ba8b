import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validateConfig } from '../../src/core/settings/validate.js';
import { run } from '../support/cli.js';
import { after } from '../support/history.js';
import { releasedRepository } from '../support/repository.js';
import { blocks, PAGES, pathOf, readPage } from './pages.js';

test("each message in the README's table gives its version", async () => {
  const rows = [...readPage('README.md').matchAll(/^\| (`.*`) \| (?:major|minor|patch|none) \| (.*) \|$/gm)];
  expect(rows).toHaveLength(4);
  for (const [, messages = '', version] of rows) {
    for (const message of messages.slice(1, -1).split('`, `')) {
      expect((await after('1.4.2', [message]).nextTags()) || 'no release', message).toBe(version);
    }
  }
});

test("the README's commands for a clone name scripts that exist, and the file that npm packs", () => {
  const { name, version, scripts } = JSON.parse(readPage('package.json'));
  const commands = blocks('README.md', 'sh').join('');
  const named = commands.match(/(?<=npm run )\S+|(?<=npm )test/g);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named ?? ['demo', 'test']));
  expect(commands).toContain(`${name}-${version}.tgz`);
});

test("the library's example runs", () => {
  const repository = releasedRepository('v1.4.2');
  mkdirSync(repository.path('node_modules'));
  symlinkSync(pathOf(''), repository.path('node_modules/tagwright'), 'junction');
  repository.commit('feat: match on labels', { 'example.mjs': blocks('docs/reference/library.md', 'js').join('') });
  expect(run(repository.dir, process.execPath, ['example.mjs']).stdout).toBe('search\nfalse\n1.5.0\nv1.5.0-rc.1\n');
});

// The example on the page of rules is a configuration of commitlint's.
const WITH_SETTINGS = PAGES.filter((page) => page !== 'docs/reference/rules.md' && blocks(page, 'json').length > 0);

test.each(WITH_SETTINGS)('the settings shown in %s are valid', (page) => {
  for (const example of blocks(page, 'json')) expect(() => validateConfig(JSON.parse(example), page)).not.toThrow();
});
