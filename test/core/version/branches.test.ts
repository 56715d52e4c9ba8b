import { expect, test } from 'vitest';
import { after } from '../../support/history.js';

test('a channel counts up, stays put with nothing new, and follows a higher bump', async () => {
  const history = after('v1.0.0', ['fix: count coins']);
  history.branch('beta');
  expect(await history.nextTags()).toBe('v1.0.1-beta.1');
  history.tag('v1.0.1-beta.1');
  history.commit('docs: describe the till');
  expect(await history.nextTags()).toBe('');
  history.commit('fix: count notes');
  expect(await history.nextTags()).toBe('v1.0.1-beta.2');
  history.commit('feat: take cards');
  expect(await history.nextTags()).toBe('v1.1.0-beta.1');
});

test('a pre-release is promoted to another channel or to stable with no new commit', async () => {
  const history = after('v1.0.0', ['feat: take cards']);
  history.tag('v1.1.0-beta.4');
  expect(await history.nextTags({ pre: 'rc' })).toBe('v1.1.0-rc.1');
  expect(await history.nextTags()).toBe('v1.1.0');
});

test("a pre-release passes other branches' numbers, and a version that has shipped", async () => {
  const history = after('v1.0.0', []);
  history.branch('elsewhere');
  history.commit('feat: take cheques');
  history.tag('v1.1.0-rc.9');
  history.switch('main');
  history.commit('feat: take cards');
  expect(await history.nextTags({ pre: 'rc' })).toBe('v1.1.0-rc.10');
  history.tag('v1.1.0', 'elsewhere');
  expect(await history.nextTags({ pre: 'rc' })).toBe('v1.1.1-rc.1');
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
  expect(await after('v6.2.0', [message], { branches }).nextTags({ branch })).toBe(tag);
});

test.each([
  ['6.2.1', 'out-of-range'],
  ['patch', 'v6.3.0'],
])('after v6.2.0 on 6.3.x, --as %s gives %s', async (as, tag) => {
  expect(await after('v6.2.0', ['fix: count coins']).nextTags({ branch: '6.3.x', as })).toBe(tag);
});
