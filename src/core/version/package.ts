import { posix } from 'node:path';
import type { Config } from '../settings/config.js';
import type { FileSettings } from '../settings/files.js';

/** What has a version of its own: one package of a monorepo, or else the whole repository. */
export interface Package {
  /** Undefined for the whole repository. */
  readonly name?: string;
  /** What its users install it as, where the configuration gives it a `name` of its own. */
  readonly manifestName?: string;
  /** Where its manifests and changelog are, from the root. Empty for the root. */
  readonly folder: string;
  /** Globs of the paths whose changes release it. Undefined where every commit does. */
  readonly paths?: readonly string[];
  /** The names of the packages whose release also releases it. */
  readonly dependsOn: readonly string[];
  /** Whether it stays as it is when one of those makes this move, as its range still holds. */
  readonly tolerates?: (name: string, move: Move) => boolean;
  /** Whether it has one of those as a peer, in a range that this move leaves. */
  readonly losesPeer?: (name: string, move: Move) => boolean;
  /** False where its releases get no tag. */
  readonly tag?: boolean;
  /** In place of the settings of these names. */
  readonly tagFormat?: string;
  readonly floatingTags?: readonly string[];
  /** What it was called when it was last released, if that has changed since. The root's tags had no name. */
  readonly formerly?: { readonly name: string; readonly folder: string; readonly tagFormat?: string };
  readonly files?: FileSettings;
  /** In place of `changelog.file`. */
  readonly changelog?: Config['changelog']['file'];
}

/** From a package's last release, if it has one, to its next. */
export interface Move {
  readonly from?: string;
  readonly to: string;
}

/** Where a package's changelog is, from the root. Undefined where it is to have none. */
export function changelogPath(config: Config, item: Pick<Package, 'folder' | 'changelog'>): string | undefined {
  return changelogPaths(config, item)[0];
}

/** A package's changelog, and then its copies. */
export function changelogPaths(config: Config, item: Pick<Package, 'folder' | 'changelog'>): string[] {
  const files = [(item.changelog ?? config.changelog.file) || []].flat();
  return files.map((file) => posix.join(file.startsWith('/') ? '.' : item.folder, file));
}

/** `start`, and every package that `linked` leads to from there, in the order of `all`. */
export function followLinks<Item>(
  all: readonly Item[],
  start: readonly Item[],
  linked: (from: Item, to: Item) => boolean,
): Item[] {
  const found = new Set(start);
  for (const from of found) for (const to of all) if (linked(from, to)) found.add(to);
  return all.filter((item) => found.has(item));
}

export function dependsOn(dependent: Package, { name }: Package): boolean {
  return name !== undefined && dependent.dependsOn.includes(name);
}

/** Of the packages that are released together, those that `item` follows, as its notes name them. */
export function releasedDependencies(
  item: Package,
  released: readonly {
    readonly package: Package;
    readonly base?: { readonly version: { readonly version: string } };
    readonly next?: { readonly version: string };
  }[],
): { name: string; version: string; previous?: string }[] {
  return released
    .filter((other) => dependsOn(item, other.package))
    .flatMap(({ package: other, base, next }) =>
      next && !item.tolerates?.(other.name ?? '', { from: base?.version.version, to: next.version })
        ? [{ name: other.manifestName ?? other.name ?? '', version: next.version, previous: base?.version.version }]
        : [],
    );
}
