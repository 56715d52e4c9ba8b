import { expect, it } from 'vitest';
import { json, stamp } from '../../support/stamping.js';

const manifest = json({ name: 'shop', version: '1.2.3' });
const FILES = { 'package.json': manifest, 'package-lock.json': manifest, VERSION: '1.2.3', 'docs/VERSION': '1.2.3' };

it.each([
  [
    ['...', 'docs/VERSION'],
    ['VERSION', 'docs/VERSION', 'package-lock.json', 'package.json'],
  ],
  [['...', '!package.json'], ['VERSION']],
  [['!package-lock.json'], ['VERSION', 'package.json']],
  [['**/VERSION', '!docs'], ['VERSION']],
  [['!package.json', 'docs/VERSION'], ['docs/VERSION']],
])('%j stamps %j', async (files, paths) => {
  const { changed, passedOver } = await stamp(FILES, { files });
  expect(Object.keys(changed).sort()).toEqual(paths);
  expect(passedOver).toEqual([]);
});

const CURRENT = ['...', { path: 'README.md', pattern: '{current}' }];
const readme = (version: string) =>
  `Get shop-${version}-linux.zip or v${version}. It needs 11.2.3, 1.2.30, 1.2.3.4, 1.2.3-beta.1 and 1.2.\n`;

it.each([
  ['1.2.3', ['1.2.3'], '1.3.0'],
  ['1.3.0-next.2', ['1.3.0-next.2', '1.2.3'], '1.3.0'],
  ['1.2.3', 'any', '1.3.0-main.1'],
] as const)('{current} finds %s among other versions', async (held, current, version) => {
  const { changed } = await stamp({ VERSION: held, 'README.md': readme(held) }, { files: CURRENT, current, version });
  expect(changed).toEqual({ VERSION: version, 'README.md': readme(version) });
});

it('names a file in which {current} finds only other versions', async () => {
  const { passedOver } = await stamp({ 'README.md': readme('1.0.0') }, { files: CURRENT });
  expect(passedOver).toEqual([{ path: 'README.md', why: 'it does not hold the current version' }]);
});

it.each(['^', '~', '>=', '~> ', '==', 'v', '^v'])('a key that leads to "%s1.2.3" keeps that prefix', async (prefix) => {
  const template = (version: string) => json({ needs: { shop: prefix + version } });
  const files = [{ path: 'template.json', key: 'needs.shop' }];
  const { changed } = await stamp({ 'template.json': template('1.2.3') }, { files, version: '1.3.0' });
  expect(changed).toEqual({ 'template.json': template('1.3.0') });
});
