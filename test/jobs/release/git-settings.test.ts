import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { createRepository, scratchFolder, TestRepository } from '../../support/repository.js';
import { dueRepository, MANIFEST } from './scene.js';

async function released(repository: TestRepository, settings: Record<string, string> = {}, env = {}) {
  repository.configure({ ignore: { paths: ['café/**'] } });
  repository.commit('chore: begin', { 'package.json': MANIFEST, 'CHANGELOG.md': '# Changelog\n' });
  repository.tag('v1.0.0');
  repository.commit('feat: list the menu', { 'café/menu': '' });
  repository.commit('fix: spell crème right', { 'prices.txt': '' });
  for (const [name, value] of Object.entries(settings)) repository.git('config', name, value);
  const { status } = await call(repository.dir, ['release'], { env });
  const notes = repository.git('cat-file', 'tag', 'refs/tags/v1.0.1').split('\n\n').slice(1).join('\n\n');
  return {
    status,
    notes: notes.replace(/\b[\da-f]{7}\b/g, 'HASH'),
    manifest: repository.git('show', 'HEAD:package.json'),
  };
}

test("Git's settings, the locale and the kind of hash change nothing", async () => {
  const plain = await released(createRepository());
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
  expect(await released(createRepository(), settings, { LANGUAGE: 'de', LC_ALL: 'tr_TR.UTF-8' })).toEqual(plain);
  expect(await released(createRepository('--object-format=sha256'))).toEqual(plain);
});

test('a branch and a tag may have one name', async () => {
  const repository = dueRepository();
  repository.addRemote();
  repository.git('branch', 'v1.0.0');
  repository.git('tag', 'main', 'HEAD~');
  expect((await call(repository.dir, ['release'])).stdout).toContain('git push --atomic origin refs/heads/main v1.1.0');
});

test('works from a subfolder of a linked worktree', async () => {
  const repository = dueRepository();
  const worktree = new TestRepository(scratchFolder());
  repository.git('worktree', 'add', '--quiet', '-b', 'beta', worktree.dir);
  worktree.commit('docs: add a page', { 'docs/page.md': '' });
  expect((await call(worktree.path('docs'), ['release'])).status).toBe(0);
  expect(worktree.git('describe', '--dirty')).toBe('v1.1.0-beta.1');
});

test('a first changelog is committed where Git checks out CRLF, and refuses LF', async () => {
  const repository = createRepository();
  repository.git('config', 'core.autocrlf', 'true');
  repository.git('config', 'core.safecrlf', 'true');
  repository.commit('feat: begin', { 'package.json': MANIFEST.replaceAll('\n', '\r\n') });
  expect(await call(repository.dir, ['release', '--as', '2.0.0', '--changelog'])).toMatchObject({ status: 0 });
  expect(repository.git('show', '--name-only', '--format=', 'HEAD')).toBe('CHANGELOG.md\npackage.json');
  expect(repository.git('status', '--porcelain')).toBe('');
});
