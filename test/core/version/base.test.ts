import { expect, test } from 'vitest';
import { after } from '../../support/history.js';

test('the base is the highest version that HEAD reaches, not the newest or the nearest', async () => {
  const history = after('v1.10.0', ['feat: take cards']);
  history.tag('v1.9.0');
  expect(await history.nextTags()).toBe('v1.11.0');
});

test('tags that HEAD does not reach, or of another format, are passed over', async () => {
  const history = after('v1.0.0', []);
  history.branch('rewrite');
  history.commit('feat!: start again');
  history.tag('v2.0.0');
  history.switch('main');
  history.commit('fix: count coins');
  for (const name of ['site-v8.0.0', 'v3', 'v04.0.0']) history.tag(name);
  expect(await history.nextTags()).toBe('v1.0.1');

  history.commit('fix!: count in cents');
  expect(await history.nextTags()).toBe('version-taken');
  expect(await history.nextTags({ purpose: 'build' })).toBe('v2.0.1');
});

test('a commit from before the tag counts when it is merged after it', async () => {
  const history = after('v0.9.0', []);
  history.branch('cards');
  history.commit('feat: take cards');
  history.switch('main');
  history.commit('fix: count coins');
  history.tag('v1.0.0');
  history.merge('cards');
  expect(await history.nextTags()).toBe('v1.1.0');
});

test('a new tag is spelt like the base, or as `tagFormat` says', async () => {
  expect(await after('4.0.0', ['fix: count coins']).nextTags()).toBe('4.0.1');
  const history = after('till/4.0.0-final', ['fix: count coins'], { tagFormat: 'till/{version}-final' });
  history.tag('v9.0.0');
  expect(await history.nextTags()).toBe('till/4.0.1-final');
});

test.each([
  ['v1.1.0rc2', {}, 'rc', 'v1.1.0rc3'],
  ['v1.1.0b1', {}, 'rc', 'v1.1.0rc1'],
  ['v1.1.0rc2', {}, undefined, 'v1.1.0'],
  ['v1.1.0rc2', {}, 'canary', 'v1.1.0-canary.1'],
  ['v1.1.0-rc.2', { tagFormat: 'v{pep440}' }, 'rc', 'v1.1.0rc3'],
])("Python's spelling: after %s under %j, the next on %s is %s", async (last, settings, pre, tag) => {
  const history = after('v1.0.0', ['feat: take cards'], settings);
  history.tag(last);
  history.commit('fix: count coins');
  expect(await history.nextTags({ pre })).toBe(tag);
});

test.each([
  ['v2.3', 'fix: count coins', undefined, 'v2.3.1'],
  ['v2.3.1', 'feat: take cards', undefined, 'v2.4'],
  ['v2.3', 'feat!: drop coins', 'rc', 'v3.0-rc.1'],
])('with {short}, after %s and "%s", the next on %s is %s', async (last, message, pre, tag) => {
  expect(await after(last, [message], { tagFormat: 'v{short}' }).nextTags({ pre })).toBe(tag);
});

test('a floating tag is no release, and marks the highest stable release that it stands for', async () => {
  const history = after('v1.2.0', [], { floatingTags: ['v{major}', 'v{major}.{minor}', 'latest'] });
  const floating = async (pre?: string) => (await history.decisions({ pre }))[0]?.next?.floating;
  history.branch('cards');
  history.commit('feat: take cards');
  expect(await floating()).toEqual(['v1', 'v1.3', 'latest']);
  expect(await floating('rc')).toEqual([]);
  for (const name of ['v1.3.0', 'v1', 'v1.3']) history.tag(name);
  history.switch('main');
  history.commit('fix: count coins');
  expect(await history.nextTags()).toBe('v1.2.1');
  expect(await floating()).toEqual(['v1.2']);
  expect((await history.decisions())[0]?.passedOver).toEqual([{ tag: 'v1.3.0', why: 'unreachable' }]);
});

test('a higher pre-release from before the base is passed over, though HEAD reaches it', async () => {
  const history = after('v2.0.0-alpha.1', ['fix: count coins']);
  history.tag('v1.5.1');
  expect((await history.decisions())[0]?.passedOver).toEqual([{ tag: 'v2.0.0-alpha.1', why: 'not-since-base' }]);
});
