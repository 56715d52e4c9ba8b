import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/repository.js';
import { opened, runAction } from './action-runner.js';
import { RISKY_TITLE, ROOT } from './pull-request.js';

// npm fetches every development tool from the registry, and builds with them.
it('builds itself where the project has no tagwright, keeps the title as text, and outputs the version', () => {
  const { checkout, event } = opened('feat: add search', RISKY_TITLE);
  const source = scratchFolder();
  const files = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsup.config.ts'];
  for (const name of [...files, 'bin', 'hooks', 'scripts', 'src']) {
    cpSync(join(ROOT, name), join(source, name), { recursive: true });
  }
  const { status, log, version } = runAction(checkout, event, source);
  expect(log).toContain('1 commit checked');
  expect(status).toBe(0);
  expect(version).toMatch(/^1\.1\.0-.*12/);
  expect(checkout.git('status', '--porcelain')).toBe('');
}, 600_000);
