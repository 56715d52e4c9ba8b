import { isPlaceholder } from '../../../core/stamp/held-version.js';
import { isWithin } from '../../../core/stamp/paths.js';
import type { Track } from './version-lines.js';

/** Does a package's first release raise the version in its manifest, or take it as it is? As the last to have one did. */
export function bumpsManifest(tracks: readonly Track[]): boolean {
  const firsts = tracks.flatMap(({ package: { folder }, releases }) => {
    const first = releases.find(({ tag }) => tag.previous === undefined);
    if (!first?.release.own.length) return [];
    const edits = first.release.edits.filter(
      ({ path, to }) => isWithin(folder, path) && to === first.tag.version.version,
    );
    // A placeholder or a snapshot has to change either way.
    if (edits.some(({ from }) => isPlaceholder(from) || from.includes('-'))) return [];
    return { position: first.release.tags[0].position, isRaised: edits.length > 0 };
  });
  const newest = Math.min(...firsts.map(({ position }) => position));
  const last = firsts.filter(({ position }) => position === newest);
  return last.filter(({ isRaised }) => isRaised).length * 2 > last.length;
}
