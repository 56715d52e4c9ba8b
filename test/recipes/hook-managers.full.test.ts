import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN, hasTool, run } from '../support/cli.js';
import { createRepository, releasedRepository, scratchFolder, type TestRepository } from '../support/repository.js';
import { dependOnTagwright, ROOT, recipe } from './pull-request.js';

function expectMessagesChecked(repository: TestRepository, env = {}) {
  repository.stage({ 'a.txt': 'a' });
  const refused = run(repository.dir, 'git', ['commit', '--message', 'feet: add a'], { env });
  expect(refused.stdout + refused.stderr).toContain('type-enum');
  expect(refused.status).toBe(1);
  expect(run(repository.dir, 'git', ['commit', '--message', 'feat: add a'], { env }).status).toBe(0);
  expect(repository.git('log', '--format=%s')).toBe('feat: add a\nchore: begin');
}

it.skipIf(!hasTool('lefthook', ['version']))('checks messages under lefthook', () => {
  const repository = releasedRepository('v1.0.0', { 'lefthook.yml': recipe('lefthook') });
  dependOnTagwright(repository);
  expect(run(repository.dir, 'sh', ['-c', 'npm ci && lefthook install']).status).toBe(0);
  expectMessagesChecked(repository);
});

it.skipIf(!hasTool('pre-commit'))('checks messages under pre-commit', () => {
  // The action's test covers the slow first run, so this checkout looks built already.
  const source = createRepository();
  for (const name of ['.pre-commit-hooks.yaml', 'scripts/from-source.sh']) cpSync(join(ROOT, name), source.path(name));
  source.git('add', '--all');
  source.commit('build: copy the hook', {
    'node_modules/.tagwright-built': '',
    'bin/tagwright.js': `require(${JSON.stringify(BIN)});`,
  });
  const config = recipe('pre-commit')
    .replace('https://github.com/OWNER/tagwright', source.dir)
    .replace('REF', source.git('rev-parse', 'HEAD'));
  const repository = releasedRepository('v1.0.0', { '.pre-commit-config.yaml': config });
  const env = { PRE_COMMIT_HOME: scratchFolder() };
  expect(run(repository.dir, 'pre-commit', ['install'], { env }).status).toBe(0);
  expectMessagesChecked(repository, env);
});
