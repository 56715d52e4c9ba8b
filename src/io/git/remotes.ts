import { checkedOutBranch } from './refs.js';
import type { Repository } from './repository.js';
import { askGit, git, lines } from './run.js';

export interface GitRemote {
  readonly name: string;
  /** The address that Git fetches from, after `insteadOf`. It may hold a token: never print it. */
  readonly address: string;
}

/** The remote that the checked-out branch follows, else `origin`, else the first. */
export function findRemote(repository: Repository): GitRemote | undefined {
  const remotes = listRemotes(repository);
  if (remotes.length < 2) return remotes[0];
  const branch = checkedOutBranch(repository);
  const followed = branch && askGit(repository.root, ['config', '--get', `branch.${branch}.remote`]);
  return remotes.find(({ name }) => name === followed) ?? remotes.find(({ name }) => name === 'origin') ?? remotes[0];
}

export function listRemotes({ root }: Repository): GitRemote[] {
  return lines(git(root, ['remote', '--verbose'])).flatMap((line) => {
    // A partial clone's filter follows in square brackets.
    const [, name, address] = /^([^\t]+)\t(.+) \(fetch\)(?: \[.*\])?$/.exec(line) ?? [];
    return name && address ? [{ name, address }] : [];
  });
}

/** What to fetch from, to see what a push would meet: the remote itself, or its push address where that differs. */
export function pushSource({ root }: Repository, remote: string): string {
  const address = (...flags: string[]): string => git(root, ['remote', 'get-url', ...flags, '--', remote]);
  const pushed = address('--push');
  return pushed === address() ? remote : pushed;
}
