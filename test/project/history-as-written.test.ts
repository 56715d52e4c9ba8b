import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { commitMsgHook } from '../../src/jobs/hooks/commit-msg.js';
import { call } from '../support/call.js';
import { releasedRepository, type TestRepository } from '../support/repository.js';

const run = ({ dir }: TestRepository, ...args: string[]) => call(dir, args);
const printed = async (repository: TestRepository, ...args: string[]) => (await run(repository, ...args)).stdout.trim();

describe('a revert of what is released', () => {
  it('brings back the whole message of the change that it puts back', async () => {
    const repository = releasedRepository('v1.0.0');
    repository.commit('feat: drop carts\n\nBREAKING CHANGE: carts are gone', { a: '1' });
    repository.git('revert', '--no-edit', 'HEAD');
    repository.tag('v1.0.1');
    repository.git('revert', '--no-edit', 'HEAD');
    expect(await printed(repository, 'changelog')).toMatch(/^## 2\.0\.0 .*carts are gone/s);
  });

  it('cancels a commit of the same subject only where a rebase has changed the hash', async () => {
    const repository = releasedRepository('v1.0.0');
    repository.commit('feat: add carts');
    const released = repository.head();
    repository.tag('v1.1.0');
    repository.commit('feat: add carts');
    const rebased = repository.head();
    repository.git('commit', '--amend', '--allow-empty', '-m', 'feat: add carts\n\nReworded.');
    repository.commit(`Revert "feat: add carts"\n\nThis reverts commit ${released}.`);
    expect(await printed(repository, 'next')).toBe('1.2.0');
    repository.commit(`Revert "feat: add carts"\n\nThis reverts commit ${rebased}.`);
    expect(await printed(repository, 'next')).toBe('1.1.1');
  });
});

it('after a rebase, a revert cancels a commit with no bump if it changes the same files', async () => {
  const repository = releasedRepository('v1.0.0');
  const revert = `Revert "docs: tidy"\n\nThis reverts commit ${'f'.repeat(40)}.`;
  repository.commit('docs: tidy', { a: '1' });
  repository.commit('docs: tidy', { b: '1' });
  repository.commit(revert, { a: '' });
  expect(JSON.parse(await printed(repository, 'next', '--json')).next).toBeNull();
  repository.commit(revert, { c: '' });
  expect(await printed(repository, 'next')).toBe('1.0.1');
});

it('holds every reader of history to a correction, and names a hash that is unknown', async () => {
  const repository = releasedRepository('v1.0.0');
  repository.commit('Rename a helper');
  repository.configure({ corrections: { [repository.head()]: 'feat: name the helper', abcdef1: 'fix: gone' } });
  const { stdout, stderr } = await run(repository, 'next');
  expect([stdout, stderr]).toEqual(['1.1.0\n', expect.stringContaining('abcdef1')]);
  expect(await run(repository, 'lint', '--last')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('abcdef1'),
  });
  for (const command of ['changelog', 'audit', 'describe']) {
    expect((await run(repository, command)).stderr).toContain('abcdef1');
  }
  repository.tag('v1.1.0');
  expect(await printed(repository, 'changelog', '--to', 'v1.1.0')).toContain('name the helper');
  expect(JSON.parse(await printed(repository, 'audit', '--json', '--from', 'v1.0.0'))).toMatchObject({
    releases: { disagreements: [] },
    messages: { checked: 1, complying: 1 },
  });
});

describe('Release-As', () => {
  it('is refused by the hook where it is too low', async () => {
    const repository = releasedRepository('v1.0.0');
    const judged = (version: string) => {
      repository.write('.git/MESSAGE', `chore: choose\n\nRelease-As: ${version}\n`);
      return commitMsgHook(repository.dir, '.git/MESSAGE');
    };
    expect(await judged('1.0.0')).toMatchObject({
      passed: false,
      notes: expect.arrayContaining([expect.stringContaining('not above v1.0.0')]),
    });
    expect(await judged('2.0.0')).toEqual({ passed: true, notes: [] });
  });

  it('gives a build under a workflow the version of the release', async () => {
    const repository = releasedRepository('v1.0.0');
    repository.configure({ workflow: 'github-flow' });
    repository.commit('chore: choose\n\nRelease-As: 3.0.0');
    expect(await printed(repository, 'next')).toBe('3.0.0');
    expect(await printed(repository, 'describe')).toMatch(/^3\.0\.0/);
  });
});

it("under GitFlow, develop's notes start at the release that has shipped", async () => {
  const repository = releasedRepository('v1.0.0');
  repository.configure({ workflow: 'gitflow' });
  repository.branch('develop');
  repository.commit('feat: add dens');
  repository.switch('main');
  repository.merge('develop');
  repository.tag('v1.1.0');
  repository.switch('develop');
  repository.commit('feat: add slides');
  const [notes] = JSON.parse(await printed(repository, 'changelog', '--json')).releases;
  expect(notes).toMatchObject({ previousTag: 'v1.1.0', groups: [{ notes: [{ subject: 'add slides' }] }] });

  repository.tag('v1.2.0-alpha.1');
  repository.commit('feat: add swings');
  repository.tag('v1.2.0-alpha.2');
  repository.git('tag', 'v1.1.0-alpha.1', 'HEAD~2');
  const { releases } = JSON.parse(await printed(repository, 'changelog', '--all', '--json'));
  expect(releases.slice(0, 3)).toMatchObject([
    { previousTag: 'v1.2.0-alpha.1', groups: [{ notes: [{ subject: 'add swings' }] }] },
    { previousTag: 'v1.1.0', groups: [{ notes: [{ subject: 'add slides' }] }] },
    { previousTag: 'v1.0.0', groups: [{ notes: [{ subject: 'add dens' }] }] },
  ]);
  repository.git('tag', '--delete', 'v1.1.0-alpha.1');
  expect(await printed(repository, 'changelog', '--to', 'v1.2.0-alpha.1')).not.toContain('dens');
});

it("gitversion keeps GitVersion's answer, and names a footer that the release will follow", async () => {
  const repository = releasedRepository('v1.0.0');
  repository.commit('fix: trim\n\nRelease-As: 3.0.0');
  const ask = () => run(repository, 'gitversion', '--show-variable', 'MajorMinorPatch');
  expect(await ask()).toMatchObject({ stdout: '1.0.1\n', stderr: expect.stringContaining('"next-version: 3.0.0"') });
  repository.write('GitVersion.yml', 'next-version: 3.0.0\n');
  expect(await ask()).toMatchObject({ stdout: '3.0.0\n', stderr: '' });
});

it("checks only the new commits of a branch's first push", async () => {
  const repository = releasedRepository('v1.0.0');
  repository.commit('An old slip');
  repository.branch('topic');
  repository.commit('fix: trim');
  const { results } = JSON.parse(await printed(repository, 'lint', '--from', '0'.repeat(40), '--format', 'json'));
  expect(results).toMatchObject([{ valid: true }]);
});

it('maps authors and co-authors by .mailmap', async () => {
  const repository = releasedRepository('v1.0.0');
  repository.commit('fix: trim\n\nCo-authored-by: pp <pat@example.com>', {
    '.mailmap': 'Pat Potter <pat@example.com>\n',
  });
  expect(await printed(repository, 'changelog', '--contributors')).toContain('- Pat Potter');
});

it.each([
  ['a message that is too large', { MESSAGE: 'word\n'.repeat(4_000_000) }, 'message-too-large'],
  [
    'a key that YAML has twice',
    { MESSAGE: 'fix: a', '.tagwrightrc.yaml': 'style: any\nstyle: any\n' },
    'unique at line 2',
  ],
])('names %s', async (_, files, cause) => {
  const repository = releasedRepository('v1.0.0');
  for (const [path, text] of Object.entries(files)) repository.write(path, text);
  expect((await run(repository, 'lint', '--edit', 'MESSAGE')).stderr).toContain(cause);
});

it('refuses a correction whose hash names two commits, and names both', async () => {
  const repository = releasedRepository('v1.0.0');
  const start = `tree ${repository.git('rev-parse', 'HEAD^{tree}')}\nauthor T <t@t> 1 +0000\ncommitter T <t@t> 1 +0000\n\n`;
  const prefixOf = (text: string) =>
    createHash('sha1').update(`commit ${text.length}\0${text}`).digest('hex').slice(0, 7);
  const seen = new Map<string, string>();
  let text = start;
  for (; !seen.has(prefixOf(text)); text = start + seen.size) seen.set(prefixOf(text), text);
  const hashes = [text, seen.get(prefixOf(text)) ?? ''].map((content) => {
    repository.write('object', content);
    return repository.git('hash-object', '-w', '-t', 'commit', 'object');
  });
  repository.configure({ corrections: { [prefixOf(text)]: 'fix: trim' } });
  const { status, stderr } = await run(repository, 'next');
  expect(status).toBe(2);
  for (const hash of hashes) expect(stderr).toContain(hash);
});
