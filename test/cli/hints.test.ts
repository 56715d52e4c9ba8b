import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { call } from '../support/call.js';
import { releasedRepository } from '../support/repository.js';

test('no hint spells out a command of ours, or assumes the name of a remote', () => {
  const source = fileURLToPath(new URL('../../src', import.meta.url));
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const spelt = /\b(?:with|run|see|use): tagwright |git (?:push|fetch|pull) [^`'\n]*\borigin\b/i;
  const code = (name: string) => readFileSync(join(source, name), 'utf8').replace(/^\s*(?:\/\/|\/?\*).*/gm, '');
  expect(files.filter((name) => spelt.test(code(name)))).toEqual([]);
});

test('with no remote, a release ends in no advice to push', async () => {
  const repository = releasedRepository();
  repository.commit('fix: trim');
  const { status, stdout, stderr } = await call(repository.dir, ['release']);
  expect([status, stderr]).toEqual([0, expect.stringContaining('This repository has no remote.')]);
  expect(stdout + stderr).not.toContain('git push');
});
