import { expect, test } from 'vitest';
import { replaceFile } from '../../../src/io/disk/replace-file.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { baselinePath, beforeInit, takeBaseline } from '../../../src/jobs/install/baseline.js';
import { createRepository, type TestRepository } from '../../support/repository.js';

function record({ dir }: TestRepository) {
  const repository = openRepository(dir);
  replaceFile(baselinePath(repository), takeBaseline(repository));
  return repository;
}

test('commits on every branch at the time of init are old, and later ones are not', () => {
  const repo = createRepository();
  const first = repo.commit('first');
  repo.branch('side');
  const side = repo.commit('side');
  repo.switch('main');
  const repository = record(repo);
  const later = repo.commit('later');
  expect(beforeInit(repository, [later]).commits([first, side, later])).toEqual(new Set([first, side]));
});

test('an old commit stays old through a rebase, but its cherry-picked copy is new', () => {
  const repo = createRepository();
  repo.commit('first');
  repo.branch('side');
  repo.commit('picked', { a: '' });
  repo.switch('main');
  repo.branch('topic');
  repo.commit('rebased', { b: '' });
  const repository = record(repo);
  repo.switch('main');
  repo.commit('fix: move on', { c: '' });
  repo.git('cherry-pick', 'side');
  repo.git('rebase', 'main', 'topic');
  const [picked, rebased] = ['main', 'topic'].map((name) => repo.git('rev-parse', name));
  expect(beforeInit(repository, [rebased]).commits([picked, rebased])).toEqual(new Set([rebased]));
});

test('a tag is old only with the name and the commit that it had', () => {
  const repo = createRepository();
  const commit = repo.commit('first');
  repo.tag('v1.0.0');
  const repository = record(repo);
  const later = repo.commit('later');
  const { hasTag } = beforeInit(repository, [later]);
  expect(hasTag({ name: 'v1.0.0', commit })).toBe(true);
  expect(hasTag({ name: 'v1.0.1', commit })).toBe(false);
  expect(hasTag({ name: 'v1.0.0', commit: later })).toBe(false);
});

test('a tip that Git has collected does no harm', () => {
  const repo = createRepository();
  const first = repo.commit('first');
  repo.branch('gone');
  repo.commit('gone');
  repo.switch('main');
  const repository = record(repo);
  repo.git('branch', '-D', 'gone');
  repo.git('reflog', 'expire', '--expire=now', '--all');
  repo.git('gc', '--quiet', '--prune=now');
  const later = repo.commit('later');
  expect(beforeInit(repository, [later]).commits([first, later])).toEqual(new Set([first]));
});

test('a server that began empty goes by the commit that added the hooks, in its first push only', () => {
  const repo = createRepository();
  const server = record(repo.addRemote());
  const old = repo.commit('old');
  const adoption = repo.commit('add hooks', { '.husky/commit-msg': '. "${0%/*}/_/tagwright.sh"\n' });
  const later = repo.commit('later');
  // While its hook runs, a server has the pushed commits, and no branch on them.
  repo.git('push', '--quiet', 'origin', 'main:refs/incoming/main');
  expect(beforeInit(server, [later]).commits([old, adoption, later])).toEqual(new Set([old]));
  repo.git('push', '--quiet', 'origin', 'main');
  expect(beforeInit(server, [later]).commits([old])).toEqual(new Set());
});

test('a damaged baseline is named', () => {
  const repo = createRepository();
  repo.write('.git/tagwright/baseline.json', '{"format": 1');
  expect(() => beforeInit(openRepository(repo.dir), [])).toThrow(/baseline\.json is damaged/);
});
