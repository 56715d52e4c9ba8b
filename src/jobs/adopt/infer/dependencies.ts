import { lineOf } from '../../../core/release/version-edits.js';
import { folderOf } from '../../../core/stamp/paths.js';
import { isManifest } from '../observe/places.js';
import type { Track } from './version-lines.js';

const RECENT = 3;

/**
 * The packages that one follows, where no workspace says so: it was released with each of their last releases, and the
 * newest of those moved their line in its manifest.
 */
export function inferDependencies({ package: item, releases: own }: Track, others: readonly Track[]): string[] {
  const first = own.at(-1)?.tag;
  if (!first) return [];
  const made = new Set(own.map(({ release }) => release));
  return others.flatMap(({ package: { name, manifestName = name, folder }, releases }) => {
    const recent = releases.slice(0, RECENT).filter(({ tag }) => tag.position <= first.position);
    const [last] = recent;
    if (!name || !last || folder === item.folder || !recent.every(({ release }) => made.has(release))) return [];
    const isMoved = last.release.edits.some(
      (edit) =>
        edit.to === last.tag.version.version &&
        folderOf(edit.path) === item.folder &&
        isManifest(edit.path) &&
        lineOf(edit).match(/[\w@/.-]+/)?.[0] === manifestName,
    );
    return isMoved ? name : [];
  });
}
