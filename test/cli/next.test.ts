import { expect, test } from 'vitest';
import { call } from '../support/call.js';
import { releasedRepository } from '../support/repository.js';

test('prints the bare version, or nothing when none is due', () => {
  const repository = releasedRepository();
  expect(repository.tagwright('next')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(JSON.parse(repository.tagwright('next', '--json').stdout)).toMatchObject({
    next: null,
    tag: null,
    bump: 'none',
  });
  repository.commit('feat: take cards');
  expect(repository.tagwright('next')).toMatchObject({ status: 0, stdout: '1.1.0\n', stderr: '' });
});

test('--json gives the base and the reasons', async () => {
  const repository = releasedRepository();
  const base = repository.git('rev-parse', 'HEAD');
  const commit = repository.commit('feat: take cards');
  expect(JSON.parse((await call(repository.dir, ['next', '--json'])).stdout)).toEqual({
    current: '1.0.0',
    next: '1.1.0',
    bump: 'minor',
    tag: 'v1.1.0',
    base: { tag: 'v1.0.0', commit: base },
    branch: 'main',
    channel: null,
    reasons: [{ commit, subject: 'feat: take cards', bump: 'minor', source: 'type' }],
    adjustments: [],
  });
});

test('--json gives each package by name, unless one is asked for', async () => {
  const repository = releasedRepository('api@1.0.0');
  repository.configure({ packages: { api: { paths: ['api'] } } });
  repository.commit('fix: count coins', { 'api/till': '' });
  expect(JSON.parse((await call(repository.dir, ['next', '--json'])).stdout).packages.api.next).toBe('1.0.1');
  expect(JSON.parse((await call(repository.dir, ['next', '--json', '--package', 'api'])).stdout).next).toBe('1.0.1');
});

test('--explain names the base, each source, what was passed over, and near misses', async () => {
  const repository = releasedRepository();
  repository.configure({ bump: { patterns: { minor: ['#minor'] } } });
  for (const message of ['Take cards #minor', 'fix: count \x1b[31mcoins', 'docs: add a page', 'feat:take cheques']) {
    repository.commit(message);
  }
  repository.tag('site-v2.0.0');
  const { stdout } = await call(repository.dir, ['next', '--explain']);
  expect(stdout).toMatch(/^1\.0\.0 → 1\.1\.0 {2}minor, on main\n {2}base .*v1\.0\.0/);
  expect(stdout).toMatch(/minor .*Take cards #minor {2}by pattern "#minor"/);
  expect(stdout).toContain('count \\x1b[31mcoins');
  expect(stdout).toContain('passed over: site-v2.0.0 (another format)');
  expect(stdout).toMatch(/likely typo.*feat:take cheques/);
});
