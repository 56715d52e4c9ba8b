import { expect } from 'vitest';
import { tryCommit, tryPush } from '../support/hooks.js';
import { succeed } from '../support/package.js';
import { createRepository, type TestRepository } from '../support/repository.js';
import { KEY, runInTerminal } from '../support/terminal.js';

/** Installs tagwright from `source` as a user would, and goes from `init` to a pushed release. */
export async function runTheLoop(source: string) {
  const repo = createRepository();
  repo.commit('first steps', {
    'package.json': '{\n  "name": "shop",\n  "version": "1.4.2"\n}\n',
    '.gitignore': 'node_modules\n',
  });
  repo.tag('v1.4.2');

  succeed(repo.dir, ['npm', 'install', '--save-dev', '--prefer-offline', source]);
  await runTheLoopIn(repo, ['npx', '--no', '--', 'tagwright']);
  expect(repo.git('config', 'core.hooksPath')).toBe('.husky/_');
}

/** The loop itself, in a repository at v1.4.2 where these words start tagwright. */
export async function runTheLoopIn(repo: TestRepository, [program, ...words]: readonly [string, ...string[]]) {
  const remote = repo.addRemote();
  const tagwright = (...args: string[]) => succeed(repo.dir, [program, ...words, ...args]);
  expect(tagwright('init')).toContain('The hooks are installed');
  repo.git('add', '--all');
  expect(tryCommit(repo, 'stuff')).toMatchObject({ status: 1, stderr: expect.stringContaining('commit --retry') });
  expect(tryCommit(repo, 'Check commit messages +semver: patch').status).toBe(0);
  expect(tagwright('next')).toBe('1.4.3\n');

  repo.stage({ 'search.js': 'export {};\n' });
  const terminal = runInTerminal(repo.dir, program, [...words, 'commit']);
  await terminal.answer('Type', 'feat', KEY.enter);
  await terminal.answer('Scope', 'search', KEY.enter);
  await terminal.answer('Subject', 'match on labels', KEY.enter);
  await terminal.answer('Body', KEY.enter);
  await terminal.answer('Breaking change?', KEY.enter);
  await terminal.answer('Issues', KEY.enter);
  expect(await terminal.sees('Commit?')).toContain('1.5.0');
  terminal.type(KEY.enter);
  expect(await terminal.exit(), terminal.screen).toBe(0);
  expect(repo.git('log', '-1', '--format=%B')).toBe('feat(search): match on labels');

  tagwright('release');
  expect(repo.git('cat-file', '-t', 'v1.5.0')).toBe('tag');
  expect(repo.git('tag', '--list', '--format=%(contents)', 'v1.5.0')).toContain('match on labels');
  expect(remote.git('for-each-ref')).toBe('');
  const pushed = tryPush(repo, '--follow-tags', 'main');
  expect(pushed.status, pushed.stderr).toBe(0);
  expect(remote.git('rev-parse', 'v1.5.0^{commit}')).toBe(repo.git('rev-parse', 'HEAD'));
  expect(tagwright('doctor')).toContain('All is well');

  repo.commit('slipped through');
  expect(tryPush(repo)).toMatchObject({ status: 1, stderr: expect.stringContaining('slipped through') });
}
