import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../../support/call.js';
import { run } from '../../support/cli.js';
import {
  expectChecked,
  init,
  KINDS,
  plainRepository,
  snapshot,
  tryCommit,
  tryPush,
  writeHook,
} from '../../support/hooks.js';
import { scratchFolder, TestRepository } from '../../support/repository.js';

describe.each(KINDS)('with %s', (_, create) => {
  test.each(['.git/hooks', 'our hooks'])('hooks in %s keep running, with their arguments and input', async (folder) => {
    const repo = create();
    const remote = repo.addRemote();
    if (folder !== '.git/hooks') repo.git('config', 'core.hooksPath', folder);
    writeHook(repo, `${folder}/pre-commit`, 'echo "${0##*/} ran" >&2; [ ! "$REFUSE" ]');
    writeHook(repo, `${folder}/commit-msg`, 'printf "\\nTicket: 7\\n" >> "$1"');
    writeHook(repo, `${folder}/pre-push`, 'echo "to $1 $2" > .git/seen; cat >> .git/seen');
    writeHook(repo, `${folder}/reference-transaction`, 'echo "refs $1" >&2');
    const before = snapshot(repo);
    expect(await init(repo)).toContain(
      `also runs pre-commit, commit-msg, pre-push, reference-transaction from ${folder}`,
    );
    const installed = snapshot(repo);
    await init(repo);
    expect(snapshot(repo)).toEqual(installed);
    await init(repo, '--remove');
    expect(snapshot(repo)).toEqual(before);

    await init(repo);
    expectChecked(repo);
    expect(tryCommit(repo, 'fix: a').stderr).toMatch(/pre-commit ran.*refs committed/s);
    expect(tryCommit(repo, 'fix: b', { env: { REFUSE: '1' } }).status).toBe(1);
    expect(repo.git('log', '-1', '--format=%B')).toBe('fix: a\n\nTicket: 7');
    expect(tryPush(repo, 'main').status).toBe(0);
    const pushed = `refs/heads/main ${repo.git('rev-parse', 'HEAD')} refs/heads/main ${'0'.repeat(40)}`;
    expect(repo.read('.git/seen')).toBe(`to origin ${remote.dir}\n${pushed}\n`);
    expect(tryPush(repo, 'main').status).toBe(0);
    expect(repo.read('.git/seen')).toBe(`to origin ${remote.dir}\n`);
    repo.commit('slipped through');
    expect(tryPush(repo).stderr).toContain('slipped through');
  });

  test("the user's global hooks keep running, and are not written to", async () => {
    const [repo, home] = [create(), new TestRepository(scratchFolder())];
    writeHook(home, 'hooks/pre-commit', 'echo global hook >&2');
    home.write('config', '[core]\nhooksPath = ~/hooks\n');
    const env = { HOME: home.dir, GIT_CONFIG_GLOBAL: home.path('config') };
    const before = snapshot(home);
    expect((await command(repo.dir, ['init'], { env })).status).toBe(0);
    expectChecked(repo, { env });
    expect(tryCommit(repo, 'fix: a', { env }).stderr).toContain('global hook');
    expect(snapshot(home)).toEqual(before);
  });

  test('earlier hooks run in a worktree too', async () => {
    const repo = create();
    writeHook(repo, '.git/hooks/commit-msg', 'echo earlier hook >&2');
    await init(repo);
    const worktree = { dir: join(scratchFolder(), 'side') };
    repo.git('worktree', 'add', '--quiet', worktree.dir);
    expectChecked(worktree);
    expect(tryCommit(worktree, 'fix: a').stderr).toContain('earlier hook');
  });

  test('a hook that a tool has since installed over ours runs beside it after the next init', async () => {
    const repo = create();
    writeHook(repo, '.git/hooks/pre-push', 'true');
    await init(repo);
    writeHook(repo, `${repo.git('config', 'core.hooksPath')}/commit-msg`, 'echo newcomer >&2');
    await init(repo);
    expectChecked(repo);
    expect(tryCommit(repo, 'fix: a').stderr).toContain('newcomer');
  });

  test('a hooks path that overrules the repository stops init', async () => {
    const repo = create();
    repo.git('config', 'extensions.worktreeConfig', 'true');
    repo.git('config', '--worktree', 'core.hooksPath', 'elsewhere');
    const before = snapshot(repo);
    expect(await repo.command('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('hook-conflict') });
    expect(snapshot(repo)).toEqual(before);
  });
});

test('a hook that is a link to a committed script is not written through', async () => {
  const repo = plainRepository();
  writeHook(repo, 'check.sh', 'echo "linked ${0##*/}" >&2');
  symlinkSync('../../check.sh', repo.path('.git/hooks/commit-msg'));
  const script = repo.read('check.sh');
  await init(repo);
  expectChecked(repo);
  expect(tryCommit(repo, 'fix: a').stderr).toContain('linked commit-msg');
  expect(repo.read('check.sh')).toBe(script);
});

describe('on a server', () => {
  test.each(['no hook', 'a pre-receive hook'])(
    'with %s, a push that skipped the local hooks is refused',
    async (had) => {
      const repo = plainRepository();
      const server = repo.addRemote();
      repo.commit('old habits');
      tryPush(repo);
      const seen = join(scratchFolder(), 'seen');
      writeFileSync(seen, '');
      if (had !== 'no hook') writeHook(server, 'hooks/pre-receive', `cat > '${seen}'`);
      const before = snapshot(server);
      await init(server, '--server');

      const good = repo.commit('fix: mend');
      expect(tryPush(repo).status).toBe(0);
      expect(readFileSync(seen, 'utf8').includes(good)).toBe(had !== 'no hook');
      repo.commit('slipped through');
      const refused = run(repo.dir, 'git', ['push', '--no-verify', 'origin', 'main'], { env: { HUSKY: '0' } });
      expect(refused.stderr).toContain('slipped through');
      expect(server.git('rev-parse', 'main')).toBe(good);
      await init(server, '--remove');
      expect(snapshot(server)).toEqual(before);
    },
  );
});
