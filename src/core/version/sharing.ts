import type { Config } from '../settings/config.js';
import { branchMatcher } from '../text/glob.js';
import { remembered } from '../text/remembered.js';
import type { Package } from './package.js';

/** Packages that share a version have the same one of these. */
export interface Sharing {
  readonly versioning: 'fixed' | 'linked';
}

type Named = Pick<Package, 'name'> & Partial<Pick<Package, 'folder' | 'manifestName'>>;

const ALL = { fixed: { versioning: 'fixed' }, linked: { versioning: 'linked' } } as const;
const matcherOf = remembered(branchMatcher);

/** With whom a package shares its version: with all, with those of its group, or with none. */
export function sharingOf({ versioning, groups }: Config, item: Named): Sharing | undefined {
  return versioning === 'independent' ? groups?.find(({ packages }) => isAmong(packages, item)) : ALL[versioning];
}

export function shareVersion(config: Config, a: Package, b: Package): boolean {
  const sharing = sharingOf(config, a);
  return sharing !== undefined && sharing === sharingOf(config, b);
}

/** The last of the globs that matches decides. */
export function isAmong(globs: readonly string[], { name, manifestName, folder }: Named): boolean {
  const matches = (glob: string): boolean =>
    [name, manifestName, folder].some((text) => text && matcherOf(glob.replace(/^!/, ''))(text));
  return globs.findLast(matches)?.startsWith('!') === false;
}
