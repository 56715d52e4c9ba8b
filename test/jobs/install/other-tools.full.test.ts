import { describe, expect, test } from 'vitest';
import { hasTool, run } from '../../support/cli.js';
import { expectChecked, init, KINDS, packageRepository, snapshot, tryCommit, tryPush } from '../../support/hooks.js';
import { scratchFolder } from '../../support/repository.js';

describe.skipIf(!hasTool('git-lfs'))('Git LFS', () => {
  test.each(KINDS)('with %s, large files are still uploaded', async (_, create) => {
    const repo = create();
    const remote = repo.addRemote();
    repo.git('remote', 'set-url', 'origin', `file://${remote.dir}`);
    repo.git('lfs', 'install', '--local');
    repo.git('lfs', 'track', '*.bin');
    await init(repo);
    repo.commit('feat: add a model', { 'model.bin': 'weights', '.gitattributes': repo.read('.gitattributes') });
    expectChecked(repo);
    expect(tryPush(repo).status).toBe(0);
    const [id = ''] = repo.git('lfs', 'ls-files', '--long').split(' ');
    expect(remote.read(`lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`)).toBe('weights');
  });
});

describe.skipIf(!hasTool('lefthook', ['version']))('lefthook', () => {
  const CONFIG = `# Ours.
pre-commit:
  commands:
    a: { run: touch .git/pre-commit-ran }
pre-push:
  commands:
    b:
      run: cat > .git/seen
      use_stdin: true
`;

  test('its hooks keep running, with their input, and ours outlast its next install', async () => {
    const repo = packageRepository({ 'lefthook.yml': CONFIG });
    repo.addRemote();
    run(repo.dir, 'lefthook', ['install']);
    const before = snapshot(repo);
    await init(repo);
    expect(await init(repo)).toContain('Nothing was changed');
    await init(repo, '--remove');
    expect(snapshot(repo)).toEqual(before);

    await init(repo);
    expect(run(repo.dir, 'lefthook', ['install']).status).toBe(0);
    repo.git('add', '--all');
    expectChecked(repo);
    expect(repo.has('.git/pre-commit-ran')).toBe(true);
    expect(tryPush(repo, '--set-upstream', 'main').status).toBe(0);
    expect(repo.read('.git/seen')).toContain(repo.git('rev-parse', 'HEAD'));
    repo.commit('slipped through');
    const { status, stdout, stderr } = tryPush(repo);
    expect(stdout + stderr).toContain('slipped through');
    expect(status).toBe(1);

    const clone = repo.clone();
    await init(clone, '--remove');
    expect(clone.read('lefthook.yml')).toBe(CONFIG);
    expect(clone.has('.lefthook')).toBe(false);
  });

  test('a configuration that cannot be edited stops init, until the script is added by hand', async () => {
    const config = '[commit-msg.commands.a]\nrun = "true"\n';
    const repo = packageRepository({ 'lefthook.toml': config });
    expect(repo.tagwright('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('"tagwright.sh"') });
    repo.write('lefthook.toml', `${config}[commit-msg.scripts."tagwright.sh"]\nrunner = "sh"\n`);
    await init(repo);
    run(repo.dir, 'lefthook', ['install']);
    expectChecked(repo);
  });
});

describe.skipIf(!hasTool('pre-commit'))('the pre-commit framework', () => {
  test('can be installed before and after, and both check', async () => {
    const hook = '{ id: a, name: its own check, entry: "true", language: system, always_run: true }';
    const repo = packageRepository({ '.pre-commit-config.yaml': `repos: [{ repo: local, hooks: [${hook}] }]\n` });
    const env = { PRE_COMMIT_HOME: scratchFolder() };
    const install = (type: string) => run(repo.dir, 'pre-commit', ['install', '--hook-type', type], { env }).status;
    repo.addRemote();
    expect(install('commit-msg')).toBe(0);
    await init(repo);
    expect(install('pre-push')).toBe(0);
    expect(await init(repo)).toContain('Nothing was changed');
    repo.git('add', '--all');
    expectChecked(repo, { env });
    expect(tryCommit(repo, 'fix: a', { env }).stderr).toContain('its own check');
    repo.commit('slipped through');
    expect(run(repo.dir, 'git', ['push', 'origin', 'main'], { env }).stderr).toContain('slipped through');
  });
});
