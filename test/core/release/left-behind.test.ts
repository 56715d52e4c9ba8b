import { expect, test } from 'vitest';
import { leftBehindIn, setBackIn } from '../../../src/core/release/left-behind.js';

const step = { version: '1.2.0', earlier: new Set(['1.1.0']), next: '1.3.0' };

test.each([
  ['README.md', 'uses: shop@v1.1.0', 'uses: shop@v1.2.0', 'version'],
  ['shop.1', '"2024-01-09" "shop 1.1.0"', '"2024-03-01" "shop 1.2.0"', 'version'],
  ['build.txt', 'version=1.2.0-SNAPSHOT', 'version=1.2.0', 'version'],
  ['setup.txt', 'url: shop-1.1.0-linux.tgz', 'url: shop-1.2.0-linux.tgz', 'version'],
  ['docs/NEWS', 'Old', 'Version 1.2.0\nOld', 'notes'],
  ['deps.txt', 'coins 0.9.4', 'coins 1.2.0', undefined],
  ['README.md', 'Shop', 'Shop\nNew in 1.2.0', undefined],
  ['README.md', 'shop 1.1.0', 'shop 11.2.0', undefined],
])('%s going from "%s" to "%s" is an update of: %s', (path, before, after, update) => {
  expect(leftBehindIn({ path, before, after }, after, step)).toBe(update);
});

test.each([
  ['own 1.3.0\nimage 1.3.0', undefined],
  ['own 1.3.0\nimage 1.2.0', 'version'],
  ['own 1.2.1-SNAPSHOT\nimage 1.2.1-SNAPSHOT', 'version'],
])('of two lines that moved, "%s" leaves behind: %s', (planned, left) => {
  const revision = { path: 'shop.cfg', before: 'own 1.1.0\nimage 1.1.0', after: 'own 1.2.0\nimage 1.2.0' };
  expect(leftBehindIn(revision, planned, step)).toBe(left);
});

test.each([
  ['1.4.0', '1.3.0', '1.4.0'],
  ['1.2.0', '1.3.0', undefined],
  ['1.4.0-SNAPSHOT', '1.3.0', undefined],
  ['1.3.0', '1.3.0-rc.1', undefined],
])('a file that goes from %s to %s is set back from: %s', (held, next, lost) => {
  expect(setBackIn({ path: 'lerna.json', before: `"version": "${held}"`, after: `"version": "${next}"` }, [next])).toBe(
    lost,
  );
});
