import { describe, expect, test } from 'vitest';
import { isRunning } from '../../../src/io/process/table.js';
import { call } from '../../support/call.js';
import type { TestRepository } from '../../support/repository.js';
import { sampleSize } from '../../support/sample-size.js';
import { type Fault, withFault } from './faults.js';
import { addHook, copyOf, dueRepository, followAdvice, stateOf } from './scene.js';

// With fixed dates, a release that was recovered has the very hashes of one that went through at once.
const DATES = { GIT_AUTHOR_DATE: '2030-01-01T00:00:00Z', GIT_COMMITTER_DATE: '2030-01-01T00:00:00Z' };
const LONG = { timeout: 900_000 };
/** The full run has a fault at every step, and the quick one at every fourth. */
const STRIDE = 4 / sampleSize(4);

/** Two packages, so two tags; a changelog to start; commands; and edits of the user's, staged and not. */
function busyRepository() {
  const repository = dueRepository({
    packages: { api: { paths: ['api'] }, web: { paths: ['web'] } },
    release: { before: ['echo built > notes.txt'], after: ['git diff-tree --quiet HEAD HEAD'] },
  });
  repository.commit('chore: split', { 'api/VERSION': '1.0.0\n', 'web/VERSION': '1.0.0\n' });
  for (const name of ['api', 'web']) repository.tag(`${name}@1.0.0`);
  repository.commit('feat: add prices', { 'api/prices': '', 'web/prices': '' });
  repository.stage({ 'staged.txt': 'staged\n' });
  repository.write('basket.js', 'edited\n');
  return repository;
}

function release(repository: TestRepository, flag = '--changelog') {
  return call(repository.dir, ['release', flag], { env: DATES });
}

/** Runs the command on a fresh copy for each of its steps, with the fault at that step. */
async function* faultyRuns(start: TestRepository, fault: Fault, flag?: string) {
  for (let at = 1; ; at += STRIDE) {
    const repository = copyOf(start);
    const { result, step } = await withFault(fault, at, () => release(repository, flag));
    if (!step) return expect(at).toBeGreaterThan(15);
    yield { repository, result, step };
  }
}

async function outcomes() {
  const start = busyRepository();
  const done = copyOf(start);
  expect((await release(done)).status).toBe(0);
  return { start, done, before: stateOf(start), released: stateOf(done) };
}

test(
  'a failure at any step leaves all as it was or all released, and the rerun gives the same release',
  LONG,
  async () => {
    const { start, before, released } = await outcomes();
    for await (const { repository, result, step } of faultyRuns(start, 'failure')) {
      const state = stateOf(repository);
      expect(state, step).toEqual(result.status === 0 || state.refs.includes('@1.1.0') ? released : before);
      expect(result.stderr, step).not.toMatch(/Unexpected failure|^\s+at /m);
      expect((await release(repository)).status, step).toBe(0);
      expect(stateOf(repository), step).toEqual(released);
    }
  },
);

test('Ctrl-C at any step leaves all as it was or all released', LONG, async () => {
  const { start, before, released } = await outcomes();
  const statuses = new Set();
  for await (const { repository, result, step } of faultyRuns(start, 'interrupt')) {
    statuses.add(result.status);
    expect(stateOf(repository), step).toEqual(result.status === 130 ? before : released);
  }
  expect(statuses).toContain(130);
});

test('after a kill at any step, the next run ends with the same release', LONG, async () => {
  const { start, released } = await outcomes();
  for await (const { repository, result, step } of faultyRuns(start, 'kill')) {
    expect(result.status, step).not.toBe(0);
    expect((await release(repository)).status, step).toBe(0);
    expect(stateOf(repository), step).toEqual(released);
  }
});

test('after a kill at any step of an undo, the next one finishes it', LONG, async () => {
  const { done, before } = await outcomes();
  for await (const { repository, step } of faultyRuns(done, 'kill', '--undo')) {
    await release(repository, '--undo');
    expect(stateOf(repository), step).toEqual(before);
  }
});

describe.skipIf(process.platform === 'win32')('signals', () => {
  test('a signal ends all that a command has started, before anything is put back', () => {
    const lingering = '(sh -c \'echo $$ > .git/pid; kill "$0"; exec sleep 600\' $PPID &); sleep 600';
    const repository = dueRepository({ release: { before: [lingering] } });
    const before = stateOf(repository);
    expect([repository.tagwright('release').status, stateOf(repository)]).toEqual([130, before]);
    expect(isRunning(Number(repository.read('.git/pid')))).toBe(false);
  });

  test("a Git that is killed with the index's lock in hand does not stop the release from being taken back", () => {
    const repository = dueRepository({ release: { before: ['echo built > notes.txt'] } });
    const before = stateOf(repository);
    addHook(repository, 'pre-commit', 'kill -9 $PPID');
    expect(repository.tagwright('release').stderr).toContain('taken back whole');
    expect([stateOf(repository), repository.has('.git/index.lock')]).toEqual([before, false]);
  });

  test('a signal stops a hook that would not end', () => {
    const repository = dueRepository();
    const before = stateOf(repository);
    addHook(
      repository,
      'pre-commit',
      'kill "$(cut -d" " -f2 .git/tagwright/release.lock)"; while kill -0 $PPID; do sleep 1; done',
    );
    expect([repository.tagwright('release').status, stateOf(repository)]).toEqual([130, before]);
  });

  test("a kill that also takes Git, while it holds the index's lock, is recovered from", () => {
    const repository = dueRepository();
    const before = stateOf(repository);
    addHook(repository, 'pre-commit', 'rm "$0"; kill -9 "$(cut -d" " -f2 .git/tagwright/release.lock)" $PPID');
    expect(repository.tagwright('release').signal).toBe('SIGKILL');
    expect(repository.has('.git/index.lock')).toBe(true);

    expect(repository.tagwright('release', '--dry-run').stderr).toContain('release-interrupted');
    expect(repository.tagwright('release', '--undo').stderr).toContain('was cut off, and is now taken back');
    expect(stateOf(repository)).toEqual(before);
  });

  test('doctor names a release that was killed, and its edits stay once the user has committed them', () => {
    const repository = dueRepository({ release: { before: ['kill -9 $PPID'] } });
    repository.tagwright('release');
    expect(repository.tagwright('doctor').stdout).toContain('release-interrupted');
    const warned = { status: 0, stdout: '1.1.0\n', stderr: expect.stringContaining('v1.1.0 was interrupted') };
    expect(repository.tagwright('next')).toMatchObject(warned);
    repository.git('commit', '--all', '--message', 'fix: sweep it all in');
    expect(repository.tagwright('release', '--undo').stderr).toContain(
      'package.json, CHANGELOG.md were committed since',
    );
    expect(repository.git('status', '--porcelain')).toBe('');
    repository.configure({});
    repository.commit('feat!: drop the basket');
    repository.tagwright('release');
    expect(repository.git('show', 'v2.0.0:package.json', 'v2.0.0:CHANGELOG.md')).not.toContain('1.1.0');
  });

  test('edits, moves and deletions made after the kill stay, and the advice gets the release made', async () => {
    const repository = dueRepository({
      release: { before: ['test -e .git/once || (touch .git/once; kill -9 $PPID)'] },
    });
    expect(repository.tagwright('release').signal).toBe('SIGKILL');
    const changelog = `${repository.read('CHANGELOG.md')}my words\n`;
    repository.write('CHANGELOG.md', changelog);
    repository.write('notes.txt', 'my words\n');
    repository.git('mv', 'basket.js', 'cart.js');

    const { stderr } = await call(repository.dir, ['release', '--undo']);
    expect([stderr, repository.read('CHANGELOG.md')]).toEqual([
      expect.stringContaining('taken back in part'),
      changelog,
    ]);
    expect(repository.git('status', '--porcelain')).toBe(' M CHANGELOG.md\nR  basket.js -> cart.js\n M notes.txt');
    expect(followAdvice(repository, stderr)).toBe(0);
    await call(repository.dir, ['release']);
    expect(repository.git('describe')).toBe('v1.1.0');
  });
});
