import type { Replacement } from '../text/splice.js';
import type { Package } from '../version/package.js';
import type { Move } from './kind.js';
import { ECOSYSTEMS, kindOf } from './kinds.js';
import { listingOf } from './listing.js';
import type { PassedOverFile, Stamp, Stamped } from './own.js';
import type { Follower, ReadFile, VersionFiles } from './version-files.js';

export interface Change {
  readonly file: ReadFile;
  readonly replacement: Replacement;
}

/** Whose ranges are raised to a new version that they would take anyway. */
export type Ranges = 'all' | 'released';

/** What the lockfiles and the dependents of the stamped projects have to say after a release. */
export async function planFollowers(
  files: VersionFiles,
  stamps: readonly Stamp[],
  stamped: readonly Stamped[],
  packages: readonly Package[],
  ranges: Ranges,
): Promise<(Change | PassedOverFile)[]> {
  const outcomes: (Change | PassedOverFile)[][] = [];
  const listings = stamps.map((stamp) => listingOf(stamp.package));
  // The root may have the ranges of its members, as in a Cargo workspace.
  const raisedIn = ranges === 'all' ? undefined : new Set(['', ...stamps.map((stamp) => stamp.package.folder)]);
  const allMoves = stamped.flatMap(moveOf).map((move) => ({ ...move, raisedIn }));
  for (const ecosystem of ECOSYSTEMS) {
    const own = allMoves.filter(({ manifest }) => ecosystem.some((kind) => kind === kindOf(manifest.path)));
    if (own.length === 0 && !ecosystem.some(({ tagged }) => tagged)) continue;
    const folders = [...own.map(({ manifest }) => manifest), ...packages].map(({ folder }) => folder);
    const followers = await files.followersIn(ecosystem, folders);
    const moves = withInherited([...own, ...taggedMoves(followers, stamps)], followers);
    const others = followers.map(({ file }) => file);
    for (const { file, kind } of followers) {
      // A manifest's ranges follow even so, or its workspace would come apart.
      if (!kind.slots && listings.some(({ isLeftOut }) => isLeftOut(file.path))) continue;
      outcomes.push(kind.follow?.(file, moves, others).map((replacement) => ({ file, replacement })) ?? []);
      const names = kind.published?.(file, moves).map(({ name }) => name) ?? [];
      const why = `it takes ${names.join(', ')} from a registry. Install again once the new version is published`;
      if (names.length > 0) outcomes.push([{ path: file.path, why }]);
    }
  }
  return outcomes.flat();
}

function moveOf({ holder: { file, slots, project }, slot, text }: Stamped): Move[] {
  const { name, value } = slot;
  const moved = name === undefined ? slot === slots[0] && project : { manifest: file, name };
  return moved ? [{ ...moved, from: value.text, to: text }] : [];
}

function taggedMoves(followers: readonly Follower[], stamps: readonly Stamp[]): Move[] {
  return followers.flatMap(({ file: manifest, kind }) => {
    const name = kind.tagged?.(manifest);
    const stamp = stamps.find(({ package: item }) => item.folder === manifest.folder);
    if (!name || !stamp || stamp.current === 'any') return [];
    return stamp.current.map((from) => ({ manifest, name, from, to: stamp.version }));
  });
}

/** `moves`, and those of the projects that take their version from one of them, however far down. */
function withInherited(moves: readonly Move[], followers: readonly Follower[]): readonly Move[] {
  const inherited = followers.map(({ file, kind }) => kind.inherit?.(file, moves));
  const added = inherited.filter((move) => move !== undefined);
  const rest = followers.filter((_, index) => !inherited[index]);
  return added.length > 0 ? withInherited([...moves, ...added], rest) : moves;
}
