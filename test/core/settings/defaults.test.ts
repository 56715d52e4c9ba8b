import { expect, it } from 'vitest';
import { defaultConfig } from '../../../src/core/settings/defaults.js';

it('has defaults that the build can write down as JSON', () => {
  expect(JSON.parse(JSON.stringify(defaultConfig()))).toEqual(defaultConfig());
});
