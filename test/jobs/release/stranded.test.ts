import { expect, test } from 'vitest';
import { run } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';
import { dueRepository, refusal } from './scene.js';

test("after a pull with rebase, --undo clears the way, and the release has the teammate's commit", () => {
  const repository = dueRepository();
  repository.addRemote();
  repository.git('push', '--quiet', '--set-upstream', '--tags', 'origin', 'main');
  const teammate = repository.clone();
  teammate.commit('fix: round prices', { 'prices.js': '' });
  teammate.git('push', '--quiet', repository.git('remote', 'get-url', 'origin'), 'main');
  expect(repository.tagwright('release', '--push').stderr).toContain('first run: tagwright release --undo');
  repository.git('pull', '--quiet', '--rebase');

  expect(refusal(repository, 'release')).toBe('release-stranded');
  expect(repository.tagwright('doctor').stdout).toContain('release-stranded');
  expect(repository.tagwright('release', '--undo').status).toBe(0);
  expect([repository.git('rev-parse', 'HEAD'), repository.git('status', '--porcelain')]).toEqual([
    teammate.git('rev-parse', 'HEAD'),
    '',
  ]);
  expect(repository.tagwright('release', '--push').status).toBe(0);
  expect(repository.git('show', 'v1.1.0:CHANGELOG.md')).toContain('round prices');
});

test('pre-push says to undo before rewording, and refuses the tag of a commit that was amended', () => {
  const repository = releasedRepository();
  repository.addRemote();
  repository.tagwright('init');
  repository.commit('fix: round prices');
  repository.commit('tidy up');
  repository.tagwright('release');
  const push = () => run(repository.dir, 'git', ['push', '--atomic', 'origin', 'main', 'v1.0.1']);
  expect(push().stderr).toContain('First take it back with: tagwright release --undo');

  repository.git('commit', '--amend', '--allow-empty', '--message', 'chore: tidy up');
  expect(push()).toMatchObject({ status: 1, stderr: expect.stringContaining('release-stranded') });
  const head = repository.git('rev-parse', 'HEAD');
  repository.tagwright('release', '--undo');
  expect([repository.git('tag'), repository.git('rev-parse', 'HEAD')]).toEqual(['v1.0.0', head]);
});

test('what was amended into the release commit is kept in a copy', () => {
  const repository = dueRepository();
  repository.tagwright('release');
  repository.stage({ 'CHANGELOG.md': 'my words\n' });
  repository.git('commit', '--amend', '--no-edit');
  const [, folder = ''] = /copied to (.*)\.$/m.exec(repository.tagwright('release', '--undo').stderr) ?? [];
  expect(repository.read(`${folder.slice(repository.dir.length)}/CHANGELOG.md`)).toBe('my words\n');
  expect(repository.read('CHANGELOG.md')).toBe('# Changelog\n');
});

test('a release that turns out to be pushed no longer counts as stranded', () => {
  const repository = dueRepository();
  repository.addRemote();
  repository.tagwright('release');
  repository.git('push', '--quiet', 'origin', 'v1.1.0');
  repository.git('reset', '--quiet', '--hard', 'HEAD~');
  expect(refusal(repository, 'release', '--undo')).toBe('already-pushed');
  expect(repository.tagwright('release', '--as', '1.2.0').status).toBe(0);
});
