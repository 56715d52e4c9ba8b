import { fetchBranches, gitCommand, inTurn, ownCommand, withRemote } from '../text/hints.js';
import { defineError } from './error.js';

export const noGit = defineError('no-git', 1, () => ({
  message: 'Git was not found on the PATH.',
  hint: 'Install Git 2.31 or later, or add its folder to the PATH.',
}));

export const noRepository = defineError('no-repository', 2, (folder: string) => ({
  message: `${folder} is not in a Git repository.`,
  hint: 'Run this inside a repository, or make one with: git init',
}));

export const noWorkTree = defineError('no-work-tree', 2, (folder: string) => ({
  message: `${folder} has no work tree.`,
  hint: 'Run this in a checkout, not in a bare repository or a .git folder.',
}));

export const noCommits = defineError('no-commits', 1, () => ({
  message: 'This branch has no commits yet.',
  hint: `Stage something, and make the first commit with: ${ownCommand('commit')}`,
}));

export const noIdentity = defineError('no-identity', 1, () => ({
  message: 'Git does not know who you are, so it cannot commit or tag.',
  hint: `Set your name and address with: ${inTurn('git config user.name "Your Name"', 'git config user.email you@example.com')}`,
}));

export const shallowHistory = defineError('shallow-history', 1, (missing: string, branches?: 'all') => ({
  message: `This is a shallow clone, and it lacks ${missing}.`,
  hint: withRemote(
    (remote) =>
      `Fetch the history with: ${branches ? fetchBranches(remote, '--unshallow', '--tags') : gitCommand('fetch', '--unshallow', '--tags', remote)}\nWith actions/checkout, set fetch-depth: 0`,
    'It has no remote to fetch the rest from. Run this in a full clone.',
  ),
}));

export const unknownRevision = defineError('unknown-revision', 2, (revision: string) => ({
  message: `"${revision}" names no commit in this repository.`,
  hint: `Check the spelling${withRemote((remote) => `, or fetch it first with: ${gitCommand('fetch', '--tags', remote)}`, '.')}`,
}));

export const gitFailed = defineError('git-failed', 1, (command: string, output: string) => ({
  message: `git ${command} failed: ${output.trim()}`,
  hint: 'Fix what Git reports, and run this again.',
}));
