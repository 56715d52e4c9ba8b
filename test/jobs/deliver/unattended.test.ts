import { expect, test } from 'vitest';
import { stateOf } from '../release/scene.js';
import { pushedRepository, pushFromElsewhere, release } from './scene.js';

const job = (ref: string) => ({ GITHUB_ACTIONS: 'true', GITHUB_REF: ref, GITHUB_OUTPUT: '.git/outputs' });

test('a bare checkout of the default branch gets its history, tags and identity, and hands the release on', async () => {
  const { remote } = pushedRepository();
  remote.git('branch', '--move', 'main', 'trunk');
  const checkout = remote.clone('--depth=1', '--no-tags');
  checkout.git('switch', '--quiet', '--detach');
  checkout.git('remote', 'set-head', 'origin', '--delete');
  checkout.git('config', '--remove-section', 'user');
  expect(await release(checkout, '--ci --push', job('refs/heads/trunk'))).toMatchObject({ status: 0, released: true });
  expect(remote.git('log', '-1', '--format=%an, %D', 'trunk')).toMatch(/^tagwright, .*tag: v1\.1\.0/);
  expect(checkout.read('.git/outputs')).toMatch(/^released=true\nversion=1\.1\.0\ntag=v1\.1\.0\n/);

  expect(await release(checkout, '--ci --push', job('refs/heads/trunk'))).toMatchObject({ status: 0, released: false });
});

test('a job with no business releasing says why, ends well, and needs no token', async () => {
  const { repository, remote } = pushedRepository();
  pushFromElsewhere(remote, 'fix: later');
  const before = stateOf(repository);
  for (const [ref, flag, why] of [
    ['refs/pull/7/merge', '--pre=rc', 'pull request'],
    ['refs/heads/topic', '', 'topic is not a release branch'],
    ['refs/tags/nightly', '', 'not the tag of a release'],
    ['refs/heads/main', '', 'later push'],
    ['refs/heads/main', '--tag-only', 'later push'],
  ] as const) {
    const outcome = await release(repository, `--ci --push --publish ${flag}`, job(ref));
    expect(outcome).toMatchObject({ status: 0, released: false, stderr: expect.stringContaining(why) });
  }
  expect(repository.read('.git/outputs').match(/^released=false$/gm)).toHaveLength(5);
  expect(stateOf(repository)).toEqual(before);
});

test('a branch that is in doubt is refused', async () => {
  const { repository } = pushedRepository();
  expect(await release(repository, '--ci --push', job('refs/heads/1.x'))).toMatchObject({ status: 2 });
  repository.git('switch', '--quiet', '--detach');
  expect(await release(repository, '--ci --push')).toMatchObject({ status: 2 });
});

test("a job goes on above another package's release, which starts no later run", async () => {
  const { repository, remote } = pushedRepository({ packages: { a: { paths: ['a'] }, b: { paths: ['b'] } } });
  for (const name of ['a', 'b']) repository.git('tag', `${name}@1.0.0`);
  repository.commit('feat: both', { 'a/CHANGELOG.md': '# A\n', 'b/CHANGELOG.md': '# B\n' });
  repository.git('push', '--quiet', '--tags', 'origin', 'main');
  const other = remote.clone();
  await release(repository, '--ci --push --package a');
  expect(await release(other, '--ci --push --package b')).toMatchObject({ status: 0, pushed: ['b@1.1.0'] });
});
