import { fetchBranches, withRemote } from '../text/hints.js';
import { defineError } from './error.js';

export const mixedReleases = defineError(
  'gitversion-mixed',
  2,
  (file: string, older: string, newer: string, remedy: string) => ({
    message: `${file} mixes two releases of GitVersion: "${older}" belongs to 5.x, and "${newer}" to 6.`,
    hint: remedy,
  }),
);

export const everythingIgnored = defineError('everything-ignored', 2, (branch: string) => ({
  message: `The "ignore" setting leaves no commit on ${branch} to take a version from.`,
  hint: 'Move its date back, or take out some of its commits or paths.',
}));

export const noVersionFound = defineError('no-version-found', 2, (branch: string) => ({
  message: `None of the "strategies" gives a version for ${branch}.`,
  hint: 'Add Fallback to "strategies", set "next-version", or tag a release.',
}));

export const noSourceBranch = defineError('no-source-branch', 1, (branch: string) => ({
  message: `${branch} inherits its increment, but none of its "source-branches" is in this repository and shares its history.`,
  hint: `Give it an "increment" of its own${withRemote((remote) => `, or fetch the other branches with: ${fetchBranches(remote)}`, '.')}`,
}));

export const noMainBranch = defineError('no-main-branch', 1, () => ({
  message: '"mode: Mainline" needs a main branch, and none in this repository shares the history of this one.',
  hint: `Set "is-mainline: true" on the entry of "branches" that matches it${withRemote((remote) => `, or fetch it with: ${fetchBranches(remote)}`, '.')}`,
}));

export const independentPackages = defineError('workflow-with-packages', 2, (workflow: string) => ({
  message: `A branch workflow (${workflow}) gives the repository one version, but each of the "packages" has its own.`,
  hint: 'Set "versioning" to "fixed", or remove the workflow or the "packages" setting.',
}));
