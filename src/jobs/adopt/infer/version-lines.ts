import type { VersionEdit } from '../../../core/release/version-edits.js';
import type { Package } from '../../../core/version/package.js';
import { holdersAmong } from '../entries.js';
import type { SeenRelease, SeenTag } from '../observe/observed.js';

/** A package, and its releases, newest first. */
export interface Track {
  readonly package: Package;
  readonly releases: readonly { readonly release: SeenRelease; readonly tag: SeenTag }[];
}

/** The edits that a package's last release made in one file. */
export interface KeptFile {
  readonly package: Package;
  readonly path: string;
  readonly tag: SeenTag;
  readonly edits: readonly VersionEdit[];
}

/**
 * Which files hold the version? Those where a package's last release put its version: in place of the one before, in
 * a commit made for that, or else as an earlier release had done.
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
  const lastOnes = [...new Set(tracks.flatMap(({ releases }) => releases.slice(0, 2).map(({ release }) => release)))];
  for (const release of new Set(tracks.flatMap(({ releases: [last] }) => last?.release ?? []))) {
    const released = tracks.flatMap(({ package: item, releases }) => {
      const age = releases.findIndex((own) => own.release === release);
      return releases[age] ? [{ item, tag: releases[age].tag, age, earlier: releases.slice(age + 1) }] : [];
    });
    for (const edit of release.edits.filter((made) => made.isShort === isShort)) {
      const owner = ownerOf(edit, released);
      if (!owner || owner.age > 0) continue;
      const { item, tag, earlier } = owner;
      const isAlike = ({ path, isShort: isAlsoShort }: VersionEdit): boolean =>
        path === edit.path && isAlsoShort === isShort;
      // A line that packages share was last written by whichever of them came before.
      const isHabit =
        earlier.slice(0, isShort ? 1 : 2).some((own) => own.release.edits.some(isAlike)) ||
        (!holderOf(edit.path) &&
          lastOnes.some(({ edits }) => edits.some((made) => isAlike(made) && made.to === edit.from)));
      if (!isHabit && (isShort || release.own.length === 0 || edit.from !== tag.previous)) continue;
      const key = `${item.folder}\0${edit.path}`;
      if (!kept.get(key)?.edits.push(edit)) kept.set(key, { package: item, path: edit.path, tag, edits: [edit] });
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
