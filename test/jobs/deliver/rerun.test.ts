import { expect, test } from 'vitest';
import { startForge } from '../../io/forge/servers/start.js';
import { pushedRepository, pushFromElsewhere, release } from './scene.js';

/** v1.1.0 is pushed, and the forge has no release. */
async function halfDone() {
  const { forge, env, releases, origin } = await startForge('github');
  const { repository, remote } = pushedRepository();
  const start = repository.head();
  await release(repository, '--push');
  const job = (ref = 'refs/heads/main') => ({
    ...env,
    GITHUB_ACTIONS: 'true',
    GITHUB_REF: ref,
    GITHUB_SERVER_URL: origin,
    GITHUB_API_URL: forge.api,
    GITHUB_REPOSITORY: forge.project,
  });
  return { remote, start, job, releases };
}

const DONE = [{ tag: 'v1.1.0', makeLatest: 'true', notes: expect.stringContaining('add a basket') }];

test('a fresh clone at the same commit finishes the job once, and is left at the release', async () => {
  const { remote, start, job, releases } = await halfDone();
  pushFromElsewhere(remote, 'fix: later');
  const clone = remote.clone();
  for (const released of [true, false]) {
    clone.git('reset', '--quiet', '--hard', start);
    expect(await release(clone, '--ci --push --publish', job())).toMatchObject({ status: 0, released });
    if (released) expect(clone.git('describe')).toBe('v1.1.0');
  }
  expect(releases).toMatchObject(DONE);
});

test('a run after later commits finishes it, and leaves a draft one', async () => {
  const { remote, job, releases } = await halfDone();
  pushFromElsewhere(remote, 'docs: later');
  const clone = remote.clone();
  await release(clone, '--push --publish --draft', job());
  expect(await release(clone, '--push --publish', job())).toMatchObject({ status: 0, published: [] });
  expect(releases).toMatchObject([{ tag: 'v1.1.0', draft: true }]);
});

test('a job on the tag finishes it, though its checkout has lost the notes', async () => {
  const { remote, job, releases } = await halfDone();
  const clone = remote.clone('--depth=1', '--branch=v1.1.0');
  clone.git('tag', '--force', 'v1.1.0', 'HEAD');
  await release(clone, '--push --publish', job('refs/tags/v1.1.0'));
  expect(releases).toMatchObject(DONE);
});

test('old tags are not published, and a lower version is not the latest', async () => {
  const { remote, job, releases } = await halfDone();
  const clone = remote.clone();
  clone.git('switch', '--quiet', '--create', '1.0.x', 'v1.0.0');
  clone.commit('docs: explain');
  expect(await release(clone, '--push --publish', job())).toMatchObject({ status: 0, pushed: [], published: [] });
  clone.commit('fix: backport');
  await release(clone, '--push --publish', job());
  expect(releases).toMatchObject([{ tag: 'v1.0.1', makeLatest: 'false' }]);
});

test('the next release finishes the last one too, unless that is one of many that were never published', async () => {
  const { remote, job, releases } = await halfDone();
  const clone = remote.clone();
  clone.commit('fix: later');
  await release(clone, '--push --publish', job());
  expect(releases.splice(0)).toMatchObject([{ tag: 'v1.1.0', makeLatest: 'false' }, { tag: 'v1.1.1' }]);
  clone.commit('fix: later still');
  await release(clone, '--push --publish', job());
  expect(releases).toMatchObject([{ tag: 'v1.1.2' }]);
});

test('a tag that was made by hand gets the notes of its commits', async () => {
  const { remote, job, releases } = await halfDone();
  remote.git('tag', '--force', 'v1.1.0', 'main');
  await release(remote.clone('--branch=v1.1.0'), '--ci --push --publish', job('refs/tags/v1.1.0'));
  expect(releases).toMatchObject(DONE);
});
