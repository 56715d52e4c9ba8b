import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { draftOf } from '../../../src/io/disk/replace-file.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { diagnose } from '../../../src/jobs/doctor/diagnose.js';
import { applyPlan } from '../../../src/jobs/install/apply.js';
import { beforeInit } from '../../../src/jobs/install/baseline.js';
import { planInstall } from '../../../src/jobs/install/install.js';
import { surveySite } from '../../../src/jobs/install/site.js';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { KINDS, packageRepository, plainRepository, snapshot } from '../../support/hooks.js';
import { scratchFolder, TestRepository } from '../../support/repository.js';

async function hookFindings(dir: string) {
  const findings = (await diagnose(openRepository(dir), dir, {})).filter(({ topic }) => topic === 'hooks');
  return findings.map(({ level, message }) => `${level}: ${message}`);
}

test("the alias takes no name of the user's, and reads paths from the folder that they are in", async () => {
  const repo = plainRepository({ 'src/a': '', a: '' });
  repo.git('config', 'alias.c', 'commit');
  expect((await call(repo.dir, ['init'])).stdout).toContain('"git tw" is short for "tagwright commit"');
  const side = new TestRepository(join(scratchFolder(), 'side'));
  repo.git('worktree', 'add', '--quiet', side.dir);
  for (const path of ['src/a', 'a']) side.write(path, 'changed');
  expect(run(side.path('src'), 'git', ['tw', '-m', 'fix: trim $HOME', 'a']).status).toBe(0);
  expect(side.git('show', '--format=%s', '--name-only')).toBe('fix: trim $HOME\n\nsrc/a');
  await call(repo.dir, ['init', '--remove']);
  expect(repo.git('config', '--get-regexp', 'alias')).toBe('alias.c commit');
});

test.each(KINDS)('with %s, --remove clears up after a kill in any file', async (_, create) => {
  const repo = create();
  const before = snapshot(repo);
  const repository = openRepository(repo.dir);
  const { steps } = await planInstall(surveySite(repository, repo.dir));
  const paths = steps.map((step) => (step.kind === 'file' ? step.path : ''));
  // The forwarders are all alike, so one stands for them.
  for (const [done, path] of paths.entries()) {
    if (!path || /tagwright.hooks.(?!pre-push)/.test(path)) continue;
    applyPlan(repository, { steps: steps.slice(0, done), notes: [] });
    repo.write(draftOf(path).slice(repo.dir.length), '#');
    await call(repo.dir, ['init', '--remove']);
    expect(snapshot(repo), path).toEqual(before);
  }
});

test('a commit is old by when the project adopted tagwright, and not this clone', async () => {
  const repo = packageRepository();
  await call(repo.dir, ['init']);
  repo.git('add', '--all');
  repo.commit('chore: add hooks');
  const clone = repo.clone();
  clone.git('commit', '--allow-empty', '--date=2020-02-02T12:00:00Z', '-m', 'Rebased from before');
  const [early, late] = [clone.git('rev-parse', 'HEAD'), clone.commit('Made since')];
  clone.tag('v1.0.0');
  await call(clone.dir, ['init', '--prepare']);
  const old = beforeInit(openRepository(clone.dir), [late]);
  expect(old.commits([early, late])).toEqual(new Set([early]));
  expect(old.hasTag({ name: 'v1.0.0', commit: late })).toBe(false);
});

test('after a rename doctor calls nothing missing, and a fault only what has stopped working', async () => {
  const repo = packageRepository();
  await call(repo.dir, ['init']);
  const moved = new TestRepository(join(scratchFolder(), 'moved'));
  renameSync(repo.dir, moved.dir);
  expect(await hookFindings(moved.dir)).toEqual([
    expect.stringMatching(/^warning: .*another Node, tagwright or folder/),
  ]);
  moved.git('worktree', 'add', '--quiet', join(scratchFolder(), 'side'));
  expect(await hookFindings(moved.dir)).toEqual([expect.stringMatching(/^fault: The repository has moved/)]);
});

test("doctor follows Git's hook.* settings, as far as this Git reads them", async () => {
  const repo = plainRepository({ 'ci/push': 'npx tagwright hook pre-push "$@"' });
  const declare = (name: string, event: string, command: string) => {
    repo.git('config', `hook.${name}.event`, event);
    repo.git('config', `hook.${name}.command`, command);
  };
  declare('message', 'commit-msg', 'tagwright hook commit-msg');
  expect(await hookFindings(repo.dir)).toContain("fault: None of Git's hook.* settings runs tagwright in pre-push.");
  declare('push', 'pre-push', 'sh ci/push');
  const isRead = run(repo.dir, 'git', ['hook', 'list', 'pre-push']).status === 0;
  expect((await hookFindings(repo.dir))[0]).toMatch(isRead ? /^ok: .*hook\.\* settings/ : /^fault: This Git is older/);
  repo.git('config', 'hook.message.enabled', 'false');
  expect((await hookFindings(repo.dir))[0]).toMatch(isRead ? /hook\.message\.enabled is off/ : /This Git is older/);
});
