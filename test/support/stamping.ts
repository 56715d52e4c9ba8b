import type { FileSettings } from '../../src/core/settings/files.js';
import type { Current } from '../../src/core/stamp/held-version.js';
import { planVersionFiles, type VersionFilesPlan } from '../../src/core/stamp/plan.js';
import { diskFiles } from '../../src/io/disk/files.js';
import { openVersionFiles } from '../../src/project/version-files/open.js';
import { scratchFolder, TestRepository } from './repository.js';

export type Files = Record<string, string | Buffer>;

export function json(data: unknown) {
  return `${JSON.stringify(data, null, 2)}\n`;
}

/** A folder with these files in it. Stamping needs no Git. */
export function folderWith(files: Files) {
  const folder = new TestRepository(scratchFolder());
  for (const [path, content] of Object.entries(files)) folder.write(path, content);
  return folder;
}

export function versionFilesIn({ dir }: { dir: string }) {
  return openVersionFiles(diskFiles(dir));
}

/** Writes a plan's edits, and returns the new text of each changed file by path. */
export function applied(folder: TestRepository, { edits, passedOver }: VersionFilesPlan) {
  for (const { path, after } of edits) folder.write(path, after);
  const changed = Object.fromEntries(edits.map(({ path, after }) => [path, after.toString()]));
  return { folder, edits, changed, passedOver };
}

interface Choices {
  current?: Current;
  version?: string;
  files?: FileSettings;
}

/** Stamps a repository that has one version: from 1.2.3 to 1.3.0, unless told otherwise. */
export async function stamp(content: Files | TestRepository, choices: Choices = {}) {
  const { current = ['1.2.3'], version = '1.3.0', files } = choices;
  const folder = content instanceof TestRepository ? content : folderWith(content);
  const whole = { folder: '', dependsOn: [], files };
  return applied(
    folder,
    await planVersionFiles(versionFilesIn(folder), [{ package: whole, current, version }], [whole]),
  );
}

/** Stamps a monorepo that is at 1.2.3 by default. `versions` has each package's folder, and its new version if any. */
export async function stampPackages(
  content: Files | TestRepository,
  versions: Record<string, string | null>,
  current: Current = ['1.2.3'],
) {
  const folder = content instanceof TestRepository ? content : folderWith(content);
  const packages = Object.keys(versions).map((path) => ({ name: path, folder: path, dependsOn: [] }));
  const stamps = packages.flatMap((item) => {
    const version = versions[item.folder];
    return version ? { package: item, current, version } : [];
  });
  return applied(folder, await planVersionFiles(versionFilesIn(folder), stamps, packages));
}
