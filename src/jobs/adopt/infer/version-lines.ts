import type { VersionEdit } from '../../../core/release/version-edits.js';
import type { Package } from '../../../core/version/package.js';
import { holdersAmong } from '../entries.js';
import type { SeenRelease, SeenTag } from '../observe/observed.js';

/** A package, and its releases, newest first. */
export interface Track {
  readonly package: Package;
  readonly releases: readonly { readonly release: SeenRelease; readonly tag: SeenTag }[];
}

/** The edits that one of a package's last releases made in one file. */
export interface KeptFile {
  readonly package: Package;
  readonly path: string;
  readonly tag: SeenTag;
  readonly edits: readonly VersionEdit[];
  /** The version of the package's very last release, which the file has to hold. */
  readonly latest: string;
}

const RECENT = 3;

/**
 * Which files hold the version? Those where one of a package's last releases put its version: in a commit made for
 * that, or else as an earlier release had done. A release that was made in an odd way may have set it elsewhere.
 */
export function inferKeptFiles(tracks: readonly Track[]): KeptFile[] {
  // A patch leaves major.minor as it is.
  const minors = tracks.map((track) => ({
    ...track,
    releases: track.releases.filter(({ tag }) => tag.version.patch === 0),
  }));
  return [...keptBy(tracks, false), ...keptBy(minors, true)];
}

function keptBy(tracks: readonly Track[], isShort: boolean): KeptFile[] {
  const kept = new Map<string, KeptFile & { edits: VersionEdit[] }>();
  const holderOf = holdersAmong(tracks.map((track) => track.package));
  const lastOnes = (count: number): SeenRelease[] =>
    [...new Set(tracks.flatMap(({ releases }) => releases.slice(0, count).map(({ release }) => release)))].sort(
      (a, b) => a.tags[0].position - b.tags[0].position,
    );
  const [recent, depth] = [lastOnes(RECENT), isShort ? 1 : RECENT];
  for (const release of lastOnes(depth)) {
    const released = tracks.flatMap(({ package: item, releases }) => {
      const age = releases.findIndex((own) => own.release === release);
      return releases[age] ? [{ item, tag: releases[age].tag, age, releases }] : [];
    });
    for (const edit of release.edits.filter((made) => made.isShort === isShort)) {
      const owner = ownerOf(edit, released);
      if (!owner || owner.age >= depth) continue;
      const { item, tag, age, releases } = owner;
      const key = `${item.folder}\0${edit.path}`;
      const known = kept.get(key);
      if (known && known.tag !== tag) continue;
      const isAlike = (made: VersionEdit): boolean => made.path === edit.path && made.isShort === isShort;
      // A line that packages share was last written by whichever of them came before.
      const isHabit = (): boolean =>
        releases.slice(age + 1, age + (isShort ? 2 : 3)).some((own) => own.release.edits.some(isAlike)) ||
        (!holderOf(edit.path) &&
          recent.some(({ edits }) => edits.some((made) => isAlike(made) && made.to === edit.from)));
      if ((isShort || release.own.length === 0) && !isHabit()) continue;
      const latest = (releases[0]?.tag ?? tag).version.version;
      if (!known?.edits.push(edit)) kept.set(key, { package: item, path: edit.path, tag, edits: [edit], latest });
    }
  }
  return [...kept.values()];
}

/** Several packages may go to one version. The line may name one of them, and else the file's place decides. */
function ownerOf<Released extends { readonly item: Package; readonly tag: SeenTag }>(
  { path, from, to, text, start }: VersionEdit,
  released: readonly Released[],
): Released | undefined {
  const reached = released.filter(({ tag }) => tag.version.version === to);
  const moved = reached.filter(({ tag }) => tag.previous === from);
  const fitting = moved.length > 0 ? moved : reached;
  const isOneTag = fitting.every(({ tag }) => tag.name === fitting[0]?.tag.name);
  const words = isOneTag ? [] : text.slice(text.lastIndexOf('\n', start) + 1, start).split(/[^\w@/.-]+|@(?=$|v$)/);
  const named = fitting.find(({ item }) => words.includes(item.name ?? '\0') || words.includes(item.folder || '\0'));
  const holder = holdersAmong(fitting.map(({ item }) => item))(path);
  const isLockstep = released.every(({ tag }) => tag.version.version === to);
  return (
    named ??
    fitting.find(({ item }) => item === holder) ??
    (fitting.length === 1 || isLockstep ? fitting[0] : undefined)
  );
}
