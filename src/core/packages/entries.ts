import { posix } from 'node:path';
import type { Config } from '../settings/config.js';
import type { PackageSettings } from '../settings/packages.js';
import { slashed } from '../text/glob.js';
import type { Package } from '../version/package.js';
import { sharesOneTag } from '../version/tag-format.js';

/** A key of the `packages` setting, and what it is set to. */
export type Entry = readonly [key: string, settings: PackageSettings | false];

export const ROOT_KEY = '.';

export function entriesOf({ packages }: Config): Entry[] {
  return typeof packages === 'object' ? Object.entries(packages) : [];
}

export function rootSettings(config: Config): Partial<PackageSettings> {
  return entriesOf(config).find(([key]) => key === ROOT_KEY)?.[1] || {};
}

/** An entry without paths can only mean a workspace, unless it is for the root of packages in lockstep. */
export function usesWorkspaces(config: Config): boolean {
  const entries = entriesOf(config);
  const open = entries.filter(([, own]) => own === false || !own.paths);
  const isOnlyRoot = open.length < entries.length && open.every(([key]) => key === ROOT_KEY);
  return config.packages === 'workspaces' || (open.length > 0 && !isOnlyRoot);
}

/** The packages that the configuration gives paths to. */
export function declaredPackages(config: Config): Package[] {
  return entriesOf(config).flatMap(([name, own]) => {
    if (own === false || !own.paths) return [];
    // The folder is the first path, up to any glob in it.
    const folder = posix.join('/', slashed(own.paths[0] ?? '').replace(/[^/]*[*?{].*/, ''), '.').slice(1);
    return { ...own, name, folder, files: own.files ?? config.files };
  });
}

/**
 * Under one tag for all packages, the root's manifest and changelog belong to each release. The root decides no version,
 * unless it is a package too.
 */
export function lockstepRoot(config: Config, packages: readonly Package[]): Package | undefined {
  if (!sharesOneTag(config)) return undefined;
  const { files, changelog } = rootSettings(config);
  // The files that `files` names are those of each package. What it says of the search holds for the root too.
  const search = config.files?.filter((file) => typeof file === 'string' && /^!|^\.{3}$/.test(file));
  return (
    packages.find(({ folder }) => folder === '') ?? { folder: '', dependsOn: [], files: files ?? search, changelog }
  );
}
