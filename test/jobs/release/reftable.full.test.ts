import { delimiter } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { createRepository } from '../../support/repository.js';
import { MANIFEST, refusal, stateOf } from './scene.js';

// NEWER_GIT is the folder of a Git of 2.45 or later, where the usual one is older.
const PATH = [process.env.NEWER_GIT, process.env.PATH].filter(Boolean).join(delimiter);
const hasReftable = run('.', 'git', ['init', '-h'], { env: { PATH } }).stdout.includes('ref-format');

function dueRepository() {
  const repository = createRepository('--ref-format=reftable');
  repository.commit('chore: begin', { 'package.json': MANIFEST });
  repository.tag('v1.0.0');
  repository.commit('fix: say a', { 'notes.txt': 'a\n' });
  repository.commit('fix: say b', { 'notes.txt': 'b\n' });
  return repository;
}

describe.skipIf(!hasReftable)('in a reftable repository', () => {
  beforeEach(() => void vi.stubEnv('PATH', PATH));

  test.each(['cherry-pick', 'revert'])('a %s in progress stops the release', async (command) => {
    const repository = dueRepository();
    run(repository.dir, 'git', [command, 'HEAD~']);
    expect(await refusal(repository, 'release')).toBe('operation-in-progress');
  });

  test('a release is made, and undone', async () => {
    const repository = dueRepository();
    const before = stateOf(repository);
    await call(repository.dir, ['release']);
    expect(repository.git('describe')).toBe('v1.0.1');
    await call(repository.dir, ['release', '--undo']);
    expect(stateOf(repository)).toEqual(before);
  });
});
