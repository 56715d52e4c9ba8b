import type { UserConfig } from '../../../core/settings/config.js';
import { type FileSettings, FOUND_FILES } from '../../../core/settings/files.js';
import { resolveIn } from '../../../core/stamp/paths.js';
import type { Files } from '../../../core/text/files.js';
import { literalGlob } from '../../../core/text/glob.js';
import type { Project } from '../../../project/open.js';
import { fromFolder, holdersAmong, withOwn, withoutPackage } from '../entries.js';
import { isChangelog, isLockfile, type SeenRelease } from '../observe/observed.js';
import { isManifest } from '../observe/places.js';
import type { Proof } from '../prove.js';
import { settingsOf } from '../trial.js';
import { packagesAndRoot } from '../usable-files.js';

/** Leaves out the files that the last release's plan writes, and that releases do not. */
export async function withoutIdleFiles(
  trial: Project,
  proofs: readonly Proof[],
  releases: readonly SeenRelease[],
  lastFiles: Files,
): Promise<UserConfig> {
  const written = new Set(
    releases.slice(0, proofs.length + 1).flatMap(({ changed }) => changed.map(({ path }) => path)),
  );
  // Nobody has touched it since, as after a change of package manager.
  const isDeadLockfile = (path: string): boolean =>
    isLockfile(path) && trial.files.read(path)?.equals(lastFiles.read(path) ?? Buffer.alloc(0)) === true;
  const isIdle = (path: string): boolean =>
    !written.has(path) || isDeadLockfile(path) || proofs.filter(({ extra }) => extra.includes(path)).length > 1;
  const idle = new Set(proofs[0]?.extra.filter((path) => isIdle(path) && !isChangelog(path)));
  const packages = idle.size > 0 ? await packagesAndRoot(trial) : [];
  const holderOf = holdersAmong(packages);
  let result = settingsOf(trial);
  for (const item of packages) {
    const own = [...idle].filter((path) => (holderOf(path) ?? packages[0]) === item);
    if (own.length === 0) continue;
    // Its manifest is all the version that a package without tags has.
    if (item.tag === false && own.some(isManifest)) {
      result = withoutPackage(result, item);
      continue;
    }
    const pathOf = (entry: FileSettings[number]): string =>
      resolveIn(item.folder, typeof entry === 'string' ? entry : entry.path);
    const listed = item.files ?? [FOUND_FILES];
    const rest = listed.filter((entry) => !own.includes(pathOf(entry)));
    const leftOut = own.map((path) => `!${literalGlob(fromFolder(item, path))}`);
    result = withOwn(result, item, { files: rest.length === 0 ? [] : [...rest, ...leftOut] });
  }
  return result;
}
