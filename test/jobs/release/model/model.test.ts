import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';
import { TestRepository } from '../../../support/repository.js';
import { play } from './play.js';
import { template } from './world.js';

// For more, as in: SEEDS=1-1000 npx vitest run test/jobs/release/model
const [first = 1, last = first] = (process.env.SEEDS ?? '1-4').split('-').map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, at) => first + at);
const start = new TestRepository(mkdtempSync(join(tmpdir(), 'tagwright-')));
afterAll(() => rmSync(start.dir, { recursive: true, force: true }));

test.each(seeds)('releases among failures, kills, undos and other work lose nothing: seed %i', async (seed) => {
  if (!start.has('.git')) cpSync(template().dir, start.dir, { recursive: true });
  await play(start, seed);
});
