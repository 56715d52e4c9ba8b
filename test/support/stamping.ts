import type { FileSettings } from '../../src/core/settings/files.js';
import type { Ranges } from '../../src/core/stamp/follow.js';
import type { Current } from '../../src/core/stamp/held-version.js';
import { planVersionFiles, type VersionFilesPlan } from '../../src/core/stamp/plan.js';
import { listedFiles } from '../../src/core/text/files.js';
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

/** Files in memory, or on disk where a real tool is to read them. */
export function versionFilesIn(content: Files | TestRepository) {
  if (content instanceof TestRepository) return openVersionFiles(diskFiles(content.dir));
  const bytes = new Map(Object.entries(content).map(([path, text]) => [path, Buffer.from(text)]));
  return openVersionFiles(listedFiles([...bytes.keys()], (path) => bytes.get(path)));
}

/** The new text of each file that a plan changes, by path. Files on disk are written. */
export function applied(content: Files | TestRepository, { edits, passedOver }: VersionFilesPlan) {
  if (content instanceof TestRepository) for (const { path, after } of edits) content.write(path, after);
  const changed = Object.fromEntries(edits.map(({ path, after }) => [path, after.toString()]));
  return { edits, changed, passedOver };
}

interface Choices {
  current?: Current;
  version?: string;
  files?: FileSettings;
}

/** Stamps a repository that has one version: from 1.2.3 to 1.3.0, unless told otherwise. */
export async function stamp(content: Files | TestRepository, choices: Choices = {}) {
  const { current = ['1.2.3'], version = '1.3.0', files } = choices;
  const whole = { folder: '', dependsOn: [], files };
  return applied(
    content,
    await planVersionFiles(versionFilesIn(content), [{ package: whole, current, version }], [whole]),
  );
}

/** Stamps a monorepo that is at 1.2.3 by default. `versions` has each package's folder, and its new version if any. */
export async function stampPackages(
  content: Files | TestRepository,
  versions: Record<string, string | null>,
  current: Current = ['1.2.3'],
  ranges?: Ranges,
) {
  const packages = Object.keys(versions).map((path) => ({ name: path, folder: path, dependsOn: [] }));
  const stamps = packages.flatMap((item) => {
    const version = versions[item.folder];
    return version ? { package: item, current, version } : [];
  });
  return applied(content, await planVersionFiles(versionFilesIn(content), stamps, packages, ranges));
}
