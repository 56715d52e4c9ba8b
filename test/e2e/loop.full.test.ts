import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { copyCheckout } from '../support/package.js';
import { createRepository } from '../support/repository.js';
import { runTheLoop } from './loop.js';

// npm fetches every development tool from the registry, and builds with them.
test('the whole loop, from a Git URL', { timeout: 900_000 }, () => {
  const source = createRepository();
  copyCheckout(source.dir, ['dist']);
  source.git('add', '--all');
  source.commit('chore: begin');
  return runTheLoop(`git+${pathToFileURL(source.dir)}`);
});
