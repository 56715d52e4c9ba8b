import { expect, test } from 'vitest';
import { updateIn } from '../../../src/core/release/left-behind.js';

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
  expect(updateIn({ path, before, after }, { version: '1.2.0', earlier: new Set(['1.1.0']) })).toBe(update);
});
