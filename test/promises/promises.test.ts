// Holds this build to the record of every release. CONTRIBUTING.md, "What may not break", says how to add one.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectChecked, tryPush } from '../support/hooks.js';
import { CHECKOUT } from '../support/package.js';
import { scratchFolder } from '../support/repository.js';
import { MANIFEST } from './build.js';
import everySetting from './every-setting.json';
import { thaw } from './frozen.js';
import { DEPENDENT, EARLIER_HOOK, REFUSED } from './samples.js';
import { surfaceOf } from './surface.js';

const RELEASED = join(CHECKOUT, 'test/promises/released');
const releases = readdirSync(RELEASED);
const recordOf = (version: string, name: string) => JSON.parse(readFileSync(join(RELEASED, version, name), 'utf8'));
const thisBuild = () => ({ checkout: resolve(CHECKOUT), scratch: scratchFolder() });
const DONE = { status: 0 };

test('every command, flag, exit status, JSON key, configuration key and export of a release is still there', async () => {
  const now = await surfaceOf(thisBuild());
  for (const version of releases) {
    for (const [part, facts] of Object.entries<string[]>(recordOf(version, 'surface.json'))) {
      expect
        .soft(
          facts.filter((fact) => !now[part]?.includes(fact)),
          `${part} lost since ${version}`,
        )
        .toEqual([]);
    }
  }
});

test('the sample of a configuration has every key', () => {
  const keysOf = (value: unknown, path: string): string[] => {
    if (Array.isArray(value)) return [path.slice(1), ...value.flatMap((item) => keysOf(item, `${path}[]`))];
    const parts = typeof value === 'object' ? Object.entries(value ?? {}) : [];
    const name = (key: string) => (path === '.packages' ? 'NAME' : key);
    return [path.slice(1), ...parts.flatMap(([key, part]) => keysOf(part, `${path}.${name(key)}`))];
  };
  const reference = readFileSync(join(CHECKOUT, 'docs/reference/configuration.md'), 'utf8');
  const rows = reference.slice(reference.indexOf('## Keys')).match(/^\| `[^|]+/gm) ?? [];
  const documented = rows.flatMap((row) => row.match(/[\w.[\]]+/g) ?? []);
  const sampled = keysOf(everySetting, '');
  expect(documented).toContain('style');
  expect(documented.filter((key) => !sampled.includes(key))).toEqual([]);
});

describe.each(releases)('what %s stored', (version) => {
  const samples = recordOf(version, 'stored.json');
  const stored = (name: string) => thaw(thisBuild(), samples[name]);
  const ifStored = (name: string) => (name in samples ? [name] : []);

  test.each(['plain-hooks', 'husky-hooks'])('%s check commits and pushes, but not those from before', (name) => {
    const repository = stored(name);
    repository.addRemote();
    expectChecked(repository);
    expect(repository.has('.git/earlier-hook')).toBe(name === 'husky-hooks');
    expect(tryPush(repository)).toMatchObject(DONE);
    repository.commit('slipped through');
    expect(tryPush(repository)).toMatchObject({ status: 1, stderr: expect.stringContaining('slipped through') });
  });

  test.each([
    ['plain-hooks', 'at once'],
    ['husky-hooks', 'at once'],
    ['husky-hooks', 'after another init'],
  ])('%s are removed %s, and what was there comes back', (name, when) => {
    const repository = stored(name);
    if (when !== 'at once') expect(repository.tagwright('init')).toMatchObject(DONE);
    expect(repository.tagwright('init', '--remove')).toMatchObject(DONE);
    expect(repository.git('status', '--porcelain', '--ignored')).toBe('');
    expect(repository.read('.git/config')).not.toMatch(/hooksPath|tagwright/);
    expect(readdirSync(repository.path('.git/hooks'))).toEqual(name === 'husky-hooks' ? ['post-commit'] : []);
    if (name === 'plain-hooks') return;
    expect(repository.read('package.json')).toBe(DEPENDENT);
    expect(repository.read('.git/hooks/post-commit')).toContain(EARLIER_HOOK);
  });

  test("a server's hook checks what is new", () => {
    const clone = stored('server-hook').clone();
    clone.commit('fix: mend');
    expect(tryPush(clone, 'main', 'main:topic')).toMatchObject(DONE);
    clone.commit('slipped through');
    expect(tryPush(clone)).toMatchObject({ status: 1, stderr: expect.stringContaining('slipped through') });
  });

  test('a draft is reopened whole', () => {
    const retried = stored('draft').tagwright('commit', '--retry', '--type', 'feat', '--dry-run');
    expect(retried).toMatchObject({ status: 0, stdout: `${REFUSED.replace('feet', 'feat')}\n` });
  });

  test('the last release can be undone', () => {
    const repository = stored('last-release');
    const before = repository.git('rev-parse', 'HEAD~');
    expect(repository.tagwright('release', '--undo')).toMatchObject(DONE);
    expect([repository.head(), repository.git('tag'), repository.git('status', '-s')]).toEqual([before, 'v1.0.0', '']);
    expect(repository.read('package.json')).toBe(MANIFEST);
  });

  test('a release that was killed is taken back, and made again', () => {
    const repository = stored('running-release');
    const before = repository.git('rev-parse', 'HEAD~');
    expect(repository.tagwright('release')).toMatchObject({ status: 0, stderr: expect.stringContaining('taken back') });
    expect(repository.git('rev-parse', 'v1.1.0~')).toBe(before);
    expect([repository.has('CHANGELOG.md'), repository.git('status', '-s')]).toEqual([false, '']);
  });

  test.each(ifStored('failed-release'))('the files that a %s left do not stop the next', (name) => {
    const repository = stored(name);
    repository.write('.git/mended', '');
    expect(repository.tagwright('release')).toMatchObject(DONE);
    expect(repository.git('show', 'v1.1.0:built.txt')).toBe('whole');
  });

  test.each(ifStored('unsent-tag'))('an %s is remembered without the journal', (name) => {
    const repository = stored(name);
    rmSync(repository.path('.git/tagwright/last-release.json'));
    expect(repository.tagwright('doctor').stdout).toMatch(/git push .*v1\.1\.0/);
  });

  test('a configuration keeps every value', () => {
    const repository = stored('configuration');
    const { config } = JSON.parse(repository.tagwright('config', '--json').stdout);
    expect(config).toMatchObject(JSON.parse(repository.read('.tagwrightrc.json')));
  });
});
