import { describe, expect, it } from 'vitest';
import { lintMessage } from '../../src/jobs/lint/folder.js';
import { call } from '../support/call.js';
import { tagwright } from '../support/cli.js';
import { createRepository, releasedRepository, scratchFolder } from '../support/repository.js';

const lint = (cwd: string, input: string | Buffer, ...flags: string[]) => tagwright(cwd, ['lint', ...flags], { input });

describe('one message', () => {
  it('is read from stdin, also outside a repository', () => {
    const folder = scratchFolder();
    expect(lint(folder, 'feat: add tabs (#12)\n')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(lint(folder, Buffer.from('\ufefffeat: add tabs\r\n', 'utf16le'), '--verbose').stdout).toContain('complies');
    expect(lint(folder, '#12 Add tabs')).toMatchObject({ status: 1, stdout: expect.stringContaining('type-empty') });
    expect(lint(folder, '\n')).toMatchObject({ status: 2, stderr: expect.stringContaining('no message') });
  });

  it("has commitlint's exit statuses under --strict, and no report under --quiet", () => {
    const folder = scratchFolder();
    expect(lint(folder, 'fix: a\nb').status).toBe(0);
    expect(lint(folder, 'fix: a\nb', '--strict').status).toBe(2);
    expect(lint(folder, 'fix:a', '-s', '-q')).toMatchObject({ status: 3, stdout: '', stderr: '' });
  });

  it('is read from a file that --edit, --env or Git names', async () => {
    const repository = createRepository();
    repository.write('.git/COMMIT_EDITMSG', 'Add tabs\n');
    repository.write(
      'web/rules.yml',
      'helpUrl: https://example.com/help\nrules:\n  header-min-length: [2, always, 20]\n',
    );
    expect((await call(repository.dir, ['lint', '--edit'])).stdout).toContain('type-empty');
    const flags = ['lint', '--cwd', 'web', '--config', 'rules.yml', '--env', 'FILE'];
    const { stdout } = await call(repository.dir, flags, { env: { FILE: '.git/COMMIT_EDITMSG' } });
    expect(stdout).toMatch(/header-min-length.*example\.com\/help/s);
  });

  it('is written only under --fix, with its comments kept', async () => {
    const repository = createRepository();
    repository.write('message', '\ufeffFix:Trim\n# a note\n');
    expect((await call(repository.dir, ['lint', '--edit', 'message'])).status).toBe(1);
    expect(repository.read('message')).toBe('\ufeffFix:Trim\n# a note\n');
    expect((await call(repository.dir, ['lint', '--edit', 'message', '--fix'])).status).toBe(0);
    expect(repository.read('message')).toBe('fix: trim\n# a note\n');
  });

  it('is read as Git stores it where UTF-8 has a stray byte', () => {
    const bytes = Buffer.concat([Buffer.from('fix: café '), Buffer.from('naïve', 'latin1')]);
    expect(lint(scratchFolder(), bytes, '--fix').stdout).toBe('fix: café naïve\n');
  });

  it('comes back alone on stdout from --fix', () => {
    expect(lint(scratchFolder(), 'faet: Add tabs', '--fix')).toMatchObject({
      status: 1,
      stdout: 'faet: add tabs\n',
      stderr: expect.stringContaining('type-enum'),
    });
  });

  it('has a limit, which the diff below a cut line does not count toward', async () => {
    const repository = createRepository();
    const long = 'line\n'.repeat(250_000);
    repository.write('message', `fix: a\n# ------------------------ >8 ------------------------\n${long}`);
    expect((await call(repository.dir, ['lint', '--edit', 'message'])).status).toBe(0);
    expect(lint(repository.dir, `fix: a\n\n${long}`).stderr).toContain('message-too-large');
  });

  it.each([
    [['--edit', 'missing'], 'message-unreadable'],
    [['--edit', '.git'], 'message-unreadable'],
    [['--env', 'NOT_SET'], 'usage'],
    [['--cwd', 'missing'], 'usage'],
    [['--last', '--fix'], 'usage'],
    [['--config', 'missing.json'], 'config-unreadable'],
    [['--from', '--all'], 'unknown-revision'],
    [['--from', 'HEAD\nHEAD'], 'unknown-revision'],
    [['--from', ''], 'unknown-revision'],
  ])('is not checked with %j', async (flags, code) => {
    const { status, stdout } = await call(releasedRepository().dir, ['lint', '--format', 'json', ...flags]);
    expect([status, JSON.parse(stdout).error.code]).toEqual([2, code]);
  });

  it('can be judged by the library', async () => {
    const repository = createRepository();
    repository.configure({ style: 'semver' });
    expect(await lintMessage('fix: a\n', { cwd: repository.dir })).toMatchObject({
      valid: false,
      errors: [{ name: 'semver-marker' }],
    });
  });
});

describe('a range', () => {
  function history() {
    const repository = releasedRepository();
    const bad = repository.commit('Add tabs');
    repository.commit('fix: trim');
    return { repository, bad };
  }

  it('names the commits that fail, and counts all', async () => {
    const { repository, bad } = history();
    const outcome = async (...flags: string[]) =>
      (await call(repository.dir, ['lint', ...flags])).stdout.trim().split('\n');
    expect(await outcome('--from-last-tag')).toEqual(
      expect.arrayContaining([`${bad.slice(0, 7)} Add tabs`, '✖ 2 commits checked, 1 failed']),
    );
    expect((await outcome('--to', bad)).at(-1)).toBe('✖ 2 commits checked, 1 failed');
    expect(await outcome('--last')).toEqual(['✔ 1 commit checked']);
    expect(await outcome('--from', 'HEAD')).toEqual(['✔ 0 commits checked']);
  });

  it('passes the commits that lint.exempt names', async () => {
    const { repository, bad } = history();
    for (const exempt of [{ commits: [bad.slice(0, 8)] }, { before: '2999-01-01' }]) {
      repository.configure({ lint: { exempt } });
      expect((await call(repository.dir, ['lint', '--from', 'v1.0.0'])).status).toBe(0);
    }
  });

  it('fails in a shallow clone that lacks some of it', async () => {
    const clone = history().repository.clone('--depth=2');
    for (const flags of [['--from', 'HEAD~2'], ['--from-last-tag']]) {
      expect(await call(clone.dir, ['lint', ...flags])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('shallow-history'),
      });
    }
    expect((await call(clone.dir, ['lint', '--from', 'HEAD~1'])).status).toBe(0);
  });
});
