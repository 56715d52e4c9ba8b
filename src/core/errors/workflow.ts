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

/** The main branch is either not fetched, or has a name that the workflow does not know. */
function findMain(inFile: string): string {
  const remedies = [
    withRemote((remote) => `Fetch the other branches with: ${fetchBranches(remote)}`),
    'If your main branch has an unusual name, add "branches": [{ "match": "NAME" }] beside "workflow".',
    `With a GitVersion.yml, ${inFile}.`,
  ];
  return remedies.filter(Boolean).join('\n');
}

export const noSourceBranch = defineError('no-source-branch', 1, (branch: string) => ({
  message: `${branch} takes its bump from the branch that it started from, and this repository has no such branch.`,
  hint: findMain('give this one an "increment" of its own, or correct its "source-branches"'),
}));

export const noMainBranch = defineError('no-main-branch', 1, (branch: string) => ({
  message: `Versions are counted on the main branch, and this repository has none that shares the history of ${branch}.`,
  hint: findMain('set "is-mainline: true" on the main branch\'s entry of "branches"'),
}));

export const independentPackages = defineError('workflow-with-packages', 2, (workflow: string) => ({
  message: `A branch workflow (${workflow}) gives the repository one version, but each of the "packages" has its own.`,
  hint: 'Set "versioning" to "fixed", or remove the workflow or the "packages" setting.',
}));
