import { expect, test } from 'vitest';
import { run, tagwright } from '../../support/cli.js';
import { createRepository, releasedRepository, scratchFolder, TestRepository } from '../../support/repository.js';
import { dueRepository, MANIFEST } from './scene.js';

function released(repository: TestRepository, settings: Record<string, string> = {}, env = {}) {
  repository.configure({ ignore: { paths: ['café/**'] } });
  repository.commit('chore: begin', { 'package.json': MANIFEST, 'CHANGELOG.md': '# Changelog\n' });
  repository.tag('v1.0.0');
  repository.commit('feat: list the menu', { 'café/menu': '' });
  repository.commit('fix: spell crème right', { 'prices.txt': '' });
  for (const [name, value] of Object.entries(settings)) repository.git('config', name, value);
  const { status } = tagwright(repository.dir, ['release'], { env });
  const notes = repository.git('cat-file', 'tag', 'refs/tags/v1.0.1').split('\n\n').slice(1).join('\n\n');
  return {
    status,
    notes: notes.replace(/\b[\da-f]{7}\b/g, 'HASH'),
    manifest: repository.git('show', 'HEAD:package.json'),
  };
}

test("Git's settings, the locale and the kind of hash change nothing", () => {
  const plain = released(createRepository());
  expect(plain).toMatchObject({ status: 0, notes: expect.stringMatching(/^###.*crème/ms) });
  const settings = {
    'log.showSignature': 'true',
    'log.decorate': 'full',
    'log.follow': 'true',
    'color.ui': 'always',
    'core.quotePath': 'true',
    'core.commentChar': '-',
    'commit.cleanup': 'strip',
    'format.pretty': 'oneline',
    'i18n.logOutputEncoding': 'ISO-8859-1',
    'status.showUntrackedFiles': 'no',
    'status.branch': 'true',
    'tag.sort': '-creatordate',
  };
  expect(released(createRepository(), settings, { LANGUAGE: 'de', LC_ALL: 'tr_TR.UTF-8' })).toEqual(plain);
  expect(released(createRepository('--object-format=sha256'))).toEqual(plain);
});

test('a branch and a tag may have one name', () => {
  const repository = dueRepository();
  repository.git('branch', 'v1.0.0');
  repository.git('tag', 'main', 'HEAD~');
  expect(repository.tagwright('release').stdout).toContain('git push --atomic origin refs/heads/main v1.1.0');
});

test('works from a subfolder of a linked worktree', () => {
  const repository = dueRepository();
  const worktree = new TestRepository(scratchFolder());
  repository.git('worktree', 'add', '--quiet', '-b', 'beta', worktree.dir);
  worktree.commit('docs: add a page', { 'docs/page.md': '' });
  expect(tagwright(worktree.path('docs'), ['release']).status).toBe(0);
  expect(worktree.git('describe', '--dirty')).toBe('v1.1.0-beta.1');
});

test('megabytes of messages and thousands of tags hit no limit', () => {
  const repository = releasedRepository('v1.0.0', { 'CHANGELOG.md': '# Changelog\n' });
  const tags = Array.from({ length: 3000 }, (_, at) => `create refs/tags/v0.${at}.0 HEAD\n`);
  run(repository.dir, 'git', ['update-ref', '--stdin'], { input: tags.join('') });
  for (const name of ['a', 'b'])
    repository.commit(`feat: drop ${name}\n\nBREAKING CHANGE: ${'long story\n'.repeat(200_000)}`);
  expect(repository.tagwright('release', '--dry-run').status).toBe(0);
  expect(repository.tagwright('release').status).toBe(0);
  expect(repository.git('describe')).toBe('v2.0.0');
});
