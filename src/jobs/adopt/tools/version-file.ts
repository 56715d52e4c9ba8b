import { type FileSettings, FOUND_FILES } from '../../../core/settings/files.js';
import { carried, type Files, type Finding, lost } from './finding.js';

/** The ways to name one version file, the plainest first. */
export interface VersionFileWays {
  /** The other tool's setting. */
  readonly key: string;
  readonly ways: FileSettings;
}

/**
 * Adds a package's further version files to those that are found. An entry that finds no version would stop every
 * release, so each is tried first.
 */
export async function checkVersionFiles(
  wanted: readonly VersionFileWays[],
  files: Files,
  folder = '',
): Promise<{ list: FileSettings | undefined; lost: Finding[] }> {
  const entries: FileSettings = [];
  const missed: Finding[] = [];
  for (const { key, ways } of wanted) {
    const holds = await Promise.all(ways.map((way) => files.holdsVersion(way, folder)));
    const entry = ways[holds.indexOf(true)];
    if (entry) entries.push(entry);
    else missed.push(lost(key, 'it is not updated, as no version is found there. Describe it under "files".'));
  }
  return { list: entries.length > 0 ? [FOUND_FILES, ...entries] : undefined, lost: missed };
}

/** The same for a repository with one version. */
export async function translateVersionFiles(wanted: readonly VersionFileWays[], files: Files): Promise<Finding[]> {
  const { list, lost: missed } = await checkVersionFiles(wanted, files);
  return list ? [carried('version files', { files: list }), ...missed] : missed;
}
