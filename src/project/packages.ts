import { invalidConfig } from '../core/errors/config.js';
import { unknownPackage } from '../core/errors/version.js';
import { remembered } from '../core/text/remembered.js';
import { floatingRelease } from '../core/version/floating.js';
import type { Package } from '../core/version/package.js';
import { OF_PACKAGE } from '../core/version/tag-format.js';
import type { Project } from './open.js';

/** The packages of a monorepo, or else the repository as the only one. */
export const listPackages: (project: Project) => Promise<readonly Package[]> = remembered(readPackages, new WeakMap());

async function readPackages(project: Project): Promise<Package[]> {
  const { config, source } = project;
  const file = source?.file ?? 'configuration';
  const named = config.packages ? await (await import('./monorepo.js')).namedPackages(project, file) : [];
  for (const key of named.length > 0 ? [] : (['tagFormat', 'floatingTags'] as const)) {
    const [word] = OF_PACKAGE.exec(String(config[key])) ?? [];
    const hint = `Set "packages", or write the name in place of ${word}.`;
    if (word) throw invalidConfig(file, `"${key}" has ${word}, but there are no packages.`, hint);
  }
  const packages = named.length > 0 ? named : [{ folder: '', dependsOn: [], files: config.files }];
  const [clash] = packages.flatMap((item) => floatingRelease(config, item) ?? []);
  if (clash)
    throw invalidConfig(file, `"floatingTags" has ${clash}, which is also how a release is tagged.`, 'Remove it.');
  return packages;
}

export function findPackage(packages: readonly Package[], name: string): Package {
  const found = packages.find((item) => item.name === name);
  if (found) return found;
  throw unknownPackage(
    name,
    packages.flatMap((item) => item.name ?? []),
  );
}
