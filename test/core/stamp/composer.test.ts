import { expect, it } from 'vitest';
import { hasTool, run } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';
import { folderWith, json, stamp } from '../../support/stamping.js';

const manifest = json({
  name: 'shop/core',
  description: 'A shop',
  license: 'MIT',
  version: '1.2.3',
  require: {},
  extra: { note: 'café/🚀' },
  repositories: [{ 'packagist.org': false }],
  config: { 'sort-packages': true, platform: { php: '8.2.0' } },
});

it('leaves a composer.lock that was out of date already', async () => {
  const { changed } = await stamp({ 'composer.json': manifest, 'composer.lock': json({ 'content-hash': 'abc' }) });
  expect(Object.keys(changed)).toEqual(['composer.json']);
});

it.skipIf(!hasTool('composer', ['--version', '--no-interaction']))(
  'writes a version that Composer takes, and keeps its lockfile fresh',
  async () => {
    const folder = folderWith({ 'composer.json': manifest });
    const env = { COMPOSER_DISABLE_NETWORK: '1', COMPOSER_HOME: scratchFolder() };
    const composer = (...args: string[]) => run(folder.dir, 'composer', [...args, '--no-interaction'], { env });
    expect(composer('update', '--no-install').status).toBe(0);
    const { changed } = await stamp(folder, { version: '1.3.0-next.1' });
    expect(Object.keys(changed)).toEqual(['composer.json', 'composer.lock']);
    const { status, stderr } = composer('validate', '--check-lock');
    expect(status, stderr).toBe(0);
  },
);
