import { vi } from 'vitest';
import { call } from '../../support/call.js';
import type { TestRepository } from '../../support/repository.js';
import { dueRepository } from '../release/scene.js';

/** A project with a feature since v1.0.0, all of which its remote has. */
export function pushedRepository(config?: object) {
  const repository = dueRepository(config);
  const remote = repository.addRemote();
  repository.git('push', '--quiet', '--set-upstream', '--tags', 'origin', 'main');
  return { repository, remote };
}

/** A teammate's push to main. */
export function pushFromElsewhere(remote: TestRepository, message: string) {
  const identity = ['-c', 'user.name=Other', '-c', 'user.email=other@example.com'];
  remote.git(
    'update-ref',
    'refs/heads/main',
    remote.git(...identity, 'commit-tree', 'main^{tree}', '-p', 'main', '-m', message),
  );
}

/** Runs `release --json`, and gives the status with the keys of its answer. */
export async function release({ dir }: TestRepository, flags: string, env: Record<string, string> = {}) {
  // --ci sets these for the rest of its process, which here is the tests' own.
  for (const name of ['AUTHOR_NAME', 'AUTHOR_EMAIL', 'COMMITTER_NAME', 'COMMITTER_EMAIL', 'TERMINAL_PROMPT']) {
    vi.stubEnv(`GIT_${name}`, undefined);
  }
  const { status, stdout, stderr } = await call(dir, ['release', '--json', ...flags.split(' ').filter(Boolean)], {
    env,
  });
  return { status, stderr, ...JSON.parse(stdout) };
}
