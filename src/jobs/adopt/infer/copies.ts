import { posix } from 'node:path';
import { sectionOf } from '../../../core/release/written-section.js';
import { isChangelog } from '../observe/observed.js';
import type { ChangelogSigns } from './changelogs.js';
import type { Track } from './version-lines.js';

const ENOUGH_RELEASES = 2;
const ALIKE = 0.8;

/** The other changelogs that each of a package's last releases wrote, in about the words of the `original`. */
export function inferCopies(
  { package: item, releases }: Track,
  original: string,
  { holderOf, today }: ChangelogSigns,
): string[] {
  const recent = releases.slice(0, ENOUGH_RELEASES);
  if (recent.length < ENOUGH_RELEASES) return [];
  const wordsIn = (path: string, version: string): Set<string> => {
    const text = today(path) ?? '';
    const section = sectionOf({ path, text }, version);
    const notes = section ? text.slice(section.heading.end, section.end) : '';
    return new Set(notes.replace(/https?:[^\s)>]*/g, '').match(/\p{L}+/gu));
  };
  const isCopyAt = (path: string, { release, tag }: Track['releases'][number]): boolean => {
    const folder = posix.dirname(path);
    // Beside a version of its own it is another package's, which may have had the same changes.
    const isOfOther =
      folder !== (item.folder || '.') &&
      release.edits.some((edit) => edit.path !== path && posix.dirname(edit.path) === folder);
    if (isOfOther || !release.changed.some((file) => file.path === path)) return false;
    const [ours, theirs] = [wordsIn(original, tag.version.version), wordsIn(path, tag.version.version)];
    return [...ours].filter((word) => theirs.has(word)).length > ALIKE * Math.max(ours.size, theirs.size);
  };
  return (recent[0]?.release.changed ?? [])
    .map(({ path }) => path)
    .filter((path) => path !== original && isChangelog(path) && holderOf(path) === item)
    .filter((path) => recent.every((made) => isCopyAt(path, made)));
}
