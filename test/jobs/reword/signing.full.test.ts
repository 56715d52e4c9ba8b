import { join } from 'node:path';
import { expect, it } from 'vitest';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { releasedRepository, scratchFolder } from '../../support/repository.js';

const hasKeygen = run('.', 'sh', ['-c', 'command -v ssh-keygen']).status === 0;

it.skipIf(!hasKeygen)('signs the copy of a signed commit, and under commit.gpgSign every copy', async () => {
  const repository = releasedRepository();
  const key = join(scratchFolder(), 'key');
  run(repository.dir, 'ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  repository.git('config', 'gpg.format', 'ssh');
  repository.git('config', 'user.signingKey', key);
  repository.commit('fix:trim');
  repository.git('commit', '--allow-empty', '--gpg-sign', '-m', 'fix: signed');
  const tip = repository.git('rev-parse', 'HEAD');
  const signed = () => ['HEAD~', 'HEAD'].map((commit) => repository.git('cat-file', '-p', commit).includes('gpgsig'));

  await call(repository.dir, ['reword']);
  expect(repository.git('rev-parse', 'HEAD')).not.toBe(tip);
  expect(signed()).toEqual([false, true]);
  repository.git('reset', '--quiet', tip);
  repository.git('config', 'commit.gpgSign', 'true');
  await call(repository.dir, ['reword']);
  expect(signed()).toEqual([true, true]);
});
