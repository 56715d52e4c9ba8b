import { parseMessage } from '../message/parse.js';
import type { Config } from '../settings/config.js';
import { shortHash } from '../text/printable.js';
import { isNamedAfter } from './families.js';
import type { Commit } from './history.js';
import type { Package } from './package.js';

/** Whether a commit changes no file, which is a way to ask for a release. */
export function isEmpty({ parents, paths }: Commit): boolean {
  return parents.length === 1 && paths?.length === 0;
}

/** The packages that an empty commit is for: those that its scope names, or else all, where all have one version. */
export function addressees(commit: Commit, packages: readonly Package[], { versioning }: Config): readonly Package[] {
  const scopes = parseMessage(commit.message).conventional?.scope?.split(/ *, */) ?? [];
  const named = packages.filter((item) => scopes.some((label) => isNamedAfter({ label }, item)));
  return named.length === 0 && versioning === 'fixed' && asksForRelease(commit) ? packages : named;
}

/** A sentence on each of these commits that asks for a release, and does not say of which package. */
export function unaddressedWarnings(
  commits: readonly Commit[],
  packages: readonly Package[],
  config: Config,
): string[] {
  if (config.changesets || !packages.every(({ paths }) => paths)) return [];
  return commits
    .filter((commit) => isEmpty(commit) && asksForRelease(commit) && addressees(commit, packages, config).length === 0)
    .map(
      ({ hash }) =>
        `${shortHash(hash)} changes no file, so it counts for no package. An empty commit needs a package's name as its scope.`,
    );
}

/** Others, such as "ci: run again", mean no release, even where every commit gives a patch. */
function asksForRelease({ message }: Commit): boolean {
  const { conventional, breaks } = parseMessage(message);
  return breaks.length > 0 || /^(?:feat|fix|perf)$/i.test(conventional?.type ?? '');
}
