import type { Example } from './blocks.js';
import { meaningOf, type Titles, type Vocabulary, vocabularyOf } from './titles.js';
import { commonest } from './vote.js';

/** How a changelog sorts its entries into groups. */
export interface Grouping {
  /** The sections since the file last changed its ways, newest first. */
  readonly era: readonly Example[];
  /** Empty where the entries stand in one list. */
  readonly titles: Titles;
  /** The titles of all eras. */
  readonly earlier: Titles;
  readonly vocabulary?: Vocabulary;
  /** The meanings of the groups that the file has as a rule, and not just once for a break. */
  readonly listed: ReadonlySet<string>;
  /** The titles of each section, in their order. */
  readonly sequences: readonly (readonly string[])[];
}

const RECENT = 12;
// Every changelog has these, so they say nothing of whether the rest is listed.
const USUAL = new Set(['breaking', 'contributors', 'feat', 'fix', 'perf', 'revert', 'deps']);

export function learnGrouping(examples: readonly Example[]): Grouping {
  const era = currentEra(examples);
  const noted = era.filter(({ blocks }) => blocks.some(({ kind }) => kind === 'entry'));
  const recent = noted.slice(0, 3).map(titlesOf);
  const isFlat = recent.filter((titles) => titles.length === 0).length > recent.length / 2;
  const sequences = isFlat ? [] : noted.map(titlesOf);
  const titles = withUnknownTitles(byMeaning(sequences.flat()), noted);
  const sample = noted.find(({ version = '' }) => /^\d+\.\d+\.0/.test(version)) ?? noted[0];
  const section = [sample?.heading, ...(sample?.blocks.slice(0, RECENT).flatMap(({ lines }) => lines) ?? [])].join(
    '\n',
  );
  return {
    era,
    titles,
    earlier: byMeaning(examples.flatMap(titlesOf)),
    vocabulary: vocabularyOf(titles, section),
    listed: listedMeanings(sequences),
    sequences,
  };
}

/** Puts titles in the order that the newest section to have both gives any two, and else leaves them as they are. */
export function inOrder(titles: readonly string[], sequences: Grouping['sequences']): string[] {
  const precedes = (a: string, b: string): boolean => {
    const both = sequences.find((sequence) => sequence.includes(a) && sequence.includes(b));
    return both !== undefined && both.indexOf(a) < both.indexOf(b);
  };
  const [left, ordered] = [[...titles], [] as string[]];
  while (left.length > 0) {
    const free = left.findIndex((title) => !left.some((other) => precedes(other, title)));
    ordered.push(...left.splice(Math.max(free, 0), 1));
  }
  return ordered;
}

function titlesOf({ blocks }: Example): string[] {
  return [...new Set(blocks.flatMap(({ kind, title }) => (kind === 'entry' && title ? [title] : [])))];
}

function byMeaning(titles: readonly string[]): Map<string, string> {
  return new Map(titles.toReversed().map((title) => [meaningOf(title), title]));
}

/** An era ends where features or fixes had another title. */
function currentEra(examples: readonly Example[]): readonly Example[] {
  const seen = new Map<string, string>();
  const end = examples.findIndex((example) => {
    const own = byMeaning(titlesOf(example));
    return ['feat', 'fix'].some((type) => {
      const title = own.get(type);
      if (title && !seen.has(type)) seen.set(type, title);
      return title !== undefined && seen.get(type) !== title;
    });
  });
  return end < 0 ? examples : examples.slice(0, end);
}

/** In any language, the group that patch releases have holds fixes, and one that only the others have holds features. */
function withUnknownTitles(titles: Map<string, string>, examples: readonly Example[]): Titles {
  if (titles.size === 0 || ['feat', 'fix', 'changed'].some((meaning) => titles.has(meaning))) return titles;
  const of = (pattern: RegExp): string[] =>
    examples
      .filter(({ version = '' }) => pattern.test(version))
      .flatMap(titlesOf)
      .filter((title) => !USUAL.has(meaningOf(title)));
  const inPatches = of(/^\d+\.\d+\.[1-9]/).slice(0, RECENT);
  const elsewhere = of(/^\d+\.\d+\.0/).filter((title) => !inPatches.includes(title));
  const guesses = { fix: commonest(inPatches), feat: commonest(elsewhere.slice(0, RECENT)) };
  for (const [type, title] of Object.entries(guesses)) if (title) titles.set(type, title);
  return titles;
}

/** A hidden type shows up once in a while: beside a break, or for a commit that chose the version. */
function listedMeanings(sequences: Grouping['sequences']): Set<string> {
  const meanings = sequences.map((titles) => titles.map(meaningOf));
  const plain = meanings.filter((all) => !all.includes('breaking'));
  const recent = plain.slice(0, RECENT).flat();
  const isRegular = (meaning: string): boolean =>
    plain.length <= 3 || recent.indexOf(meaning) !== recent.lastIndexOf(meaning);
  const regular = new Set(recent.filter(isRegular));
  const listsAll = [...regular].filter((meaning) => !USUAL.has(meaning)).length >= 3;
  return listsAll ? new Set(meanings.slice(0, RECENT * 3).flat()) : regular;
}
