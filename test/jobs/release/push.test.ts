import { expect, test } from 'vitest';
import { command } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { addHook, dueRepository, refusal, stateOf } from './scene.js';

test('nothing leaves without --push', async () => {
  const repository = dueRepository();
  const remote = repository.addRemote();
  await repository.command('release');
  expect(remote.git('for-each-ref')).toBe('');
});

test('--push sends the branch and the new tag, and no other', async () => {
  const repository = dueRepository();
  const remote = repository.addRemote();
  expect(JSON.parse((await repository.command('release', '--push', '--json')).stdout).pushed).toEqual(['v1.1.0']);
  expect([remote.git('describe', 'main'), remote.git('tag')]).toEqual(['v1.1.0', 'v1.1.0']);
});

test('a remote that refuses the branch gets no tag either, and a rerun sends both', async () => {
  const repository = dueRepository();
  const remote = repository.addRemote();
  addHook(remote, 'update', 'test "$1" != refs/heads/main || { rm "$0"; exit 1; }', 'hooks');
  expect(await refusal(repository, 'release', '--push')).toBe('push-failed');
  expect(remote.git('for-each-ref')).toBe('');

  expect((await repository.command('release', '--push')).status).toBe(0);
  expect(remote.git('describe', 'main')).toBe('v1.1.0');
});

test('--push with no remote is refused before the release is made', async () => {
  const repository = dueRepository();
  const before = stateOf(repository);
  expect(await refusal(repository, 'release', '--push')).toBe('no-remote');
  expect(stateOf(repository)).toEqual(before);
});

test("the push sees the user's Git variables", async () => {
  const repository = dueRepository();
  repository.addRemote();
  addHook(repository, 'pre-push', 'echo "$GIT_SSH_COMMAND $(git config seen.value)" > .git/seen');
  const env = {
    GIT_SSH_COMMAND: 'ssh -i key',
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'seen.value',
    GIT_CONFIG_VALUE_0: 'yes',
  };
  expect((await command(repository.dir, ['release', '--push'], { env })).status).toBe(0);
  expect(repository.read('.git/seen')).toBe('ssh -i key yes\n');
});

test("a token in the remote's address reaches no output, tag or changelog", () => {
  const repository = dueRepository();
  repository.git('remote', 'add', 'origin', 'https://ci:s3cret@127.0.0.1/shop/web.git');
  // Git then fails at once, and connects nowhere.
  repository.git('config', 'protocol.https.allow', 'never');
  const { status, stdout, stderr } = repository.tagwright('release', '--push');
  expect(status).toBe(1);
  repository.tagwright('release');
  expect([stdout, stderr, repository.git('show', 'v1.1.0')].join()).not.toContain('s3cret');
});

test.each(['a$(touch${IFS}x)', '-x', '+x', 'ü/ß', 'v1.1.0'])(
  'the printed command sends a branch named %s',
  async (branch) => {
    const repository = dueRepository();
    const remote = repository.addRemote();
    repository.git('update-ref', `refs/heads/${branch}`, 'HEAD');
    repository.git('symbolic-ref', 'HEAD', `refs/heads/${branch}`);
    const line = (await repository.command('release', '--any-branch')).stdout.trimEnd().split('\n').at(-1) ?? '';

    expect(run(repository.dir, 'sh', ['-c', line]).status).toBe(0);
    expect(remote.git('for-each-ref', '--format=%(refname)')).toBe(`refs/heads/${branch}\nrefs/tags/v1.1.0`);
    expect(repository.has('x')).toBe(false);
  },
);
