import { entriesOf } from '../../../core/packages/entries.js';
import { isNamedAfter } from '../../../core/version/families.js';
import type { Project } from '../../../project/open.js';
import { listPackages } from '../../../project/packages.js';
import { findWorkspaces } from '../../../project/workspaces.js';
import type { Study } from '../study.js';
import { settingsOf, withSettings } from '../trial.js';

/** Leaves out the private workspaces that only tags from long ago would bring back into the releases. */
export async function withoutRetired({ owners, observed }: Study, layout: Project): Promise<Project> {
  const { config, files } = layout;
  if (!config.packages || config.versioning !== 'independent') return layout;
  const named = new Set(entriesOf(config).map(([key]) => key));
  const tagged = (await listPackages(layout)).filter(({ tag, name = '' }) => tag !== false && !named.has(name));
  const retired = (await findWorkspaces(files)).filter(
    (workspace) =>
      workspace.private &&
      tagged.some(({ folder }) => folder === workspace.folder) &&
      !owners.some(({ place }) => place.folder === workspace.folder) &&
      observed.families.some((family) => isNamedAfter(family, workspace)),
  );
  if (retired.length === 0) return layout;
  const { packages, ...rest } = settingsOf(layout);
  const left = Object.fromEntries(retired.map(({ name }) => [name, false] as const));
  return withSettings(layout, { ...rest, packages: { ...(typeof packages === 'object' && packages), ...left } });
}
