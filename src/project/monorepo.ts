import { invalidConfig } from '../core/errors/config.js';
import { noWorkspaces } from '../core/errors/version.js';
import { checkGroups, checkPackages } from '../core/packages/check.js';
import { linkPackages } from '../core/packages/dependents.js';
import { declaredPackages, usesWorkspaces } from '../core/packages/entries.js';
import { listMembers, unmatchedKeys } from '../core/packages/members.js';
import { releasedMembers } from '../core/packages/released.js';
import { suggest } from '../core/text/nearest.js';
import type { Package } from '../core/version/package.js';
import { readDataIn } from '../io/config/data-file.js';
import type { Project } from './open.js';
import { withFormerNames } from './renames.js';
import { fieldsOf, textOf } from './workspaces/manifests.js';
import { findWorkspaces } from './workspaces.js';

/** The packages that the configuration in `file` declares, or takes from the workspaces. */
export async function namedPackages(project: Project, file: string): Promise<Package[]> {
  const { config } = project;
  const declared = declaredPackages(config).map((item) => ({ package: item, optional: false }));
  const named = usesWorkspaces(config)
    ? await workspacePackages(project, file)
    : withFormerNames(project, declared).map((member) => member.package);
  checkGroups(named, config, file, project.head === 'HEAD');
  checkPackages(named, config, file);
  return named;
}

async function workspacePackages(project: Project, file: string): Promise<Package[]> {
  const { config, files, tags } = project;
  const workspaces = await findWorkspaces(files);
  // An earlier commit may lack a package that today's configuration names.
  const [unmatched] = project.head === 'HEAD' ? unmatchedKeys(config, workspaces) : [];
  if (unmatched !== undefined) {
    const names = workspaces.map(({ name }) => name);
    const hint = names.length > 0 ? suggest(unmatched, names) : 'Add it.';
    throw invalidConfig(
      file,
      `"packages.${unmatched}.paths" is missing, and no workspace has that name or folder.`,
      hint,
    );
  }
  const members = withFormerNames(project, listMembers(config, workspaces));
  if (members.length === 0) throw noWorkspaces();
  const rootVersion = textOf(fieldsOf(await readDataIn(files, 'package.json')).version);
  return linkPackages(config, releasedMembers(config, members, { tags, rootVersion }), members);
}
