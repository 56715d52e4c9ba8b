import { expect, test } from 'vitest';
import { chosenIn } from '../../../src/core/version/deliberate.js';
import { decideNext } from '../../../src/core/version/next.js';
import { PlainHistory } from '../../support/history.js';

const packages = {
  core: { paths: ['core'] },
  api: { paths: ['api', 'shared'], dependsOn: ['core'] },
  web: { paths: ['web'], dependsOn: ['api'] },
};

function monorepo(config = {}) {
  const history = new PlainHistory();
  history.configure({ packages, ...config });
  for (const tag of ['core@1.0.0', 'api@2.0.0', 'web@3.0.0']) {
    history.commit(`feat: begin ${tag}`, { [`${tag.split('@')[0]}/index`]: '' });
    history.tag(tag);
  }
  return history;
}

test.each([
  ['web/page', 'web@4.0.0'],
  ['website/page', ''],
  ['shared/types', 'api@3.0.0 web@3.0.1'],
  ['core/till', 'core@2.0.0 api@2.0.1 web@3.0.1'],
])('a break in %s releases "%s": dependents follow by a patch', async (path, tags) => {
  const history = monorepo();
  history.commit('feat!: count in cents', { [path]: '' });
  expect(await history.nextTags()).toBe(tags);
});

test('fixed packages all go to one version, above the highest', async () => {
  const history = monorepo({ versioning: 'fixed' });
  history.commit('feat: take cards', { 'core/cards': '' });
  expect(await history.nextTags()).toBe('core@3.1.0 api@3.1.0 web@3.1.0');
});

test('--as needs a package', async () => {
  const history = monorepo();
  expect(await history.nextTags({ as: 'major' })).toBe('usage');
  expect(await history.nextTags({ as: 'major', package: 'api' })).toBe('api@3.0.0 web@3.0.1');
});

test.each([
  ['npm', { 'package.json': '{"workspaces":["libs/*","!libs/old"]}' }],
  ['Yarn', { 'package.json': '{"workspaces":{"packages":["libs/till"]}}' }],
  ['pnpm', { 'pnpm-workspace.yaml': 'packages:\n  - "libs/**"\n  - "!libs/old"\n' }],
])('takes the packages from %s workspaces', async (_, files) => {
  const history = new PlainHistory();
  history.configure({ packages: 'workspaces' });
  history.commit('feat: open the shop', {
    ...files,
    'libs/till/package.json': '{"name":"@shop/till","version":"0.4.0"}',
    'libs/old/package.json': '{"name":"old"}',
  });
  expect(await history.nextTags()).toBe('@shop/till@0.4.0');
});

test.each([
  [{ packages: { api: { paths: ['api'], dependsOn: ['cor'] } } }, 'config-invalid'],
  [{ packages, tagFormat: 'v{version}' }, 'config-invalid'],
  [{ packages: 'workspaces' }, 'no-workspaces'],
])('%j is refused', async (config, code) => {
  expect(await monorepo(config).nextTags()).toBe(code);
});

test('a line holds only the packages whose base is in it', async () => {
  const history = monorepo();
  history.commit('fix: count coins', { 'core/till': '' });
  expect(await history.nextTags({ branch: '2.x' })).toBe('core@1.0.1 api@2.0.1 web@3.0.1');
  history.commit('feat!: count in cents', { 'api/till': '' });
  expect(await history.nextTags({ branch: '2.x' })).toBe('out-of-range');
});

test('--as bumps once for each package, however often it is run', async () => {
  const history = monorepo();
  history.tag('web@4.0.0');
  const facts = { ...(await history.facts()), chosenAtHead: chosenIn('\nweb@4.0.0\n\nRelease-As: major\n') };
  const next = (name: string) =>
    decideNext(facts, { as: 'major', package: name }).find((decision) => decision.package.name === name)?.next?.tag;
  expect([next('web'), next('api')]).toEqual([undefined, 'api@3.0.0']);
});
