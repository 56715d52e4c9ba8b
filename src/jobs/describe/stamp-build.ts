import { type PackagesPlan, planVersionFiles } from '../../core/stamp/plan.js';
import { replaceFiles } from '../../io/disk/real-path.js';
import { requireWorkTree } from '../../io/git/repository.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { openVersionFiles } from '../../project/version-files/open.js';
import type { Description } from './description.js';

/** Writes the versions of a build into the version files. Nothing is staged or committed. */
export async function stampBuild(project: Project, descriptions: readonly Description[]): Promise<PackagesPlan> {
  const { repository } = project;
  requireWorkTree(repository);
  const stamps = descriptions.map(({ package: item, version }) => ({
    package: item,
    current: 'any' as const,
    version,
  }));
  const plan = await planVersionFiles(openVersionFiles(project.files), stamps, await listPackages(project));
  replaceFiles(repository.root, plan.edits);
  return plan;
}
