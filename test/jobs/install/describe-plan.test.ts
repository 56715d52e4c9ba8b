import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { createRepository } from '../../support/repository.js';

test('hooks that no commit can share are said to need init in every clone', async () => {
  const repository = createRepository();
  repository.commit('feat: open the shop', { '.bumpversion.cfg': '[bumpversion]\ntag_name = shop-{new_version}\n' });
  const { stdout, stderr } = await call(repository.dir, ['init']);
  expect(stdout + stderr).toContain('Commit the files that changed, and run init in every other clone.');
});

test('a change in .githooks is one to commit, though its name starts like that of the Git folder', async () => {
  const repository = createRepository();
  repository.commit('chore: begin', { '.githooks/commit-msg': '#!/bin/sh\nnpx commitlint --edit "$1"\n' });
  repository.git('config', 'core.hooksPath', '.githooks');
  expect((await call(repository.dir, ['init'])).stdout).toContain('Commit the files that changed');
});
