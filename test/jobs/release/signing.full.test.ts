import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasTool, run, tagwright } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';
import { dueRepository, stateOf } from './scene.js';

describe.skipIf(!hasTool('gpg'))('GPG', () => {
  function keyring() {
    const env = { GNUPGHOME: scratchFolder() };
    onTestFinished(() => void run('.', 'gpgconf', ['--kill', 'all'], { env }));
    return { env };
  }

  test.each([
    ['--sign', ['--sign'], {}, undefined],
    ['release.sign', [], { release: { sign: true } }, undefined],
    ['tag.gpgSign', [], {}, 'tag.gpgSign'],
  ])('%s signs the tag', (_, flags, config, setting) => {
    const options = keyring();
    run('.', 'gpg', ['--batch', '--passphrase', '', '--quick-gen-key', 'Test <test@example.com>', 'ed25519'], options);
    const repository = dueRepository(config);
    if (setting) repository.git('config', setting, 'true');
    expect(tagwright(repository.dir, ['release', ...flags], options).status).toBe(0);
    expect(run(repository.dir, 'git', ['verify-tag', 'v1.1.0'], options).status).toBe(0);
  });

  test('with no key, the release commit is taken back too', () => {
    const repository = dueRepository();
    const before = stateOf(repository);
    expect(tagwright(repository.dir, ['release', '--sign'], keyring()).stderr).toContain('signing-failed');
    expect(stateOf(repository)).toEqual(before);
  });
});

test.skipIf(run('.', 'ssh-keygen', ['-?']).status === null)('an SSH key signs the commit and the tag', () => {
  const key = join(scratchFolder(), 'key');
  run('.', 'ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  const repository = dueRepository();
  repository.write('.git/signers', `test@example.com ${run('.', 'ssh-keygen', ['-y', '-f', key]).stdout}`);
  const settings = {
    'gpg.format': 'ssh',
    'gpg.ssh.allowedSignersFile': repository.path('.git/signers'),
    'user.signingKey': key,
    'commit.gpgSign': 'true',
    'log.showSignature': 'true',
  };
  for (const [name, value] of Object.entries(settings)) repository.git('config', name, value);

  expect(repository.tagwright('release', '--sign').status).toBe(0);
  expect(run(repository.dir, 'git', ['verify-commit', 'HEAD']).status).toBe(0);
  expect(run(repository.dir, 'git', ['verify-tag', 'v1.1.0']).status).toBe(0);
  repository.git('commit', '--allow-empty', '--message', 'fix: sign this too');
  expect(repository.tagwright('next').stdout).toBe('1.1.1\n');
});
