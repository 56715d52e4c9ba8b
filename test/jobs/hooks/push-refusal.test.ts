import { expect, it } from 'vitest';
import { commitMsgHook } from '../../../src/jobs/hooks/commit-msg.js';
import { prePushHook } from '../../../src/jobs/hooks/pre-push.js';
import { rowsOf } from '../../../src/jobs/lint/report/text.js';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';

function onTopic() {
  const repository = releasedRepository();
  repository.addRemote();
  repository.git('push', '--quiet', 'origin', 'main');
  repository.branch('topic');
  return repository;
}

/** What pre-push says to a push of `topic` to that branch or tag. */
async function pushTo(repository: TestRepository, name: string, kind = 'heads') {
  const input = `topic ${repository.git('rev-parse', 'topic')} refs/${kind}/${name} ${'0'.repeat(40)}\n`;
  return (await prePushHook(repository.dir, { name: 'origin' }, input)).notes.join('\n');
}

async function commitNotes(repository: TestRepository, message: string) {
  repository.write('.git/message', message);
  return (await commitMsgHook(repository.dir, '.git/message')).notes.join('\n');
}

it('shows a few of 50 refused commits, and the command that gets them through', async () => {
  const repository = onTopic();
  const commit = (at: number) =>
    `commit refs/heads/topic\ncommitter T <t@example.com> ${at} +0000\ndata <<E\nfix:trim ${at}\nE\n`;
  const [first, ...rest] = Array.from({ length: 50 }, (_, at) => commit(at));
  run(repository.dir, 'git', ['fast-import'], { input: [first, 'from refs/heads/main\n', ...rest].join('') });
  repository.switch('main');
  const refusal = await pushTo(repository, 'topic');
  expect(refusal).toMatch(/fix:trim 49\n.*space after the colon.*… and 45 more.*Reword with: tagwright reword topic$/s);
  expect(rowsOf(refusal)).toBeLessThan(22);
  await call(repository.dir, ['reword', 'topic']);
  expect(await pushTo(repository, 'topic')).toBe('');
});

it('shows a few of many problems in one message', async () => {
  const notes = await commitNotes(onTopic(), `fix: trim\n\n${'+semver: mayor\n'.repeat(12)}`);
  expect(notes).toMatch(/… and \d+ more problems\n.*--retry/);
  expect(rowsOf(notes)).toBeLessThan(23);
});

it('lets work in progress reach a topic branch by a setting, and never a release branch', async () => {
  const repository = onTopic();
  repository.commit('fix: trim', { a: '' });
  repository.commit('WIP: search', { b: '' });
  expect(await commitNotes(repository, 'wip')).toContain('set "lint.allowWip" to true');
  expect(await pushTo(repository, 'topic')).toContain('set "lint.allowWip" to true');

  repository.configure({ lint: { allowWip: true } });
  expect(await commitNotes(repository, 'wip')).toBe('');
  expect(await commitNotes(repository, 'wipe the cache')).toContain('type-empty');
  expect(await pushTo(repository, 'topic')).toBe('');
  expect((await call(repository.dir, ['lint', '--from', 'main'])).status).toBe(1);
  repository.git('push', '--quiet', 'origin', 'topic');
  expect(await pushTo(repository, 'v2.0.0', 'tags')).toMatch(
    /a pushed tag would release it.*git tag --delete v2.0.0\n.*git rebase/s,
  );
  expect(await pushTo(repository, 'backup', 'tags')).toBe('');
  const refusal = await pushTo(repository, 'main');
  expect(refusal).toContain('"lint.allowWip" is for topic branches, and main is a release branch');

  const env = { GIT_SEQUENCE_EDITOR: `sh -c 'sed "2s/pick/fixup/" "$0" >"$0.new" && mv "$0.new" "$0"'` };
  expect(run(repository.dir, 'sh', ['-c', /git rebase .*/.exec(refusal)?.[0] ?? 'false'], { env }).status).toBe(0);
  expect(await pushTo(repository, 'main')).toBe('');
});

it('says to delete only the pushed tags that have a fixup below them', async () => {
  const repository = onTopic();
  const line = (tag: string, commit: string) => `${tag} ${commit} refs/tags/${tag} ${'0'.repeat(40)}\n`;
  const input = line('v1.0.1', repository.commit('fix: trim')) + line('v1.0.2', repository.commit('fixup! fix: trim'));
  const { notes } = await prePushHook(repository.dir, { name: 'origin' }, input);
  expect(notes).toContainEqual(expect.stringMatching(/git tag --delete v1.0.2$/));
});
