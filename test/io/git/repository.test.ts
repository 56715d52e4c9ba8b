import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findRepository, isPartialClone, openRepository } from '../../../src/io/git/repository.js';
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

test('a clone that only inherits the mark of a partial one is complete', () => {
  const origin = createRepository();
  origin.commit('feat: boil', { 'a.txt': 'one' });
  origin.git('repack', '-adq');
  const [pack = ''] = readdirSync(origin.path('.git/objects/pack')).filter((name) => name.endsWith('.pack'));
  writeFileSync(origin.path(`.git/objects/pack/${pack.replace(/pack$/, 'promisor')}`), '');
  expect(isPartialClone(openRepository(origin.dir))).toBe(false);
});

test('a clone that lacks files is partial, even once its remote is gone', () => {
  const origin = createRepository();
  origin.commit('feat: boil', { 'a.txt': 'one' });
  origin.commit('fix: simmer', { 'a.txt': 'two' });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = origin.clone('--filter=blob:none');
  expect(isPartialClone(openRepository(clone.dir))).toBe(true);
  clone.git('remote', 'remove', 'origin');
  expect(isPartialClone(openRepository(clone.dir))).toBe(true);
});
