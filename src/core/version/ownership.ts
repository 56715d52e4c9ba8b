import type { Config } from '../settings/config.js';
import { pathSorter } from '../text/glob.js';
import { remembered } from '../text/remembered.js';
import { addressees, isEmpty } from './empty-commits.js';
import type { Commit } from './history.js';
import type { Package } from './package.js';

/** Whether a commit, of those that were sorted, changes one of a package's paths, or is empty and meant for it. */
export type Owns = (commit: Commit) => boolean;

/**
 * Sorts commits among packages in one pass, which matches each path once however many commits change it. A package
 * without paths owns every commit, and needs no test.
 */
export function ownership(
  commits: readonly Commit[],
  packages: readonly Package[],
  config: Config,
): (item: Package) => Owns | undefined {
  const owners = packages.flatMap((item) =>
    item.paths ? [{ item, globs: item.paths, commits: new Set<Commit>() }] : [],
  );
  const ownersOf = remembered(pathSorter(owners, ({ globs }) => globs));
  for (const commit of owners.length > 0 ? commits : []) {
    for (const item of isEmpty(commit) ? addressees(commit, packages, config) : []) {
      owners.find((owner) => owner.item === item)?.commits.add(commit);
    }
    for (const path of commit.paths ?? []) for (const owner of ownersOf(path)) owner.commits.add(commit);
  }
  const tests = new Map(owners.map(({ item, commits: own }): [Package, Owns] => [item, (commit) => own.has(commit)]));
  return (item) => tests.get(item);
}
