import { posix } from 'node:path';
import type { UserConfig } from '../../core/settings/config.js';
import { foldersUp, isWithin } from '../../core/stamp/paths.js';
import { remembered } from '../../core/text/remembered.js';
import type { Package } from '../../core/version/package.js';

type Entries = Exclude<UserConfig['packages'], 'workspaces' | undefined>;
type Own = Pick<
  Exclude<Entries[string], false>,
  'files' | 'changelog' | 'floatingTags' | 'paths' | 'dependsOn' | 'tag'
>;

/** Sets something for one package: in its entry, or at the top where the repository is the only one. */
export function withOwn(settings: UserConfig, { name = '.' }: Package, { changelog, ...rest }: Own): UserConfig {
  const { packages } = settings;
  if (packages === undefined) {
    const file = changelog === undefined ? {} : { changelog: { ...settings.changelog, file: changelog } };
    return { ...settings, ...rest, ...file };
  }
  const entries: Entries = packages === 'workspaces' ? {} : packages;
  const entry = { ...entries[name], ...rest, ...(changelog !== undefined && { changelog }) };
  return { ...settings, packages: { ...entries, [name]: entry } };
}

/** The settings under which a package is not released. */
export function withoutPackage(settings: UserConfig, { name = '.' }: Package): UserConfig {
  const { [name]: own, ...others } = typeof settings.packages === 'object' ? settings.packages : ({} as Entries);
  return { ...settings, packages: own !== false && own?.paths ? others : { ...others, [name]: false } };
}

/** A path from the root, as a package's settings spell it. */
export function fromFolder({ folder }: Package, path: string): string {
  return isWithin(folder, path) ? posix.relative(`/${folder}`, `/${path}`) : `/${path}`;
}

/** Tells the innermost of `packages` whose folder a file is in. */
export function holdersAmong(packages: readonly Package[]): (path: string) => Package | undefined {
  const byFolder = new Map(packages.map((item) => [item.folder, item]));
  return remembered((path: string) => byFolder.get(foldersUp(path).find((folder) => byFolder.has(folder)) ?? ''));
}
