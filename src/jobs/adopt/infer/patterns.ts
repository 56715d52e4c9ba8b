import type { VersionEdit } from '../../../core/release/version-edits.js';
import { readVersion } from '../../../core/stamp/held-version.js';
import { literalPattern, matchesOf, VERSION_IN_TEXT, versionPattern } from '../../../core/text/version-pattern.js';
import { isAbove } from '../../../core/version/arithmetic.js';

/** A file that a release edited, and what has become of it. */
export interface EditedFile {
  /** All of one release, and so with one text. */
  readonly edits: readonly VersionEdit[];
  /** The release's version, and the one before it. */
  readonly version: string;
  readonly previous?: string;
  /** The package's last release, its version and the file's text today. */
  readonly latest: string;
  readonly current: readonly string[];
  readonly text: string;
  /** Whether the project writes 2.3.0 as 2.3, which `{current}` does not match. */
  readonly isSpeltShort?: boolean;
}

const ENOUGH_LETTERS = 6;
const LONGEST = 60;
const VERSIONS = new RegExp(VERSION_IN_TEXT, 'g');

/**
 * Patterns for the places that the release edited, each anchored in its own text. One is kept only where it would have
 * edited nothing else in that release, and where it finds the version today.
 */
export function inferPatterns(file: EditedFile): string[] {
  const patterns: string[] = [];
  const covered = new Set<number>();
  for (const edit of file.edits) {
    if (covered.has(edit.start)) continue;
    // Only {version} takes a place that holds something else between releases, such as a snapshot.
    const slot = edit.from === file.previous && !edit.isShort && !file.isSpeltShort ? '{current}' : '{version}';
    const pattern = anchors(edit, slot).find((candidate) => fits(candidate, file));
    if (pattern === undefined) continue;
    patterns.push(pattern);
    for (const { start } of placesOf(pattern, edit.text, [file.version])) covered.add(start);
  }
  return patterns;
}

/** The places that a pattern would edit in a text, while the package is at one of `current`. */
export function placesOf(pattern: string, text: string, current: readonly string[]): ReturnType<typeof matchesOf> {
  const expression = versionPattern(pattern);
  const all = expression ? matchesOf(text, expression) : [];
  return pattern.includes('{current}') ? all.filter((match) => current.includes(readVersion(match.text) ?? '')) : all;
}

export function fits(pattern: string, { edits, version, previous, latest, current, text }: EditedFile): boolean {
  const then = placesOf(pattern, edits[0]?.text ?? '', [version, previous ?? version]);
  const today = placesOf(pattern, text, current).map((match) => readVersion(match.text));
  return (
    then.length > 0 &&
    then.every(({ start, end }) => edits.some((edit) => edit.start === start && edit.end === end)) &&
    today.length > 0 &&
    today.every((held) => held !== undefined && !isAbove(latest, held))
  );
}

/** The words before the version, then its whole line, then the line above too, and then less, for a reworded line. */
function anchors({ text, start, end }: VersionEdit, slot: string): string[] {
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const before = text.slice(Math.max(lineStart, start - LONGEST), start);
  const after = /^.*/.exec(text.slice(end, end + LONGEST))?.[0].trimEnd() ?? '';
  const above = text.slice(text.lastIndexOf('\n', lineStart - 2) + 1, lineStart).trim();
  const tails = Array.from(before.matchAll(/(?<=^|[\s/?&])\S/g), ({ index }) => before.slice(index)).reverse();
  const tail = tails.find((words) => (words.match(/[a-z]/gi)?.length ?? 0) >= ENOUGH_LETTERS);
  const opening = start - lineStart > LONGEST ? '' : '^\\s*';
  const line = `${written(before.trimStart())}${slot}${written(after)}`;
  return [
    ...(tail ? [written(tail) + slot] : []),
    opening + line + (/[a-z]/i.test(before + after) ? '' : '\\s*$'),
    ...(opening && above && lineStart > 0 ? [`${written(above.slice(-LONGEST))}\\s+${line}`] : []),
    ...tails
      .filter((words) => /[a-z]{2}/i.test(words))
      .slice(0, 1)
      .map((words) => written(words) + slot),
    ...(slot === '{current}' ? [slot] : []),
  ];
}

/** Other versions on the line may change too. */
function written(text: string): string {
  return text.split(VERSIONS).map(literalPattern).join('\\d[\\w.+-]*');
}
