import type { VersionFiles } from '../../core/stamp/version-files.js';
import { manifestVersion } from '../../core/stamp/version-files.js';
import type { Files } from '../../core/text/files.js';
import { remembered } from '../../core/text/remembered.js';
import type { Package } from '../../core/version/package.js';
import { findFollowers } from './followers.js';
import { findHolders } from './holders.js';
import { openReader } from './reader.js';

/** The version files among `files`. Each is parsed once, however many plans are made from it. */
export const openVersionFiles: (files: Files) => VersionFiles = remembered((files: Files): VersionFiles => {
  const reader = openReader(files);
  return {
    holdersOf: (item) => findHolders(reader, item),
    followersIn: (ecosystem, folders) => findFollowers(reader, ecosystem, folders),
  };
}, new WeakMap());

/** What the manifest of each of these packages says, by folder. */
export async function manifestVersions(files: Files, packages: readonly Package[]): Promise<Map<string, string>> {
  const versions = new Map<string, string>();
  for (const item of packages) {
    const version = await manifestVersion(openVersionFiles(files), item);
    if (version) versions.set(item.folder, version);
  }
  return versions;
}
