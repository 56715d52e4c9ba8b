import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { findLauncher } from '../../../src/io/disk/launcher.js';
import { createRepository, scratchFolder } from '../../support/repository.js';

const LOCAL = { 'package.json': '{"devDependencies":{"tagwright":"1"}}', 'node_modules/.bin/tagwright': '' };
const NESTED = { 'a/package.json': '{}' };
const ENTRY = '/opt/tagwright/bin/tagwright.js';

it.each<[string, Record<string, string>, string?, string?]>([
  ['npx tagwright', LOCAL],
  ['npx tagwright', { ...LOCAL, 'bin/tagwright': '' }],
  ['pnpm exec tagwright', { ...LOCAL, 'pnpm-lock.yaml': '' }, 'src'],
  ['yarn tagwright', { ...LOCAL, 'package.json': '{"packageManager":"yarn@4.0.0"}', 'package-lock.json': '' }],
  ['bunx tagwright', { ...LOCAL, 'bun.lock': '' }],
  ['npx tagwright', { ...LOCAL, ...NESTED, 'yarn.lock': '' }, 'a'],
  ['yarn tagwright', { 'package.json': LOCAL['package.json'], '.pnp.cjs': '' }],
  ['yarn run --top-level tagwright', { 'package.json': LOCAL['package.json'], '.pnp.cjs': '', ...NESTED }, 'a'],
  ['tagwright', { 'bin/tagwright': '', 'pnpm-lock.yaml': '' }],
  ['npx tagwright', {}, '', '/home/pat/.npm/_npx/1f/node_modules/.bin/tagwright'],
  ['node /opt/tagwright/bin/tagwright', { 'web/node_modules/.bin/tagwright': '' }],
])('is %j with the files %j', (words, files, folder = '', entry = ENTRY) => {
  const root = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  const path = [join(root, 'web/node_modules/.bin'), join(root, 'bin')].join(':');
  expect(findLauncher(join(root, folder), entry, path).join(' ')).toBe(words);
});

it("goes before our commands in a hint, with the real remote, and never into a user's text", () => {
  const repository = createRepository();
  repository.commit('chore: begin', LOCAL);
  expect(repository.tagwright('commit', '--allow-empty', '-m', 'feet: run: tagwright init').stderr).toMatch(
    /\| feet: run: tagwright init\n.*Reopen it with: npx tagwright commit --retry/s,
  );
  expect(repository.tagwright('lint', '--from', 'gone').stderr).not.toContain('fetch');
  repository.git('remote', 'add', 'up', repository.dir);
  expect(repository.tagwright('lint', '--from', 'gone').stderr).toContain('git fetch --tags up\n');
});
