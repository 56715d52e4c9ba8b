import { isPlaceholder } from '../../../core/stamp/held-version.js';
import { isWithin } from '../../../core/stamp/paths.js';
import type { Track } from './version-lines.js';

/** Does a package's first release raise the version in its manifest, or take it as it is? As most of them did. */
export function bumpsManifest(tracks: readonly Track[]): boolean {
  const raised = tracks.flatMap(({ package: { folder }, releases }) => {
    const first = releases.find(({ tag }) => tag.previous === undefined);
    if (!first?.release.own.length) return [];
    const edits = first.release.edits.filter(
      ({ path, to }) => isWithin(folder, path) && to === first.tag.version.version,
    );
    // A placeholder or a snapshot has to change either way.
    if (edits.some(({ from }) => isPlaceholder(from) || from.includes('-'))) return [];
    return edits.length > 0;
  });
  return raised.filter(Boolean).length * 2 > raised.length;
}
