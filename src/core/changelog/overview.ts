import { findHeadings, type Heading } from '../notes/headings.js';
import { lineEndOf } from '../text/encoding.js';
import { literalPattern } from '../text/version-pattern.js';
import { withDates } from './dates.js';
import { markupOf } from './markup.js';
import { findSections } from './sections.js';

/** A package at a version. */
export interface Listed {
  readonly name: string;
  readonly version: string;
}

export interface ListedRelease extends Listed {
  readonly isBreaking: boolean;
  /** Markdown, without a heading for the version. */
  readonly notes: string;
}

/** A paragraph that ends in a colon, and the list under it. */
interface Index {
  readonly label: string;
  readonly list: string;
  readonly start: number;
  readonly end: number;
}

const NAME_AND_VERSION = /^(\S+?)(?:@| +(?:[-–] +)?)v?(\d+\.\d+\.\d\S*)$/;
const INDEX = /^(\w.*:)\n\n(?:>.*\n+)*((?: ?[-*+] .*(?:\n|$))+)/gm;
const VERSION = /\d+\.\d+\.\d[\w.+-]*/;
const BREAKING = /breaking/i;

/**
 * What an overview lists. That is a changelog with a section for each day of release, and in that a heading for each
 * package. Any other lists nothing.
 */
export function listedIn(path: string, text: string): Listed[] {
  const markup = markupOf(path, text);
  const sections = markup.name === 'markdown' ? daysOf(path, text) : [];
  return sections[0]?.inner.some(listedBy)
    ? sections.flatMap(({ inner }) => inner.flatMap((item) => listedBy(item) ?? []))
    : [];
}

/** An overview with a section for `day`, in the look of its newest. */
export function withOverviewSection(
  path: string,
  written: string,
  day: string,
  releases: readonly ListedRelease[],
): string {
  const [model] = daysOf(path, written);
  const heading = model?.inner.find(listedBy);
  const listed = heading && listedBy(heading);
  if (!model || !heading || !listed) return written;
  const part = (start: number, end: number): string => written.slice(start, end).replaceAll('\r\n', '\n');
  const title = part(heading.start, heading.end).trim();
  const section = [
    withDates(part(model.start, model.heading.end), day, [], String).trim(),
    withIndexes(
      part(model.heading.end, heading.start),
      part(model.start, written.length),
      title,
      listed,
      releases,
    ).trim(),
    ...releases.flatMap((release) => [reworded(title, listed, release), below(heading.level, release.notes)]),
  ];
  const gap = /\n*$/.exec(part(model.start, model.end))?.[0].padEnd(2, '\n');
  const text = section.filter(Boolean).join('\n\n') + gap;
  return written.slice(0, model.start) + text.replaceAll('\n', lineEndOf(written)) + written.slice(model.start);
}

function daysOf(path: string, text: string): ReturnType<typeof findSections> {
  const sections = findSections(text, markupOf(path, text));
  return sections[0]?.version === undefined ? sections : [];
}

function listedBy({ text }: Heading): Listed | undefined {
  const [, name, version] = NAME_AND_VERSION.exec(text) ?? [];
  return name && version ? { name, version } : undefined;
}

/** The lists of packages above their notes: one of those with breaks, and one of the others. */
function withIndexes(
  lead: string,
  file: string,
  title: string,
  listed: Listed,
  releases: readonly ListedRelease[],
): string {
  const [own, all] = [indexesIn(lead), indexesIn(file)];
  const item = own
    .flatMap(({ list }) => list.split('\n'))
    .find((line) => line.includes(listed.name) && line.includes(listed.version));
  if (!item) return own.length > 0 ? lead.slice(0, own[0]?.start) : lead;
  const hasBreaks = all.some(({ label }) => BREAKING.test(label));
  const lists = [true, false].flatMap((isBreaking) => {
    const label = all.find((index) => BREAKING.test(index.label) === isBreaking)?.label;
    const lines = releases
      .filter((release) => (hasBreaks && release.isBreaking) === isBreaking)
      .map((release) =>
        reworded(item, listed, release).replace(/\(#[^)]*\)/, () => `(#${anchorOf(reworded(title, listed, release))})`),
      );
    const list = lines.join('\n') || all.find((index) => index.label === label && !VERSION.test(index.list))?.list;
    return label && list ? `${label}\n\n${list}\n` : [];
  });
  return lead.slice(0, own[0]?.start) + lists.join('\n') + lead.slice(own.at(-1)?.end);
}

function indexesIn(text: string): Index[] {
  return Array.from(text.matchAll(INDEX), ({ 0: whole, 1: label = '', 2: list = '', index }) => ({
    label,
    list: list.trimEnd(),
    start: index,
    end: index + whole.length,
  }));
}

function reworded(text: string, from: Listed, to: Listed): string {
  const words = new RegExp(`${literalPattern(from.version)}|${literalPattern(from.name)}`, 'g');
  return text.replace(words, (word) => (word === from.version ? to.version : to.name));
}

/** As forges make it from a heading. */
function anchorOf(title: string): string {
  return title
    .replace(/^#+ */, '')
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

/** Notes whose headings are all below `level`. */
function below(level: number, notes: string): string {
  const hashes = '#'.repeat(Math.min(level + 1, 6));
  return findHeadings(notes).reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(start, end).replace(/^#+/, hashes) + text.slice(end),
    notes,
  );
}
