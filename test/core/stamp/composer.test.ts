import { expect, it } from 'vitest';
import { json, stamp } from '../../support/stamping.js';
import { COMPOSER } from './layouts.js';

it('leaves a composer.lock that was out of date already', async () => {
  const { changed } = await stamp({ 'composer.json': COMPOSER, 'composer.lock': json({ 'content-hash': 'abc' }) });
  expect(Object.keys(changed)).toEqual(['composer.json']);
});
