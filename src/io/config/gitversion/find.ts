import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const NAMES = ['gitversion.yml', 'gitversion.yaml', '.gitversion.yml', '.gitversion.yaml'];

/**
 * The path of GitVersion's configuration in the first of `folders` that has one, under any of its names and in any
 * letter case.
 */
export function findGitVersionFile(folders: readonly string[]): string | undefined {
  for (const folder of new Set(folders)) {
    const entries = readdirSync(folder);
    const [found] = NAMES.flatMap((name) => entries.filter((entry) => entry.toLowerCase() === name));
    if (found) return join(folder, found);
  }
  return undefined;
}
