import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../../support/call.js';
import {
  expectChecked,
  init,
  KINDS,
  MANIFEST,
  packageRepository,
  plainRepository,
  snapshot,
  tryCommit,
  tryPush,
} from '../../support/hooks.js';
import { createRepository, scratchFolder, TestRepository } from '../../support/repository.js';

describe.each(KINDS)('with %s', (_, create) => {
  test('commits and pushes are checked, but not what dates from before', async () => {
    const repo = create();
    repo.addRemote();
    repo.commit('old habits');
    await init(repo);
    expectChecked(repo);
    expect(tryPush(repo).status).toBe(0);
    repo.commit('slipped through');
    expect(tryPush(repo)).toMatchObject({ status: 1, stderr: expect.stringContaining('slipped through') });
  });

  test('a dry run and a second run change nothing, and removal restores everything', async () => {
    const repo = create();
    const before = snapshot(repo);
    const preview = await init(repo, '--dry-run');
    expect(snapshot(repo)).toEqual(before);
    const rows = (output: string) => output.match(/(?<=^[·✔] ).*/gm);
    expect(rows(await init(repo))).toEqual(rows(preview));

    const installed = snapshot(repo);
    expect(await init(repo)).toContain('Nothing was changed');
    await init(repo, '--remove', '--dry-run');
    expect(snapshot(repo)).toEqual(installed);
    await init(repo, '--remove');
    expect(snapshot(repo)).toEqual(before);
    expect(await init(repo, '--remove')).toContain('no hooks to remove');
  });

  test('HUSKY=0 skips the hooks, but not an init that was asked for', async () => {
    const repo = create();
    const env = { HUSKY: '0' };
    expect((await command(repo.dir, ['init'], { env })).status).toBe(0);
    expect(tryCommit(repo, 'stuff', { env }).status).toBe(0);
    expectChecked(repo);
  });

  test('hooks run in a new worktree, and still after the repository has moved', async () => {
    const repo = create();
    await init(repo);
    const worktree = { dir: join(scratchFolder(), 'side') };
    repo.git('worktree', 'add', '--quiet', worktree.dir);
    expectChecked(worktree);
    const moved = { dir: join(scratchFolder(), 'moved') };
    renameSync(repo.dir, moved.dir);
    expectChecked(moved);
  });

  test('hooks run in a submodule, and leave its parent alone', async () => {
    const parent = plainRepository();
    parent.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', create().dir, 'lib');
    const child = new TestRepository(parent.path('lib'));
    child.git('config', 'user.name', 'Test Author');
    child.git('config', 'user.email', 'test@example.com');
    await init(child);
    expectChecked(child);
    expect(tryCommit(parent, 'stuff').status).toBe(0);
  });
});

test('a package gets husky, and a repository without one gets nothing to commit', async () => {
  const [withPackage, without] = [packageRepository(), createRepository()];
  await init(withPackage);
  await init(without);
  expect(withPackage.git('config', 'core.hooksPath')).toBe('.husky/_');
  expect(withPackage.git('status', '--short', '--untracked-files').split('\n')).toEqual([
    ' M package.json',
    '?? .husky/.gitattributes',
    '?? .husky/commit-msg',
    '?? .husky/pre-push',
  ]);
  expect(without.git('status', '--short')).toBe('');
  expectChecked(without);
});

test.each(['.', "web app's/src"])('package.json in a subfolder with awkward characters, from %s', async (from) => {
  const repo = new TestRepository(join(scratchFolder(), 'my $HOME ü'));
  renameSync(plainRepository({ "web app's/package.json": MANIFEST, "web app's/src/a": '' }).dir, repo.dir);
  await init({ dir: repo.path(from) });
  expect(repo.git('config', 'core.hooksPath')).toBe("web app's/.husky/_");
  expectChecked(repo);
});

test('a failure midway exits non-zero, and takes back what was done', async () => {
  const repo = packageRepository();
  repo.write('.git/config.lock', '');
  const before = snapshot(repo);
  expect(await repo.command('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('could not lock') });
  expect(snapshot(repo)).toEqual(before);
});

test.each([
  ['{"name": ', 'package.json cannot be read'],
  ['{"scripts": []}', 'have to be objects'],
])('the broken package.json %s stops init before any change', async (manifest, cause) => {
  const repo = packageRepository({ 'package.json': manifest });
  const before = snapshot(repo);
  expect(await repo.command('init')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(snapshot(repo)).toEqual(before);
});

test('outside a checkout, init says where it belongs', async () => {
  const repo = plainRepository();
  mkdirSync(repo.path('.git/deep'));
  expect((await command(scratchFolder(), ['init'])).stderr).toContain('no-repository');
  expect((await command(repo.path('.git/deep'), ['init'])).stderr).toContain('no-work-tree');
  expect(await repo.command('init', '--server')).toMatchObject({ status: 2, stderr: expect.stringContaining('bare') });
  expect((await repo.addRemote().command('init')).stderr).toContain('tagwright init --server');
});
