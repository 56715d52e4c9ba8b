import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { createRepository } from '../../support/repository.js';

/** web depends on core, and docs on nothing. */
function workspaces(config = {}, tags = ['@shop/core@1.0.0', 'web@1.0.0', 'docs@1.0.0']) {
  const repository = createRepository();
  const manifest = (name: string, more = {}) => JSON.stringify({ name, version: '1.0.0', ...more }, null, 2);
  repository.commit('chore: begin', {
    '.tagwrightrc.json': JSON.stringify({ packages: 'workspaces', ...config }),
    'package.json': JSON.stringify({ private: true, workspaces: ['packages/*'] }),
    'packages/core/package.json': manifest('@shop/core'),
    'packages/web/package.json': manifest('web', { dependencies: { '@shop/core': 'workspace:^1.0.0' } }),
    'packages/docs/package.json': manifest('docs'),
  });
  for (const tag of tags) repository.tag(tag);
  return repository;
}

const newTags = (repository: ReturnType<typeof workspaces>) => repository.git('tag', '--points-at', 'HEAD').split('\n');

test('one commit releases a package and its dependents, each with its own tag and changelog', async () => {
  const repository = workspaces();
  repository.commit('feat!: price in cents', { 'packages/core/prices.js': '' });
  expect((await call(repository.dir, ['release', '--changelog'])).status).toBe(0);

  expect(newTags(repository)).toEqual(['@shop/core@2.0.0', 'web@1.0.1']);
  expect(repository.git('log', '-1', '--format=%B')).toBe(
    'chore(release): 2 packages\n\n- @shop/core@2.0.0\n- web@1.0.1',
  );
  expect(repository.read('packages/web/package.json')).toContain('"workspace:^2.0.0"');
  expect(repository.read('packages/core/CHANGELOG.md')).toContain('price in cents');
  expect(repository.read('packages/web/CHANGELOG.md')).toMatch(/@shop\/core.*2\.0\.0/);
  expect(repository.has('packages/docs/CHANGELOG.md')).toBe(false);
  expect((await call(repository.dir, ['next'])).stdout).toBe('');
});

test('--package leaves the packages that are not tied to it for later', async () => {
  const repository = workspaces();
  repository.commit('feat: add prices', { 'packages/core/prices.js': '', 'packages/docs/prices.md': '' });
  await call(repository.dir, ['release', '--package', '@shop/core']);
  expect(newTags(repository)).toEqual(['@shop/core@1.1.0', 'web@1.0.1']);
  expect((await call(repository.dir, ['next'])).stdout).toBe('docs 1.1.0\n');
});

test('packages with a fixed version move together, and may share one tag', async () => {
  const repository = workspaces({ versioning: 'fixed', tagFormat: 'v{version}' }, ['v1.0.0']);
  repository.commit('feat: explain prices', { 'packages/docs/prices.md': '' });
  await call(repository.dir, ['release']);
  expect(newTags(repository)).toEqual(['v1.1.0']);
  expect(repository.git('grep', '--count', '"version": "1.1.0"').split('\n')).toHaveLength(3);
});
