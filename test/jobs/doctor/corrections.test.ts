import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { releasedRepository } from '../../support/repository.js';

test('names a correction whose commit is gone', async () => {
  const repository = releasedRepository();
  repository.configure({ corrections: { abcdef123456: 'fix: trim' } });
  expect((await call(repository.dir, ['doctor'])).stdout).toMatch(/names abcdef123456.*correction-unmatched/);
});
