import { expect, test } from 'vitest';
import { changing, monorepo } from './monorepo.js';

const JAR = { 'parts/jar/index.js': '' };
const shelves = () => monorepo({ jar: {}, tin: {} }, 'jar@1.0.0 tin@1.0.0', { bump: { default: 'patch' } });

test('a merge that brings a branch up to date does not release again what it brings', async () => {
  const history = shelves();
  history.branch('topic');
  changing(history, 'tin');
  history.switch('main');
  const released = history.commit('fix: seal', JAR);
  history.tag('jar@1.0.1');
  history.switch('topic');
  history.commit("Merge branch 'main' into topic", JAR, [released]);
  history.switch('main');
  history.merge('topic');
  expect(await history.nextTags()).toBe('tin@1.0.1');
});

test('a merge that alone changes a package after its release, as that of a subtree, releases it', async () => {
  const history = shelves();
  history.switch('vendor');
  const vendored = history.commit('Seal', { 'index.js': '' });
  history.switch('main');
  history.commit("Merge branch 'vendor'", JAR, [vendored]);
  expect(await history.nextTags()).toBe('jar@1.0.1');
});
