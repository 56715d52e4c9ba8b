import { expect, test } from 'vitest';
import { changing, monorepo } from './monorepo.js';

test.each([
  ['{unscoped}-v{version}', 'jar-v'],
  ['{folder}/v{version}', 'parts/glass/v'],
  ['{basename}@{version}', 'glass@'],
])('%s names the tags of @pantry/jar', async (tagFormat, prefix) => {
  const history = monorepo({ glass: { name: '@pantry/jar' } }, `${prefix}1.0.0`, { tagFormat });
  expect(await changing(history, 'glass').nextTags()).toBe(`${prefix}1.0.1`);
});

test.each([
  [{ jar: { tagFormat: 'v{version}' } }, 'v1.0.1 tin@1.0.1'],
  [{ 'parts/j*': false }, 'tin@1.0.1'],
  [{ '*': false, jar: {} }, 'jar@1.0.1'],
  [{ '*': {}, pot: { paths: ['parts/jar'], tagFormat: 'v{version}' } }, 'tin@1.0.1 v1.0.1'],
  [{ jra: {} }, 'config-invalid'],
  [{ '*': { tagFormat: 'v{version}' } }, 'config-invalid'],
  [{ '*': { floatingTags: ['latest'] } }, 'config-invalid'],
])('the entries %j adjust the workspaces, and give %s', async (packages, tags) => {
  const history = monorepo({ jar: {}, tin: {} }, 'jar@1.0.0 tin@1.0.0 v1.0.0', { packages });
  expect(await changing(history, 'jar tin').nextTags()).toBe(tags);
});

test.each([
  ['was never tagged', 'jar@1.0.0', 'workspaces', 'jar@1.0.1'],
  ['was tagged', 'jar@1.0.0 site@1.0.0', 'workspaces', 'jar@1.0.1 site@1.0.1'],
  ['is named', 'jar@1.0.0', { site: {} }, 'jar@1.0.1 site@1.0.0'],
])('a private workspace that %s', async (_, tags, packages, due) => {
  const history = monorepo({ jar: {}, site: { private: true } }, tags, { packages });
  expect(await changing(history, 'jar site').nextTags()).toBe(due);
});

test('private workspaces may share a name, also with a public one', async () => {
  const [sample, copy] = ['sample', 'jar'].map((name) => ({ name, private: true }));
  const history = monorepo({ jar: {}, one: { ...sample }, two: { ...sample }, three: { ...copy } }, 'jar@1.0.0');
  expect(await changing(history, 'jar one three').nextTags()).toBe('jar@1.0.1');
});

test('where all workspaces are private and untagged, all are released', async () => {
  expect(await monorepo({ site: { private: true } }, '').nextTags()).toBe('site@1.0.0');
});

test('a second ecosystem is released only where it has been', async () => {
  const crate = (name: string) => ({ [`crates/${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "1.0.0"` });
  const files = { 'Cargo.toml': '[workspace]\nmembers = ["crates/*"]', ...crate('glue'), ...crate('wax') };
  const history = monorepo({ jar: {} }, 'jar@1.0.0 wax@1.0.0', {}, files);
  history.commit('fix: seal', { 'crates/glue/lib.rs': '', 'crates/wax/lib.rs': '' });
  expect(await history.nextTags()).toBe('wax@1.0.1');
});
