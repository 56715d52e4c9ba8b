import { readVersion } from '../stamp/held-version.js';
import { VERSION_IN_TEXT } from '../text/version-pattern.js';

/** A place where a release put its version in place of another. */
export interface VersionEdit {
  readonly path: string;
  /** Both as SemVer. */
  readonly from: string;
  readonly to: string;
  /** Whether only major.minor is written, as in `~> 1.2`. */
  readonly isShort: boolean;
  /** The whole file after the release, and the version's place in it. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

interface Line {
  readonly start: number;
  readonly text: string;
}

const VERSIONS = new RegExp(String.raw`${VERSION_IN_TEXT}|(?<![\d.])\d+\.\d+(?!\.?\d)`, 'g');

/** A text with its versions taken out. */
export function withoutVersions(text: string): string {
  return text.replace(VERSIONS, '\0');
}

/** Where one of `released` took the place of another version, on a line that is the same but for its numbers. */
export function versionEdits(path: string, before: string, text: string, released: readonly string[]): VersionEdit[] {
  const earlier = linesByWording(before);
  return [...linesByWording(text)].flatMap(([wording, all]) => {
    const alike = earlier.get(wording) ?? [];
    const [old, lines] = alike.length === all.length ? [alike, all] : [onlyIn(alike, all), onlyIn(all, alike)];
    // A list that has gained a line for the new version has kept the others.
    if (old.length !== lines.length) return [];
    return lines.flatMap((line, index) => {
      if (line.text === old[index]?.text) return [];
      const were = old[index]?.text.match(VERSIONS) ?? [];
      return Array.from(line.text.matchAll(VERSIONS)).flatMap(({ 0: written, index: column }, place) => {
        const [from, to] = [readVersion(were[place] ?? ''), readVersion(written)];
        const start = line.start + column;
        const isEdit = from && to && from !== to && released.includes(to);
        return isEdit
          ? [{ path, from, to, isShort: /^\d+\.\d+$/.test(written), text, start, end: start + written.length }]
          : [];
      });
    });
  });
}

/** The line that an edit is on. */
export function lineOf({ text, start, end }: VersionEdit): string {
  return text.slice(text.lastIndexOf('\n', start) + 1, end) + (/^.*/.exec(text.slice(end))?.[0] ?? '');
}

function onlyIn(lines: readonly Line[], others: readonly Line[]): Line[] {
  const known = new Set(others.map(({ text }) => text));
  return lines.filter(({ text }) => !known.has(text));
}

/** A date or a build number beside the version changes with it. */
function linesByWording(text: string): Map<string, Line[]> {
  const found = new Map<string, Line[]>();
  let end = -1;
  for (const { index } of text.matchAll(/\d\.\d/g)) {
    if (index < end) continue;
    const start = text.lastIndexOf('\n', index) + 1;
    end = (text.indexOf('\n', index) + 1 || text.length + 1) - 1;
    const line = { start, text: text.slice(start, end) };
    const wording = withoutVersions(line.text).replace(/\d+/g, '0');
    if (!found.get(wording)?.push(line)) found.set(wording, [line]);
  }
  return found;
}
