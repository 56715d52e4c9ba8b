import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, EXECUTABLE, run } from '../support/cli.js';
import { expectChecked, KINDS, plainRepository, tryCommit } from '../support/hooks.js';
import { succeed } from '../support/package.js';
import { machineWithoutNode } from './machine.js';

const SHORT = "{ rules: { 'header-max-length': [2, 'always', 5] } }";

function lint(files: Record<string, string>) {
  return run(plainRepository(files).dir, EXECUTABLE, ['lint'], { input: 'fix: a long header' });
}

describe.skipIf(!existsSync(EXECUTABLE))('the executable', () => {
  test.each([
    ['commitlint.config.ts', `enum Level { Off }\nconst level: Level = Level.Off;\nexport default ${SHORT};`],
    ['commitlint.config.mjs', `export default await Promise.resolve(${SHORT});`],
    ['commitlint.config.cjs', `module.exports = ${SHORT};`],
    ['.commitlintrc.json', '{ "extends": ["team"] }'],
  ])('runs %s', (name, text) => {
    const team = {
      'node_modules/commitlint-config-team/package.json': '{ "type": "module", "exports": { "import": "./a.js" } }',
      'node_modules/commitlint-config-team/a.js': `export default ${SHORT};`,
    };
    const { status, stdout, stderr } = lint({ [name]: text, ...team });
    expect(stdout + stderr).toContain('header-max-length');
    expect(status).toBe(1);
  });

  test("reads none of the folder's settings for Bun", () => {
    const files = {
      '.env': 'LEAKED=yes\n',
      'bunfig.toml': 'preload = ["./missing.js"]\n',
      'commitlint.config.cjs': `module.exports = process.env.LEAKED ? ${SHORT} : { rules: { 'type-empty': [2, 'never'] } };`,
    };
    expect(lint(files).status).toBe(0);
  });

  test('installs no package that a configuration lacks', () => {
    expect(lint({ 'commitlint.config.cjs': "require('semver'); module.exports = {};" })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Cannot find \w+ 'semver'/),
    });
  });

  test('prints all of a long result to a reader that is slow to start', () => {
    const repo = plainRepository();
    repo.commit(`feat: a\n\nBREAKING CHANGE: ${'long story\n'.repeat(50_000)}the end`);
    expect(succeed(repo.dir, ['sh', '-c', '"$0" changelog | (sleep 2; tail -c 200)', EXECUTABLE])).toContain('the end');
  });

  test('holds the schema', () => {
    const schema = JSON.parse(succeed(plainRepository().dir, [EXECUTABLE, 'config', '--schema']));
    expect(schema.properties).toHaveProperty('tagFormat');
  });

  test.each(KINDS)('wires %s to itself, and once it is gone they say how to get it', (_, create) => {
    const [repo, { home }] = [create(), machineWithoutNode()];
    const copy = join(home, 'my tools/tagwright');
    mkdirSync(join(copy, '..'));
    copyFileSync(EXECUTABLE, copy);
    succeed(repo.dir, [copy, 'init']);
    expectChecked(repo, { env: { BUN_BE_BUN: '1' } });
    rmSync(copy);
    expect(tryCommit(repo, 'fix: a')).toMatchObject({ status: 1, stderr: expect.stringContaining('pipx install') });
  });

  test.each(KINDS)('changes no committed file where the npm package has set up %s', (_, create) => {
    const repo = create();
    succeed(repo.dir, [process.execPath, BIN, 'init']);
    repo.git('add', '--all');
    repo.commit('chore: check messages');
    machineWithoutNode();
    succeed(repo.dir, [EXECUTABLE, 'init']);
    expect(repo.git('status', '--porcelain')).toBe('');
    expectChecked(repo);
  });
});
