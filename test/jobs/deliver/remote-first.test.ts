import { expect, test } from 'vitest';
import { addHook, stateOf } from '../release/scene.js';
import { pushedRepository, pushFromElsewhere, release } from './scene.js';

test('missing tags are fetched, though not by a dry run, and the release goes to the upstream', async () => {
  const { repository, remote } = pushedRepository({ floatingTags: ['v{major}'] });
  repository.git('tag', '--delete', 'v1.0.0');
  repository.git('branch', '--move', 'master');
  remote.git('tag', 'v1', 'v1.0.0^{}');
  expect((await release(repository, '--push --dry-run')).error.code).toBe('tags-not-fetched');
  expect(await release(repository, '--push')).toMatchObject({ released: true, pushed: ['v1.1.0'] });
  expect(remote.git('for-each-ref', '--format=%(refname:short)', 'refs/heads')).toBe('main');
  expect(remote.git('tag', '--points-at', 'main')).toBe('v1\nv1.1.0');
});

test.each([
  ['beta', 'v1.1.0-beta.1', false],
  ['preview', 'v1.1.0-try.1', true],
])('%s, which only started from origin/main, goes to a branch of its own', async (name, tag, keepsMain) => {
  const { repository, remote } = pushedRepository({ branches: [{ match: 'preview', pre: 'try' }] });
  const main = repository.head();
  repository.git('switch', '--quiet', '--create', name, '--track', 'origin/main');
  if (!keepsMain) repository.git('branch', '--delete', 'main');
  expect(await release(repository, '--push')).toMatchObject({ pushed: [tag] });
  expect(remote.git('rev-parse', 'main', name)).toBe(`${main}\n${repository.head()}`);
});

test('a branch that has moved stops a commit, and no tag, unless a later release is on it', async () => {
  const { repository, remote } = pushedRepository();
  pushFromElsewhere(remote, 'docs: more');
  const before = stateOf(repository);
  expect((await release(repository, '--push')).error.code).toBe('remote-moved');
  expect(stateOf(repository)).toEqual(before);

  remote.git('tag', 'v1.2.0', 'main');
  expect((await release(repository, '--push --tag-only')).error.code).toBe('released-elsewhere');
  for (const side of [remote, repository]) side.git('tag', '--delete', 'v1.2.0');
  expect(await release(repository, '--push --tag-only')).toMatchObject({ pushed: ['v1.1.0'], commit: null, files: [] });
  expect(remote.git('rev-parse', 'v1.1.0^{}')).toBe(repository.head());
});

test('--tag-only does not tag a commit that the remote lacks', async () => {
  const { repository } = pushedRepository();
  repository.commit('fix: unreviewed');
  expect((await release(repository, '--push --tag-only')).error.code).toBe('commits-not-pushed');
});

test('the loser of a race is left clean and told so, also when it asks again', async () => {
  const { repository, remote } = pushedRepository();
  const rival = remote.clone();
  rival.git('config', 'user.name', 'Rival');
  await release(rival, '');
  addHook(repository, 'post-commit', `unset GIT_INDEX_FILE; git -C "${rival.dir}" push --quiet origin main v1.1.0`);
  const before = stateOf(repository);
  const lost = { status: 1, error: { code: 'released-elsewhere', message: expect.stringContaining('v1.1.0') } };
  expect(await release(repository, '--push')).toMatchObject(lost);
  expect(stateOf(repository)).toEqual(before);
  expect(await release(repository, '--push')).toMatchObject(lost);
});

test('a release that was made here and elsewhere has to be undone', async () => {
  const { repository, remote } = pushedRepository();
  await release(repository, '');
  remote.git('tag', 'v1.1.0', 'main');
  const { error } = await release(repository, '--push');
  expect(error).toMatchObject({ code: 'tag-differs', hint: expect.stringContaining('--undo') });
});

test('a protected branch gets both routes named, and nothing is left in their way', async () => {
  const { repository, remote } = pushedRepository();
  addHook(
    remote,
    'update',
    'test "$1" != refs/heads/main || { echo "Protected branch update failed"; exit 1; }',
    'hooks',
  );
  const before = stateOf(repository);
  expect((await release(repository, '--push')).error.hint).toMatch(/--tag-only[\s\S]*--no-tag/);
  expect(stateOf(repository)).toEqual(before);

  repository.git('switch', '--quiet', '--create', 'bump', '--track', 'origin/main');
  expect(await release(repository, '--push --no-tag --branch main')).toMatchObject({ status: 0, released: false });
  expect([remote.git('rev-parse', 'bump'), remote.git('tag')]).toEqual([repository.head(), 'v1.0.0']);
});

test('an unsent release goes along with the next, also to a server without atomic pushes', async () => {
  const { repository, remote } = pushedRepository();
  remote.git('config', 'receive.advertiseAtomic', 'false');
  await release(repository, '');
  repository.commit('fix: round prices');
  addHook(repository, 'pre-push', 'exit 1');
  expect((await release(repository, '--push')).error.message).toContain('the pre-push hook rejected the push');
  expect((await release(repository, '--push --no-verify')).pushed).toEqual(['v1.1.0', 'v1.1.1']);
  expect(remote.git('describe', 'main')).toBe('v1.1.1');
});

test('the branch follows a tag that was pushed alone', async () => {
  const { repository, remote } = pushedRepository();
  await release(repository, '');
  repository.git('push', '--quiet', 'origin', 'v1.1.0');
  await release(repository, '--push');
  expect(remote.git('describe', 'main')).toBe('v1.1.0');
});
