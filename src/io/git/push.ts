import { findObjects } from './objects.js';
import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

export interface RemoteBranch {
  readonly name: string;
  readonly commit: string;
}

/** The commit that each object is or tags. Undefined for an object that is missing here, or that leads to none. */
export function peelToCommits(repository: Repository, objects: readonly string[]): (string | undefined)[] {
  return findObjects(
    repository,
    objects.map((object) => `${object}^{commit}`),
  );
}

/** The branches under a prefix such as `refs/remotes/origin/`, named without it. */
export function branchesUnder({ root }: Repository, prefix: string, filters: readonly string[] = []): RemoteBranch[] {
  return lines(git(root, ['for-each-ref', '--format=%(objectname) %(refname)', ...filters, prefix])).map((line) => {
    const [commit = '', ref = ''] = line.split(' ');
    return { name: ref.slice(prefix.length), commit };
  });
}

/** What a remote's refs point at now. It never asks for a password, and with no answer the list is empty. */
export function askRemoteTips({ root }: Repository, address: string): string[] {
  const listed = askGit(root, ['ls-remote', '--heads', '--tags', '--', address], { env: { GIT_TERMINAL_PROMPT: '0' } });
  return lines(listed).map((line) => line.slice(0, line.indexOf('\t')));
}
