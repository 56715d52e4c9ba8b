import { expect, it } from 'vitest';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';

const reword = ({ dir }: TestRepository, ...args: string[]) => call(dir, ['reword', ...args]);
const headers = (repository: TestRepository, ref = 'HEAD') =>
  repository.git('log', '--topo-order', '--format=%s', `v1.0.0..${ref}`).split('\n');

it('changes nothing but the messages, and prints the way back', async () => {
  const repository = releasedRepository();
  const kept = repository.commit('fix: kept', { a: '' });
  repository.branch('side');
  repository.stage({ b: '' });
  repository.git(
    'commit',
    '--author=Zoë <zoe@example.com>',
    '--date=2020-02-02T12:00:00+0530',
    '-m',
    'feat:add tabs',
    '-m',
    'Refs: #3',
  );
  const slip = repository.git('rev-parse', 'HEAD');
  repository.git('notes', 'add', '-m', 'Seen');
  repository.switch('main');
  repository.merge('side');
  repository.commit('fixup! feat:add tabs');
  repository.git('revert', '--no-edit', slip);
  repository.stage({ a: 'staged' });
  repository.write('a', 'changed');
  const state = () => [
    repository.git('log', '--topo-order', '--date=raw', '--format=%T %an %ae %ad %cn %cd %N', '--graph'),
    repository.git('diff', '--cached'),
    repository.git('diff'),
  ];
  const [before, tip] = [state(), repository.git('rev-parse', 'HEAD')];

  expect((await reword(repository, '--dry-run')).stdout).toMatch(/feat:add tabs\n +→ feat: add tabs\n.*dry run/);
  expect(repository.git('rev-parse', 'HEAD')).toBe(tip);
  repository.git('config', 'notes.rewriteRef', 'refs/notes/commits');
  const { status, stdout, stderr } = await reword(repository);
  expect([status, stderr]).toEqual([0, expect.stringContaining('The old commits are still on side.')]);
  expect(state()).toEqual(before);
  expect(repository.git('log', '--format=%B', '-1', 'HEAD~2^2')).toBe('feat: add tabs\n\nRefs: #3');
  expect(headers(repository).slice(0, 2)).toEqual(['Revert "feat: add tabs"', 'fixup! feat: add tabs']);
  expect(repository.git('log', '-1', '--format=%b')).toContain(repository.git('rev-parse', 'HEAD~2^2'));
  expect(repository.git('rev-parse', 'HEAD~3')).toBe(kept);

  run(repository.dir, 'sh', ['-c', /To go back: (.*)/.exec(stdout)?.[1] ?? 'false']);
  expect([repository.git('rev-parse', 'HEAD'), ...state()]).toEqual([tip, ...before]);
});

it('has a short hash follow its commit, and leaves other numbers', async () => {
  const repository = releasedRepository();
  const body = (hash: string) => `This reverts commit ${hash.slice(0, 7)} (tabs). See order 12345678.`;
  repository.commit(`revert: drop tabs\n\n${body(repository.commit('feat:add tabs'))}`);
  await reword(repository);
  expect(repository.git('log', '-1', '--format=%b')).toBe(body(repository.git('rev-parse', 'HEAD~')));
});

it('leaves what a remote or a tag has, and what it would have to ask for', async () => {
  const repository = releasedRepository();
  repository.addRemote();
  repository.commit('fix:pushed');
  repository.git('push', '--quiet', 'origin', 'main');
  expect(await reword(repository)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is on origin/main already'),
  });

  repository.commit('fix:tagged');
  repository.tag('v1.0.1');
  repository.branch('topic');
  repository.commit('fix:free');
  repository.commit('Unclear');
  repository.switch('main');
  expect(await reword(repository, 'topic')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('git tag --delete v1.0.1'),
  });
  expect(headers(repository, 'topic')).toEqual(['Unclear', 'fix: free', 'fix:tagged', 'fix:pushed']);
  repository.git('tag', '--delete', 'v1.0.1');
  expect(await reword(repository, 'topic')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('run: tagwright reword topic'),
  });
  expect(headers(repository, 'topic')).toEqual(['Unclear', 'fix: free', 'fix: tagged', 'fix:pushed']);
  expect((await reword(repository, 'tpoic')).stderr).toContain('unknown-branch');
});

it('changes nothing where it cannot sign, or during a merge', async () => {
  const repository = releasedRepository();
  const tip = repository.commit('fix:trim');
  repository.git('config', 'commit.gpgSign', 'true');
  repository.git('config', 'gpg.program', 'false');
  expect(await reword(repository)).toMatchObject({ status: 1, stderr: expect.stringContaining('could not sign') });
  repository.git('update-ref', 'MERGE_HEAD', 'v1.0.0^{}');
  expect((await reword(repository)).stderr).toContain('operation-in-progress');
  expect(repository.git('rev-parse', 'HEAD')).toBe(tip);
});
