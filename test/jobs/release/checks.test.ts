import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import type { TestRepository } from '../../support/repository.js';
import { dueRepository, refusal, stateOf } from './scene.js';

function conflict(repository: TestRepository, ...command: string[]) {
  repository.branch('other');
  repository.commit('fix: say b', { 'notes.txt': 'b\n' });
  repository.switch('main');
  repository.commit('fix: say c', { 'notes.txt': 'c\n' });
  run(repository.dir, 'git', [...command, 'other']);
}

function fallBehind(repository: TestRepository) {
  repository.addRemote();
  repository.commit('fix: from a teammate');
  repository.git('push', '--quiet', '--set-upstream', 'origin', 'main');
  repository.git('reset', '--quiet', '--hard', 'HEAD~');
}

function forgetIdentity(repository: TestRepository) {
  repository.git('config', '--remove-section', 'user');
  repository.git('config', 'user.useConfigOnly', 'true');
}

const REFUSALS: [string, (repository: TestRepository) => unknown, RegExp][] = [
  ['a merge', (repository) => conflict(repository, 'merge'), /A merge is in progress/],
  ['a rebase', (repository) => conflict(repository, 'rebase'), /A rebase is in progress/],
  ['a cherry-pick', (repository) => conflict(repository, 'cherry-pick'), /A cherry-pick is in progress/],
  ['a branch behind its upstream', fallBehind, /1 commit behind origin\/main/],
  ['another branch', (repository) => repository.branch('topic'), /topic is not a release branch/],
  ['a detached HEAD', (repository) => repository.git('switch', '--detach'), /HEAD is detached/],
  ['an edited changelog', (repository) => repository.write('CHANGELOG.md', 'x\n'), /uncommitted edits: CHANGELOG\.md/],
  ['no identity', forgetIdentity, /no-identity/],
];

test.each(REFUSALS)('%s stops the release, and nothing changes', async (_, arrange, cause) => {
  const repository = dueRepository();
  arrange(repository);
  const before = stateOf(repository);
  expect(await call(repository.dir, ['release'])).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  expect(stateOf(repository)).toEqual(before);
});

test('a shallow clone that lacks the base is told how to fetch it', async () => {
  const clone = dueRepository().clone('--depth=1');
  expect(await call(clone.dir, ['release'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--unshallow'),
  });
  expect(clone.git('tag')).toBe('');
});

test.each([
  [['--any-branch'], 'v1.1.0'],
  [['--pre', 'try'], 'v1.1.0-try.1'],
  [['--branch', 'beta'], 'v1.1.0-beta.1'],
])('%j releases on another branch', async (flags, tag) => {
  const repository = dueRepository();
  repository.branch('topic');
  await call(repository.dir, ['release', ...flags]);
  expect(repository.git('describe')).toBe(tag);
});

test("the remote's default branch is a release branch", async () => {
  const origin = dueRepository();
  origin.git('branch', '--move', 'stable');
  expect((await call(origin.clone().dir, ['release'])).status).toBe(0);
});

test("a detached HEAD takes its branch from the CI system's variables", async () => {
  const repository = dueRepository();
  repository.addRemote();
  repository.git('switch', '--detach');
  const { stdout } = await call(repository.dir, ['release'], { env: { GITLAB_CI: 'true', CI_COMMIT_BRANCH: 'beta' } });
  expect(stdout).toContain('git push --atomic origin HEAD:refs/heads/beta v1.1.0-beta.1');
});

test.each([[['--publish']], [['--push', '--draft']], [['--force']], [['--undo', '--push']], [['--as', 'huge']]])(
  '%j is wrong usage',
  async (flags) => expect(await refusal(dueRepository(), 'release', ...flags)).toBe('usage'),
);
