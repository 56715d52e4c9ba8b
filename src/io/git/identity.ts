import type { Repository } from './repository.js';
import { askGit } from './run.js';

export interface Identity {
  readonly name: string;
  readonly email: string;
}

/**
 * Fills in what Git lacks of an author and a committer, for this process and those that it starts. What Git would make
 * up from the machine's name does not count.
 */
export function supplyIdentity({ root }: Repository, fallback: Identity): void {
  const { env } = process;
  for (const role of ['author', 'committer']) {
    const prefix = `GIT_${role.toUpperCase()}`;
    if (askGit(root, ['-c', 'user.useConfigOnly=true', 'var', `${prefix}_IDENT`])) continue;
    const setting = (key: keyof Identity): string | undefined =>
      askGit(root, ['config', '--get', `${role}.${key}`]) || askGit(root, ['config', '--get', `user.${key}`]);
    env[`${prefix}_NAME`] ||= setting('name') || fallback.name;
    env[`${prefix}_EMAIL`] ||= setting('email') || env.EMAIL || fallback.email;
  }
}
