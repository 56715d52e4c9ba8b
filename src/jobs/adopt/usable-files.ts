import { lockstepRoot } from '../../core/packages/entries.js';
import { resolveIn } from '../../core/stamp/paths.js';
import type { Package } from '../../core/version/package.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { openVersionFiles } from '../../project/version-files/open.js';
import { withOwn } from './entries.js';
import { orElse, settingsOf, withSettings } from './trial.js';

/** The packages, and first the root where it belongs to their releases. */
export async function packagesAndRoot(project: Project): Promise<Package[]> {
  const listed = await listPackages(project);
  const root = lockstepRoot(project.config, listed);
  return [...new Set([...(root ? [root] : []), ...listed])];
}

/** The project without the entries of `files` that find no version in its files, for which a release is refused. */
export async function withUsableFiles(project: Project): Promise<{ usable: Project; dropped: string[] }> {
  const { holdersOf } = openVersionFiles(project.files);
  const given = settingsOf(project);
  let settings = given;
  const dropped: string[] = [];
  for (const item of await packagesAndRoot(project)) {
    const { folder, files = [] } = item;
    const found = await Promise.all(
      files.map((entry) =>
        typeof entry === 'string' && /^!|^\.{3}$/.test(entry)
          ? true
          : orElse(false, () => holdersOf({ folder, files: [entry] })),
      ),
    );
    for (const entry of files.filter((_, index) => !found[index]))
      dropped.push(resolveIn(folder, typeof entry === 'string' ? entry : entry.path));
    if (found.includes(false)) settings = withOwn(settings, item, { files: files.filter((_, index) => found[index]) });
  }
  return { usable: settings === given ? project : withSettings(project, settings), dropped };
}
