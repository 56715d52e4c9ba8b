import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { call } from '../support/call.js';
import { COMMAND, run, tagwright } from '../support/cli.js';
import { createRepository, releasedRepository, scratchFolder } from '../support/repository.js';

test('--version prints the version of the package', () => {
  expect(tagwright('.', ['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [['relase'], 'Did you mean release?'],
  [['next', '--explian'], 'Did you mean --explain?'],
  [[], 'Usage: tagwright'],
])('%j is wrong usage, and gets a pointer', async (args, hint) => {
  expect(await call('.', args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(hint) });
});

test.each(['next', 'release', 'changelog', 'describe', 'audit'])(
  '%s says what is missing, as text or JSON',
  async (command) => {
    const broken = releasedRepository();
    broken.write('.tagwrightrc.json', '{"style":');
    const scenes = [
      ['no-repository', 2, scratchFolder(), {}],
      ['no-commits', 1, createRepository().dir, {}],
      ['no-git', 1, releasedRepository().dir, { PATH: '' }],
      ['config-unreadable', 2, broken.dir, {}],
    ] as const;
    for (const [code, status, dir, env] of scenes) {
      const stderr = expect.stringMatching(new RegExp(`^✖ .+  ${code}\\n  .+\\n$`));
      expect(await call(dir, [command], { env })).toMatchObject({ status, stdout: '', stderr });
      const { error } = JSON.parse((await call(dir, [command, '--json'], { env })).stdout);
      expect(error).toEqual({ code, message: expect.any(String), hint: expect.any(String) });
    }
  },
);

test('colour follows FORCE_COLOR, and is off in a pipe', () => {
  const stderrWith = (env: Record<string, string | undefined>) => tagwright('.', ['relase'], { env }).stderr;
  expect(stderrWith({ FORCE_COLOR: '1' })).toContain('\x1b[31m');
  expect(stderrWith({ NO_COLOR: undefined })).not.toContain('\x1b');
});

test('a closed pipe ends quietly', () => {
  const repository = releasedRepository();
  repository.commit(`feat: drop cheques\n\nBREAKING CHANGE: ${'long story\n'.repeat(50_000)}`);
  const line = '("$0" "$@" changelog; echo "status $?" >&2) | head -1';
  expect(run(repository.dir, 'sh', ['-c', line, ...COMMAND]).stderr).toBe('status 0\n');
});

test.skipIf(!existsSync('/dev/full'))('a result that a full disk does not take is a failure', () => {
  const { status, stderr } = run('.', 'sh', ['-c', '"$0" "$@" --version > /dev/full', ...COMMAND]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('could not be written: ENOSPC')]);
});

test('an empty --branch names none, and lint -o json gives its errors as JSON too', async () => {
  const repository = releasedRepository('v1.4.2');
  repository.branch('beta');
  repository.commit('fix: trim');
  expect((await call(repository.dir, ['next', '--branch', ''])).stdout).toBe('1.4.3-beta.1\n');
  const { stdout } = await call(repository.dir, ['lint', '--from', 'nowhere', '-o', 'json']);
  expect(JSON.parse(stdout).error.code).toBe('unknown-revision');
});

test('config says where each value came from', async () => {
  const repository = createRepository();
  repository.configure({ bump: { default: 'patch' } });
  expect((await call(repository.dir, ['config'])).stdout).toMatch(/^bump\.default +"patch" +\(\.tagwrightrc\.json\)$/m);
  expect(JSON.parse((await call(repository.dir, ['config', '--json'])).stdout)).toMatchObject({
    file: '.tagwrightrc.json',
    config: { style: 'either' },
    origins: { style: 'default', 'bump.default': '.tagwrightrc.json' },
  });
});

test('completion names the shells when it is given another', async () => {
  const { status, stderr } = await call('.', ['completion', 'csh']);
  expect(status).toBe(2);
  expect(stderr).toContain('bash, zsh, fish');
});
