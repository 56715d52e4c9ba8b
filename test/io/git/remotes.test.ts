import { expect, test } from 'vitest';
import { findRemote } from '../../../src/io/git/remotes.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { createRepository } from '../../support/repository.js';

test("the branch's own remote comes before origin, and origin before the rest", () => {
  const repository = createRepository();
  const found = () => findRemote(openRepository(repository.dir))?.name;
  expect(found()).toBeUndefined();
  repository.git('remote', 'add', 'fork', 'https://example.com/me/cart');
  expect(found()).toBe('fork');
  repository.git('remote', 'add', 'origin', 'https://example.com/shop/cart');
  expect(found()).toBe('origin');
  repository.git('config', 'branch.main.remote', 'fork');
  expect(found()).toBe('fork');
});

test('a shorthand is spelt out, also in a partial clone', () => {
  const repository = createRepository();
  repository.git('remote', 'add', 'origin', 'work:shop/cart');
  repository.git('config', 'url.https://example.com/.insteadOf', 'work:');
  repository.git('config', 'remote.origin.partialCloneFilter', 'blob:none');
  expect(findRemote(openRepository(repository.dir))?.address).toBe('https://example.com/shop/cart');
});
