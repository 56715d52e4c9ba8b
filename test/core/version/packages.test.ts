import { expect, test } from 'vitest';
import { createRepository } from '../../support/repository.js';
import { nextTags } from './next.js';

const packages = {
  core: { paths: ['core'] },
  api: { paths: ['api', 'shared'], dependsOn: ['core'] },
  web: { paths: ['web'], dependsOn: ['api'] },
};

function monorepo(config = {}) {
  const repository = createRepository();
  repository.configure({ packages, ...config });
  for (const tag of ['core@1.0.0', 'api@2.0.0', 'web@3.0.0']) {
    repository.commit(`feat: begin ${tag}`, { [`${tag.split('@')[0]}/index`]: '' });
    repository.tag(tag);
  }
  return repository;
}

test.each([
  ['web/page', 'web@4.0.0'],
  ['website/page', ''],
  ['shared/types', 'api@3.0.0 web@3.0.1'],
  ['core/till', 'core@2.0.0 api@2.0.1 web@3.0.1'],
])('a break in %s releases "%s": dependents follow by a patch', async (path, tags) => {
  const repository = monorepo();
  repository.commit('feat!: count in cents', { [path]: '' });
  expect(await nextTags(repository)).toBe(tags);
});

test('fixed packages all go to one version, above the highest', async () => {
  const repository = monorepo({ versioning: 'fixed' });
  repository.commit('feat: take cards', { 'core/cards': '' });
  expect(await nextTags(repository)).toBe('core@3.1.0 api@3.1.0 web@3.1.0');
});

test('--as needs a package, and a mistyped name is refused', async () => {
  const repository = monorepo();
  expect(await nextTags(repository, { as: 'major' })).toBe('usage');
  expect(await nextTags(repository, { as: 'major', package: 'api' })).toBe('api@3.0.0 web@3.0.1');
  expect(await nextTags(repository, { package: 'wbe' })).toBe('unknown-package');
});

test.each([
  ['npm', { 'package.json': '{"workspaces":["libs/*","!libs/old"]}' }],
  ['Yarn', { 'package.json': '{"workspaces":{"packages":["libs/till"]}}' }],
  ['pnpm', { 'pnpm-workspace.yaml': 'packages:\n  - "libs/**"\n  - "!libs/old"\n' }],
])('takes the packages from %s workspaces', async (_, files) => {
  const repository = createRepository();
  repository.configure({ packages: 'workspaces' });
  repository.commit('feat: open the shop', {
    ...files,
    'libs/till/package.json': '{"name":"@shop/till","version":"0.4.0"}',
    'libs/old/package.json': '{"name":"old"}',
  });
  expect(await nextTags(repository)).toBe('@shop/till@0.4.0');
});

test.each([
  [{ packages: { api: { paths: ['api'], dependsOn: ['cor'] } } }, 'config-invalid'],
  [{ packages, tagFormat: 'v{version}' }, 'config-invalid'],
  [{ packages: 'workspaces' }, 'no-workspaces'],
])('%j is refused', async (config, code) => {
  expect(await nextTags(monorepo(config))).toBe(code);
});

test('a line holds only the packages whose base is in it', async () => {
  const repository = monorepo();
  repository.commit('fix: count coins', { 'core/till': '' });
  expect(await nextTags(repository, { branch: '2.x' })).toBe('core@1.0.1 api@2.0.1 web@3.0.1');
  repository.commit('feat!: count in cents', { 'api/till': '' });
  expect(await nextTags(repository, { branch: '2.x' })).toBe('out-of-range');
});
