import { unknownPackage } from '../core/errors/version.js';
import { checkPackages } from '../core/packages/check.js';
import { declaredPackages, usesWorkspaces } from '../core/packages/entries.js';
import { remembered } from '../core/text/remembered.js';
import type { Package } from '../core/version/package.js';
import type { Project } from './open.js';
import { withFormerNames } from './renames.js';

/** The packages of a monorepo, or else the repository as the only one. */
export const listPackages: (project: Project) => Promise<readonly Package[]> = remembered(readPackages, new WeakMap());

async function readPackages(project: Project): Promise<Package[]> {
  const { config, source } = project;
  const file = source?.file ?? 'configuration';
  const declared = declaredPackages(config).map((item) => ({ package: item, optional: false }));
  const named = usesWorkspaces(config)
    ? await (await import('./workspace-packages.js')).workspacePackages(project, file)
    : withFormerNames(project, declared).map((member) => member.package);
  checkPackages(named, config, file);
  return named.length > 0 ? named : [{ folder: '', dependsOn: [], files: config.files }];
}

export function findPackage(packages: readonly Package[], name: string): Package {
  const found = packages.find((item) => item.name === name);
  if (found) return found;
  throw unknownPackage(
    name,
    packages.flatMap((item) => item.name ?? []),
  );
}
