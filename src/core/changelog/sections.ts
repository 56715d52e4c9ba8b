import { type Heading, namesVersion } from '../notes/headings.js';
import type { Span } from '../text/splice.js';
import { DATE } from './dates.js';
import type { Markup } from './markup.js';

/** One release's part of a changelog, from its heading up to the next release's. */
export interface Section extends Span {
  readonly heading: Heading;
  /** As written, without a `v`. Undefined where the heading is only a date. */
  readonly version?: string;
  /** The headings within it. */
  readonly inner: readonly Heading[];
}

const VERSION = /(?<![\d.])\d+\.\d+(?:\.\d+)*(?:-?[a-z]\w*(?:[.-]\w+)*|-\d+(?![-\d]))?/i;
const STARTS_WITH_VERSION = /^(?:(?:version|release) |\S+@)?v?\d+\.\d/i;
const HAS_VERSION_OR_DATE = /\d\.\d+\.\d|\d{4}-\d\d-\d\d/;
const DRAFT = /unreleased|not (?:yet )?released|upcoming|\bin (?:development|progress)|\bTB[AD]\b/i;
const NO_RELEASE = /change ?log|release notes|^(?:upgrad|migrat)/i;
// Plain text and AsciiDoc have no headings that Markdown knows: "1.2.0 (2024-01-01)", "**v1.2.0**", "== 1.2.0".
const VERSION_LINE = /^(?:=+ |\*\*|\[)?((?:version |release )?v?\d+\.\d+\.\d.{0,60})(?:\r\n?|\n|$)/gim;
const LINK_DEFINITION = /^\[[^\]]+\]: /;
const LONGEST_HEADING = 300;

/** The releases of a changelog, in the file's order. */
export function findSections(text: string, markup: Markup): Section[] {
  const marked = markup.findHeadings(text);
  const headings = marked.some(isRelease) ? marked : versionLines(text, marked);
  const sections: (Section & { inner: Heading[]; end: number })[] = [];
  const end = endOfProse(text);
  for (const heading of headings) {
    const above = sections.at(-1);
    if (!isRelease(heading)) {
      above?.inner.push(heading);
      continue;
    }
    if (above) above.end = heading.start;
    sections.push({ heading, version: versionIn(heading.text), inner: [], start: heading.start, end });
  }
  return sections;
}

/** The heading of notes that were gathered for a version before its release, as in "1.2.0 (unreleased)". */
export function findDraft(text: string, markup: Markup, version: string): Heading | undefined {
  if (!DRAFT.test(text)) return undefined;
  return markup.findHeadings(text).find((heading) => DRAFT.test(heading.text) && namesVersion(heading, version));
}

/** Keep a Changelog ends in the addresses of its links, which stay last. */
export function endOfProse(changelog: string): number {
  let end = changelog.length;
  let position = end;
  for (const line of changelog.split(/(?<=\n)/).reverse()) {
    position -= line.length;
    if (LINK_DEFINITION.test(line)) end = position;
    else if (line.trim() !== '') break;
  }
  return end;
}

/** Whether the last of these belongs at the end of a file that has the others. */
export function isOldestFirst(sections: readonly Pick<Section, 'version'>[]): boolean {
  const versions = sections.flatMap(({ version }) => version ?? []);
  const steps = versions.slice(1).map((version, index) => Math.sign(byNumbers(version, versions[index] ?? '')));
  const [up = 0, down = 0] = [1, -1].map((sign) => steps.filter((step) => step === sign).length);
  return up > 1 + down * 4;
}

/** Sections that stayed on top, while later releases up to the `previous` one went in below, do not show today's look. */
export function withoutStaleTop(sections: readonly Section[], previous: string | null | undefined): readonly Section[] {
  const last = versionIn(previous ?? '');
  if (!last) return sections;
  const first = sections.findIndex(({ version }) => version === undefined || byNumbers(version, last) >= 0);
  return sections[first]?.version === last ? sections.slice(first) : sections;
}

/**
 * A file that came from another package, or whose versions began again, has higher versions far below the `previous`
 * release. They are left out, as none of them is a release that is still to come.
 */
export function withoutFormerLife(
  sections: readonly Section[],
  previous: string | null | undefined,
): readonly Section[] {
  const last = versionIn(previous ?? '');
  const at = last ? sections.findIndex(({ version }) => version === last) : -1;
  const falls = (from: number): boolean =>
    byNumbers(sections[from]?.version ?? '', sections[from + 1]?.version ?? '') > 0;
  // Only a file that shows its newest release first says that what stands below is older.
  const isNewestFirst = at >= 0 && at + 1 < sections.length && falls(at) && !isOldestFirst(sections);
  return isNewestFirst ? sections.slice(0, at + 1) : sections;
}

/** Orders versions of any spelling by their numbers. */
export function byNumbers(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => /^[\d.]*/.exec(version)?.[0].split('.').map(Number));
  const steps = [0, 1, 2, 3].map((place) => (left[place] ?? 0) - (right[place] ?? 0));
  return steps.find(Boolean) ?? 0;
}

function isRelease({ level, text }: Heading): boolean {
  if (DRAFT.test(text)) return false;
  return STARTS_WITH_VERSION.test(text) || (level <= 2 && HAS_VERSION_OR_DATE.test(text) && !NO_RELEASE.test(text));
}

function versionIn(heading: string): string | undefined {
  return VERSION.exec(heading.slice(0, LONGEST_HEADING).replace(DATE, ''))?.[0];
}

/** Such a line may be anything below the start of code or a comment, or as one of few below real headings. */
function versionLines(text: string, marked: readonly Heading[]): Heading[] {
  const found = Array.from(text.matchAll(VERSION_LINE))
    .filter(({ 0: line }) => !LINK_DEFINITION.test(line))
    .map(({ 0: line, 1: title = '', index }) => ({ level: 2, text: title, start: index, end: index + line.length }));
  const isHidden = /<!--|```|~~~/.test(text.slice(0, found[0]?.start));
  const isAmongHeadings = found.length < 3 && (marked[1]?.start ?? text.length) < (found[0]?.start ?? 0);
  return isHidden || isAmongHeadings ? [] : [...marked, ...found].sort((a, b) => a.start - b.start);
}
