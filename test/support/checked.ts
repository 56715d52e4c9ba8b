import { chmodSync } from 'node:fs';
import { shellLine } from '../../src/core/text/shell.js';
import { COMMAND, run } from './cli.js';
import type { TestRepository } from './repository.js';

/** Has Git call the built command for one hook, with nothing of `init` in between. */
export function checkedBy(repository: TestRepository, hook: string) {
  const path = `${repository.git('rev-parse', '--git-path', 'hooks')}/${hook}`;
  repository.write(path, `#!/bin/sh\nexec ${shellLine([...COMMAND, 'hook', hook])} "$@"\n`);
  chmodSync(repository.path(path), 0o755);
  return repository;
}

export function push(repository: TestRepository, ...args: string[]) {
  return run(repository.dir, 'git', ['push', '--quiet', ...args]);
}
