import { markupOf } from '../changelog/markup.js';
import { findSections, type Section } from '../changelog/sections.js';
import { type TagPrefixes, withoutOthers } from '../changelog/shared-file.js';
import { readVersion } from '../stamp/held-version.js';
import { lineEndOf } from '../text/encoding.js';
import { type Span, splice } from '../text/splice.js';

export interface Changelog {
  readonly path: string;
  readonly text: string;
  /** Where other packages write to the file too. Their sections are not seen, as they may have the same versions. */
  readonly prefixes?: TagPrefixes;
}

/** An item of a list, or a paragraph. */
export interface Entry extends Span {
  readonly text: string;
  /** The heading that it stands under, as written. Empty above the first. */
  readonly group: string;
}

// An entry goes on over the lines that are set in, and over those that a formatter has wrapped.
const ENTRY = /^ {0,1}\S.*(?:\r?\n(?! ?[-*+] )\S.*|(?:\r?\n[ \t]*)*\r?\n(?: {2}|\t)[ \t]*\S.*)*/gm;
const ITEM = /^ ?[-*+] /;

/** The sections by their versions, in SemVer's spelling. Of two for one version, the first counts. */
export function sectionsOf({ path, text, prefixes }: Changelog): Map<string, Section> {
  const sections = new Map<string, Section>();
  const all = findSections(text, markupOf(path, text));
  for (const section of prefixes ? withoutOthers(text, all, prefixes) : all) {
    const version = readVersion(section.version ?? '');
    if (version && !sections.has(version)) sections.set(version, section);
  }
  return sections;
}

export function sectionOf(changelog: Changelog, version: string): Section | undefined {
  return sectionsOf(changelog).get(readVersion(version) ?? version);
}

export function entriesOf(changelog: Changelog, version: string): Entry[] {
  const section = sectionOf(changelog, version);
  const headings = section ? [section.heading, ...section.inner] : [];
  return headings.flatMap(({ start, end }, index) => {
    const group = index === 0 ? '' : changelog.text.slice(start, end).trim();
    const body = changelog.text.slice(end, headings[index + 1]?.start ?? section?.end);
    return Array.from(body.matchAll(ENTRY), ({ 0: text, index: at }) => ({
      text,
      group,
      start: end + at,
      end: end + at + text.length,
    }));
  });
}

/** The changelog without a version's section and its heading's link. Unreleased is compared with the one before again. */
export function withoutSection(changelog: Changelog, version: string): Changelog {
  const { text } = changelog;
  const section = sectionOf(changelog, version);
  if (!section) return changelog;
  const defines = (line: string): boolean => ['', 'v'].some((v) => line.startsWith(`[${v}${section.version}]: `));
  const below = text.slice(section.end).split(/(?<=\n)/);
  const older = [...sectionsOf(changelog).values()].find(({ start }) => start > section.start)?.version;
  const rewound = (line: string): string =>
    older && /^\[unreleased\]: /i.test(line) ? line.replace(`${section.version}..`, `${older}..`) : line;
  return {
    ...changelog,
    text:
      text.slice(0, section.start) +
      below
        .filter((line) => !defines(line))
        .map(rewound)
        .join(''),
  };
}

/** Adds entries to a version's section, each at the end of its group. A group that the section lacks comes last. */
export function withEntries(changelog: Changelog, version: string, added: readonly Entry[]): Changelog {
  const { text } = changelog;
  const entries = entriesOf(changelog, version);
  const belowHeading = text.slice(0, sectionOf(changelog, version)?.heading.end).trimEnd().length;
  const lastOf = (group: string): Entry | undefined => entries.findLast((entry) => entry.group === group);
  const isNew = (group: string): boolean => group !== '' && !lastOf(group);
  const groups = [...new Set(added.map(({ group }) => group))].sort((a, b) => Number(isNew(a)) - Number(isNew(b)));
  const inserts = new Map<number, string>();
  for (const group of groups) {
    const texts = added.filter((entry) => entry.group === group).map((entry) => entry.text);
    const pieces = isNew(group) ? [group, ...texts] : texts;
    const spaced = pieces.map((piece, index) => {
      const isTight = ITEM.test(piece) && ITEM.test(pieces[index - 1] ?? lastOf(group)?.text ?? '');
      return lineEndOf(text).repeat(isTight ? 1 : 2) + piece;
    });
    const at = (isNew(group) ? entries.at(-1) : lastOf(group))?.end ?? belowHeading;
    inserts.set(at, (inserts.get(at) ?? '') + spaced.join(''));
  }
  const replacements = Array.from(inserts, ([at, inserted]) => ({ start: at, end: at, text: inserted }));
  return { ...changelog, text: splice(text, replacements) };
}
