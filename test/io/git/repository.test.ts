import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findRepository } from '../../../src/io/git/repository.js';
import { createRepository } from '../../support/repository.js';

test('the top of a clone, which is known without git, gives what Git gives for a subfolder', () => {
  const repository = createRepository();
  mkdirSync(repository.path('src'));
  expect(findRepository(repository.dir)).toEqual({ ...findRepository(repository.path('src')), root: repository.dir });
});

test('a .git folder that is set to be bare has no work tree', () => {
  const repository = createRepository();
  repository.git('config', 'core.bare', 'true');
  expect(findRepository(repository.dir)).toMatchObject({ hasWorkTree: false });
});
