import { posix } from 'node:path';
import type { Workspace } from '../../../core/packages/workspace.js';
import { readVersion } from '../../../core/stamp/held-version.js';
import { kindOf } from '../../../core/stamp/kinds.js';
import { folderOf, resolveIn } from '../../../core/stamp/paths.js';
import type { Files } from '../../../core/text/files.js';
import { manifestVersions } from '../../../project/version-files/open.js';
import { findWorkspaces } from '../../../project/workspaces.js';
import { orElse } from '../trial.js';
import { isChangelog, type Observed } from './observed.js';

/** A folder that may have releases of its own. */
export interface Place {
  readonly folder: string;
  readonly name: string;
  /** What its manifest holds today, as SemVer. */
  readonly version?: string;
  readonly workspace?: Workspace;
}

/** The root, the workspaces, the folders whose manifests and changelogs releases wrote, and those that tags name. */
export async function findPlaces(files: Files, { families, releases }: Observed): Promise<Place[]> {
  const workspaces = await orElse([], () => findWorkspaces(files));
  const places: Place[] = workspaces.map((workspace) => {
    const { folder, name, version = '' } = workspace;
    return { folder, name, version: readVersion(version), workspace };
  });
  const written = releases
    .flatMap(({ own, changed, edits }): readonly { path: string }[] => (own.length > 0 ? changed : edits))
    .filter(({ path }) => isChangelog(path) || isManifest(path))
    .map(({ path }) => folderOf(path));
  const labels = families.flatMap(({ label }) => (label ? [label.replace(/^@[^/]*\//, '')] : []));
  const parents =
    labels.length > 0 ? ['', ...files.namesIn('').filter((name) => !/^\.|^node_modules$/.test(name))] : [];
  const named = parents.flatMap((parent) => {
    const names = new Set(files.namesIn(parent));
    return labels.filter((label) => names.has(label.replace(/\/.*/, ''))).map((label) => resolveIn(parent, label));
  });
  for (const folder of new Set(['', ...written, ...named])) {
    if (places.some((place) => place.folder === folder) || (folder && files.namesIn(folder).length === 0)) continue;
    const held = await orElse(undefined, () => manifestVersions(files, [{ folder, dependsOn: [] }]));
    places.push({ folder, name: posix.basename(folder) || 'root', version: held?.get(folder) });
  }
  return places;
}

export function isManifest(path: string): boolean {
  const kind = kindOf(path);
  return kind?.slots !== undefined && !kind.onlyNamed && !kind.inRoot;
}
