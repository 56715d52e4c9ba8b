import { expect, test } from 'vitest';
import { after, nextTags } from './next.js';

test('a channel counts up, stays put with nothing new, and follows a higher bump', async () => {
  const repository = after('v1.0.0', ['fix: count coins']);
  repository.branch('beta');
  expect(await nextTags(repository)).toBe('v1.0.1-beta.1');
  repository.tag('v1.0.1-beta.1');
  repository.commit('docs: describe the till');
  expect(await nextTags(repository)).toBe('');
  repository.commit('fix: count notes');
  expect(await nextTags(repository)).toBe('v1.0.1-beta.2');
  repository.commit('feat: take cards');
  expect(await nextTags(repository)).toBe('v1.1.0-beta.1');
});

test('a pre-release is promoted to another channel or to stable with no new commit', async () => {
  const repository = after('v1.0.0', ['feat: take cards']);
  repository.tag('v1.1.0-beta.4');
  expect(await nextTags(repository, { pre: 'rc' })).toBe('v1.1.0-rc.1');
  expect(await nextTags(repository)).toBe('v1.1.0');
});

test("a pre-release passes other branches' numbers, and a version that has shipped", async () => {
  const repository = after('v1.0.0', []);
  repository.branch('elsewhere');
  repository.commit('feat: take cheques');
  repository.tag('v1.1.0-rc.9');
  repository.switch('main');
  repository.commit('feat: take cards');
  expect(await nextTags(repository, { pre: 'rc' })).toBe('v1.1.0-rc.10');
  repository.git('tag', 'v1.1.0', 'elsewhere');
  expect(await nextTags(repository, { pre: 'rc' })).toBe('v1.1.1-rc.1');
});

test.each([
  ['6.x', 'feat: take cards', 'v6.3.0'],
  ['support/6.x', 'feat!: drop cheques', 'out-of-range'],
  ['v6.2.x', 'fix: count coins', 'v6.2.1'],
  ['release/6.2', 'feat: take cards', 'out-of-range'],
  ['release-7', 'fix: count coins', 'v7.0.0'],
  ['5.x', 'fix: count coins', 'out-of-range'],
  ['6.2-notes', 'feat!: drop cheques', 'v7.0.0'],
  ['lts', 'feat: take cards', 'out-of-range'],
  ['preview/cards', 'feat: take cards', 'v6.3.0-try.1'],
])('after v6.2.0 on %s, "%s" gives %s', async (branch, message, tag) => {
  const branches = [
    { match: 'lts', range: '6.2.x' },
    { match: 'preview/*', pre: 'try' },
  ];
  expect(await nextTags(after('v6.2.0', [message], { branches }), { branch })).toBe(tag);
});
