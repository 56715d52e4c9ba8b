import { expect, test } from 'vitest';
import { whyNoRelease } from '../../../src/core/version/why-none.js';
import { after } from '../../support/history.js';

test.each([
  [[], 'there are no commits since v1.0.0'],
  [['docs: a'], 'the 1 commit since v1.0.0 (docs) does not raise the version'],
  [['docs: a', 'ci: b', 'Tidy up'], 'the 3 commits since v1.0.0 (no type, ci, docs) do not raise the version'],
])('after %j: %s', async (messages, reason) => {
  expect(whyNoRelease(await after('v1.0.0', messages).decisions())).toBe(`No release is due: ${reason}.`);
});

test('a revert and a typo are named', async () => {
  const history = after('v1.0.0', ['feat: a']);
  history.revert();
  expect(whyNoRelease(await history.decisions())).toContain('2 commits since v1.0.0 (undone by a revert)');
  history.commit('feet: b');
  expect(whyNoRelease(await history.decisions())).toMatch(/; likely typo in \w{7} "feet: b"[^\n]*$/);
});

test('a channel counts from its last pre-release', async () => {
  const history = after('v1.0.0', ['feat: a']);
  history.tag('v1.1.0-rc.1');
  expect(whyNoRelease(await history.decisions({ pre: 'rc' }))).toContain('no commit since v1.1.0-rc.1 raises');
});
