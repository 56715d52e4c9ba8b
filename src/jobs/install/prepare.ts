import { dirname, posix } from 'node:path';
import { failedWith } from '../../core/errors/error.js';
import { noGit } from '../../core/errors/repository.js';
import { findRepository } from '../../io/git/repository.js';
import { trackedFiles } from '../../io/git/work-tree.js';
import { applyPlan } from './apply.js';
import { planAlias } from './clone/alias.js';
import { planClone } from './clone/plan-clone.js';
import { MANIFEST } from './package-folder.js';
import { surveySite } from './site.js';

/** What a package's `prepare` script does: installs the hooks in this clone, and changes no committed file. */
export function prepareClone(cwd: string, env: NodeJS.ProcessEnv): void {
  // An earlier part of the script may have changed folder.
  const folder = env.npm_package_json ? dirname(env.npm_package_json) : cwd;
  // Without the dev packages, a global tagwright may still be the one that runs this.
  const isUnwanted = env.HUSKY === '0' || /\bdev\b/.test(env.npm_config_omit ?? '');
  try {
    if (!isUnwanted) installInClone(folder);
  } catch (error) {
    if (!failedWith(error, noGit)) throw error;
  }
}

function installInClone(folder: string): void {
  const repository = findRepository(folder);
  if (!repository?.hasWorkTree) return;
  const site = surveySite(repository, folder);
  const { record, packageFolder = '.' } = site;
  // A copy of the project, unpacked inside some other repository, has no say in that one's hooks.
  const manifest = `:(literal)${posix.join(packageFolder, MANIFEST)}`;
  if (!record && packageFolder !== '.' && trackedFiles(repository, manifest).length === 0) return;
  // Only the first time, so that an alias which the user has removed does not come back with each install.
  const alias = record ? [] : planAlias(repository);
  applyPlan(repository, { steps: [...planClone(site, []), ...alias], notes: [] });
}
