import { utimesSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { tagwright } from '../../support/cli.js';
import type { TestRepository } from '../../support/repository.js';
import { addHook, copyOf, dueRepository, stateOf } from './scene.js';

const PRELOAD = `--require ${JSON.stringify(fileURLToPath(new URL('fault.cjs', import.meta.url)))}`;
// With fixed dates, a release that was recovered has the very hashes of one that went through at once.
const DATES = { GIT_AUTHOR_DATE: '2030-01-01T00:00:00Z', GIT_COMMITTER_DATE: '2030-01-01T00:00:00Z' };
const LONG = { timeout: 900_000 };

/** Two packages, so two tags; a changelog to start; commands; and edits of the user's, staged and not. */
function busyRepository() {
  const repository = dueRepository({
    packages: { api: { paths: ['api'] }, web: { paths: ['web'] } },
    release: { before: ['echo built > notes.txt'], after: ['git --version'] },
  });
  repository.commit('chore: split', { 'api/VERSION': '1.0.0\n', 'web/VERSION': '1.0.0\n' });
  for (const name of ['api', 'web']) repository.tag(`${name}@1.0.0`);
  repository.commit('feat: add prices', { 'api/prices': '', 'web/prices': '' });
  repository.stage({ 'staged.txt': 'staged\n' });
  repository.write('basket.js', 'edited\n');
  return repository;
}

function release(repository: TestRepository, flag = '--changelog', fault = {}) {
  return tagwright(repository.dir, ['release', flag], { env: { ...DATES, ...fault } });
}

/** Runs the command on a fresh copy for each of its steps, with the fault at that step. */
function* faultyRuns(start: TestRepository, fault: string, flag?: string) {
  for (let at = 1; ; at += 1) {
    const repository = copyOf(start);
    const result = release(repository, flag, { NODE_OPTIONS: PRELOAD, FAULT: fault, FAULT_AT: String(at) });
    const [step] = /^fault at .*/m.exec(result.stderr) ?? [];
    if (!step) return expect(at).toBeGreaterThan(15);
    yield { repository, result, step };
  }
}

function outcomes() {
  const start = busyRepository();
  const done = copyOf(start);
  expect(release(done).status).toBe(0);
  return { start, done, before: stateOf(start), released: stateOf(done) };
}

test('a failure at any step leaves all as it was or all released, and the rerun gives the same release', LONG, () => {
  const { start, before, released } = outcomes();
  for (const { repository, result, step } of faultyRuns(start, 'failure')) {
    expect(stateOf(repository), step).toEqual(repository.git('tag', '--list', '*@1.1.0') ? released : before);
    if (result.status === 0) expect(stateOf(repository), step).toEqual(released);
    expect(result.stderr, step).not.toMatch(/Unexpected failure|^\s+at /m);
    expect(release(repository).status, step).toBe(0);
    expect(stateOf(repository), step).toEqual(released);
  }
});

describe.skipIf(process.platform === 'win32')('signals', () => {
  test('Ctrl-C at any step leaves all as it was or all released', LONG, () => {
    const { start, before, released } = outcomes();
    const statuses = new Set();
    for (const { repository, result, step } of faultyRuns(start, 'SIGINT')) {
      statuses.add(result.status);
      expect(stateOf(repository), step).toEqual(result.status === 130 ? before : released);
    }
    expect(statuses).toContain(130);
  });

  test('after a kill at any step, the next run ends with the same release', LONG, () => {
    const { start, released } = outcomes();
    for (const { repository, result, step } of faultyRuns(start, 'SIGKILL')) {
      expect(result.signal).toBe('SIGKILL');
      expect(release(repository).status, step).toBe(0);
      expect(stateOf(repository), step).toEqual(released);
    }
  });

  test('after a kill at any step of an undo, the next one finishes it', LONG, () => {
    const { done, before } = outcomes();
    for (const { repository, step } of faultyRuns(done, 'SIGKILL', '--undo')) {
      release(repository, '--undo');
      expect(stateOf(repository), step).toEqual(before);
    }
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
    repository.git('commit', '--all', '--message', 'fix: sweep it all in');
    expect(repository.tagwright('release', '--undo').stderr).toContain(
      'package.json, CHANGELOG.md were committed since',
    );
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test('edits made after the kill stay, or in a file of the release are kept in a copy', () => {
    const repository = dueRepository({
      release: { before: ['test -e .git/once || (touch .git/once; kill -9 $PPID)'] },
    });
    expect(repository.tagwright('release').signal).toBe('SIGKILL');
    const later = new Date(Date.now() + 60_000);
    for (const path of ['CHANGELOG.md', 'notes.txt']) {
      repository.write(path, 'my words\n');
      utimesSync(repository.path(path), later, later);
    }

    const [, folder = ''] = /copied to (.*)\.$/m.exec(repository.tagwright('release').stderr) ?? [];
    expect(repository.read(`${folder.slice(repository.dir.length)}/CHANGELOG.md`)).toBe('my words\n');
    expect([repository.git('describe'), repository.git('status', '--porcelain')]).toEqual(['v1.1.0', ' M notes.txt']);
  });
});
