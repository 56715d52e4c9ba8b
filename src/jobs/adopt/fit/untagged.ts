import { usesWorkspaces } from '../../../core/packages/entries.js';
import { declaredVersion } from '../../../core/packages/workspace.js';
import type { UserConfig } from '../../../core/settings/config.js';
import { resolveIn } from '../../../core/stamp/paths.js';
import { isNamedAfter } from '../../../core/version/families.js';
import { readObjects } from '../../../io/git/objects.js';
import type { Project } from '../../../project/open.js';
import { listPackages } from '../../../project/packages.js';
import { findWorkspaces } from '../../../project/workspaces.js';
import { withOwn } from '../entries.js';
import { isChangelog, type SeenRelease } from '../observe/observed.js';
import type { Study } from '../study.js';
import { settingsOf, withSettings } from '../trial.js';

const RECENT = 3;

/**
 * Adds the workspaces that have no tags, though releases raise their version. One that only ever gets the version of a
 * tag, and no notes, holds a copy of that.
 */
export async function withUntagged(
  { owners, observed }: Study,
  layout: Project,
  releases: readonly SeenRelease[],
): Promise<Project> {
  if (!layout.config.packages || layout.config.versioning !== 'independent') return layout;
  const candidates = (await findWorkspaces(layout.files)).filter(
    (workspace) =>
      workspace.folder &&
      workspace.version &&
      !owners.some(({ place }) => place.folder === workspace.folder) &&
      !observed.families.some((family) => isNamedAfter(family, workspace)),
  );
  // The settings of Changesets say which are versioned, and only the last releases overrule that.
  const made = releases.filter(({ own }, age) => own.length > 0 && (!layout.config.changesets || age < RECENT));
  const changes = candidates.flatMap((workspace) =>
    made.flatMap((release) => {
      const file = release.changed.find(({ path }) => path === resolveIn(workspace.folder, workspace.manifest));
      return file?.before ? { workspace, release, hashes: [file.before, file.after] } : [];
    }),
  );
  if (changes.length === 0) return layout;
  const blobs = readObjects(layout.repository, [...new Set(changes.flatMap(({ hashes }) => hashes))]);
  const raised = changes.filter(({ workspace, release: { tags, changed }, hashes }) => {
    const [from, to] = hashes.map((hash) => declaredVersion(blobs.get(hash)?.bytes.toString()));
    const hasNotes = changed.some(({ path }) => path.startsWith(`${workspace.folder}/`) && isChangelog(path));
    return from && to && from !== to && (hasNotes || !tags.some(({ version }) => version.version === to));
  });
  const packages = await listPackages(layout);
  let settings: UserConfig = settingsOf(layout);
  for (const { name, folder } of new Set(raised.map(({ workspace }) => workspace))) {
    const listed = packages.find((item) => item.folder === folder);
    if (listed?.tag === false) continue;
    settings = withOwn(settings, listed ?? { name, folder, dependsOn: [] }, {
      ...(!listed && !usesWorkspaces(layout.config) && { paths: [folder] }),
      tag: false,
    });
  }
  return settings === settingsOf(layout) ? layout : withSettings(layout, settings);
}
