import { expect, test } from 'vitest';
import { prePushHook } from '../../../src/jobs/hooks/pre-push.js';
import { call } from '../../support/call.js';
import { checkedBy, push } from '../../support/checked.js';
import { run } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';
import { copyOf, dueRepository, refusal, shared, stateOf } from './scene.js';

async function rebased(theirs: string, ...flags: string[]) {
  const repository = dueRepository();
  const { remote, teammatePushes } = shared(repository);
  repository.commit('fix: trim names', { 'names.js': '' });
  await call(repository.dir, ['release', ...flags]);
  teammatePushes(theirs);
  repository.git('pull', '--quiet', '--rebase');
  return { repository, remote };
}

test("after a pull with rebase, --undo clears the way, and the release has the teammate's commit", async () => {
  const { repository } = await rebased('fix: round prices');
  expect((await call(repository.dir, ['doctor'])).stdout).toContain('release-stranded');
  expect((await call(repository.dir, ['release', '--undo'])).status).toBe(0);
  expect([repository.git('rev-parse', 'HEAD~'), repository.git('status', '--porcelain')]).toEqual([
    repository.git('rev-parse', 'origin/main'),
    '',
  ]);
  expect((await call(repository.dir, ['release', '--push'])).status).toBe(0);
  expect(repository.git('show', 'v1.1.0:CHANGELOG.md')).toContain('round prices');
});

test("a release that clashes with a teammate's is to be undone before the pull, or skipped in it", async () => {
  const repository = dueRepository();
  const { remote } = shared(repository);
  const teammate = copyOf(repository);
  teammate.commit('fix: round prices', { 'prices.js': '' });
  await call(teammate.dir, ['release', '--push']);
  repository.commit('fix: trim names', { 'names.js': '' });
  await call(repository.dir, ['release']);
  repository.git('fetch', '--quiet');
  expect((await call(repository.dir, ['release'])).stderr).toMatch(/release --undo\W+(Then run: )?git pull --rebase/);

  expect(run(repository.dir, 'git', ['pull', '--rebase']).status).toBe(1);
  expect((await call(repository.dir, ['release'])).stderr).toContain('git rebase --skip');
  expect((await call(repository.dir, ['doctor'])).stdout).toContain('git rebase --skip');
  repository.git('rebase', '--skip');
  await call(repository.dir, ['release', '--push']);
  expect(remote.git('describe', 'main')).toBe('v1.1.1');
});

test('the push check names a rebased release, and one release takes its place', async () => {
  const { repository, remote } = await rebased('feat!: price in cents');
  checkedBy(repository, 'pre-push');
  expect(push(repository)).toMatchObject({ status: 1, stderr: expect.stringContaining('release-stranded') });
  await call(repository.dir, ['release']);
  expect(push(repository, '--follow-tags').status).toBe(0);
  expect([repository.git('tag'), remote.git('describe', 'main')]).toEqual(['v1.0.0\nv2.0.0', 'v2.0.0']);
  expect(repository.read('package.json')).toContain('"2.0.0"');
  expect(repository.read('CHANGELOG.md').match(/^## \S+|basket/gm)).toEqual(['## 2.0.0', 'basket']);
});

test('a release that fails puts the stranded tag back, and the next moves it to the rebased commit', async () => {
  const { repository } = await rebased('docs: explain prices');
  const before = stateOf(repository);
  repository.configure({ release: { after: ['exit 1'] } });
  expect(await refusal(repository, 'release')).toBe('command-failed');
  expect(stateOf(repository).refs).toBe(before.refs);
  repository.configure({});
  const head = repository.head();
  const { stderr } = await call(repository.dir, ['release']);
  const [, advice = ''] = /hashes that they had before a rebase.\n.*with: tagwright (.*)/.exec(stderr) ?? [];
  expect((await call(repository.dir, advice.split(' '))).stdout).toContain(
    repository.git('rev-parse', '--short', 'HEAD~'),
  );
  expect(repository.git('rev-parse', 'HEAD', 'v1.1.0^{}')).toBe(`${head}\n${head}`);
});

test('the advice repeats the flags of a rebased release, and so does a bare --push', async () => {
  const { repository, remote } = await rebased('fix: round prices', '--pre', 'rc', '--as', 'major');
  expect((await call(repository.dir, ['doctor'])).stdout).toContain(
    'again with: tagwright release --pre rc --as major',
  );
  await call(repository.dir, ['release', '--push']);
  expect(remote.git('tag')).toBe('v1.0.0\nv2.0.0-rc.1');
});

test('a bare --push sends the pre-release that was just made, and only the next promotes it', async () => {
  const repository = dueRepository();
  const { remote } = shared(repository);
  await call(repository.dir, ['release', '--pre', 'rc', '--as', 'major']);
  expect((await call(repository.dir, ['release', '--push'])).stderr).toContain('left is to push v2.0.0-rc.1 to origin');
  expect(remote.git('describe', 'main')).toBe('v2.0.0-rc.1');
  await call(repository.dir, ['release', '--push']);
  expect(remote.git('describe', 'main')).toBe('v2.0.0');
});

test('the push check warns of a release that is only a tag, and that an amend has left behind', async () => {
  const repository = dueRepository();
  shared(repository);
  repository.commit('fix: trim names');
  await call(repository.dir, ['release', '--tag-only']);
  repository.git('commit', '--amend', '--allow-empty', '--message', 'fix: trim all names');
  const input = `main ${repository.head()} refs/heads/main ${repository.git('rev-parse', 'origin/main')}\n`;
  const outcome = await prePushHook(repository.dir, { name: 'origin' }, input);
  expect(outcome).toEqual({ passed: true, notes: [expect.stringContaining('release-stranded')] });
});

test('an after command that amends the release commit is named at once', async () => {
  const repository = dueRepository({ release: { after: ['git commit -q --amend -m reworded'] } });
  expect((await call(repository.dir, ['release'])).stderr).toContain('main was rewritten after the release of v1.1.0');
});

test('a tag that got to the remote without its branch is never moved', async () => {
  const { repository } = await rebased('docs: explain prices');
  repository.git('push', '--quiet', 'origin', 'v1.1.0');
  expect(push(checkedBy(repository, 'pre-push')).status).toBe(0);
  expect(await refusal(repository, 'release')).toBe('version-taken');
});

test('pre-push says to undo before rewording, and refuses the tag of a commit that was amended', () => {
  const repository = releasedRepository();
  repository.addRemote();
  repository.tagwright('init');
  repository.commit('fix: round prices');
  repository.commit('tidy up');
  repository.tagwright('release');
  const push = () => run(repository.dir, 'git', ['push', '--atomic', 'origin', 'main', 'v1.0.1']);
  expect(push().stderr).toContain('First take it back with: tagwright release --undo\n  Reword with: ');

  repository.git('commit', '--amend', '--allow-empty', '--message', 'chore: tidy up');
  expect(push()).toMatchObject({ status: 1, stderr: expect.stringMatching(/release-stranded\n {2}Make.*\n {2}Or/) });
  const head = repository.git('rev-parse', 'HEAD');
  repository.tagwright('release', '--undo');
  expect([repository.git('tag'), repository.git('rev-parse', 'HEAD')]).toEqual(['v1.0.0', head]);
});

test('--undo leaves a release commit that has the work of the user in it', async () => {
  const repository = dueRepository();
  await call(repository.dir, ['release']);
  repository.stage({ 'CHANGELOG.md': 'my words\n' });
  repository.git('commit', '--amend', '--no-edit');
  const amended = repository.head();
  expect((await call(repository.dir, ['release', '--undo'])).stderr).toContain(`${amended.slice(0, 7)} stays`);
  expect([repository.git('tag'), repository.head(), repository.read('CHANGELOG.md')]).toEqual([
    'v1.0.0',
    amended,
    'my words\n',
  ]);
});

test('a release that turns out to be pushed no longer counts as stranded', async () => {
  const repository = dueRepository();
  repository.addRemote();
  await call(repository.dir, ['release']);
  repository.git('push', '--quiet', 'origin', 'v1.1.0');
  repository.git('reset', '--quiet', '--hard', 'HEAD~');
  expect(await refusal(repository, 'release', '--undo')).toBe('already-pushed');
  expect((await call(repository.dir, ['release', '--as', '1.2.0'])).status).toBe(0);
});
