import { once, remembered } from '../text/remembered.js';

/** Titles by what they hold: a commit type, or `breaking`, `contributors`, `changed` or `other`. */
export type Titles = ReadonlyMap<string, string>;

// The first that matches counts.
const MEANINGS = Object.entries({
  breaking: /(?<!\bnon? ?)breaking|incompatib|^major(?: changes)?$/,
  contributors: /^(?:contributors|thank(?:s| you)|authors|credits)/,
  deps: /dependenc|^deps$/,
  perf: /^perf/,
  revert: /^revert/,
  feat: /(?<!(?:removed|deprecated|dropped) )feat|^add(?:ed|itions?)?$|^new$|enhancements?$|^minor(?: changes)?$/,
  fix: /^(?:bugs? ?)?fix|^bugs$|^patch(?: changes|es)?$/,
  docs: /^docs?\b|^document|documentation/,
  refactor: /refactor/,
  test: /^test/,
  build: /^build/,
  ci: /^ci\b|^continuous integration/,
  style: /^styl/,
  chore: /chore|^miscellaneous tasks|^maintenance|^housekeeping/,
  improvement: /^improvements?$/,
  changed: /^change[sd]$|^non ?breaking|^updates$|^what s changed$/,
  other: /^other|^misc/,
});

/** What a group's title says that it holds. One word that is none of these may be a type of the project's own. */
export const meaningOf: (title: string) => string = remembered((title) => {
  const words = (
    title
      .replace(/:\w+:/g, '')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  ).join(' ');
  return MEANINGS.find(([, pattern]) => pattern.test(words))?.[0] ?? words;
});

/** A set of titles that many changelogs share. It supplies those that a file has had no need of yet. */
export interface Vocabulary {
  /** In their order. */
  readonly titles: Titles;
  /** What marks a break within its entry, where breaks have no group. */
  readonly marker?: string;
  /** What a section must show, where several vocabularies have the same words for features and fixes. */
  readonly sign?: RegExp;
}

const vocabulary = (titles: string, more: Omit<Vocabulary, 'titles'> = {}): Vocabulary => ({
  titles: new Map(titles.split('|').map((title) => [meaningOf(title), title])),
  ...more,
});

const RARE = 'Documentation|Styles|Miscellaneous Chores|Code Refactoring|Tests|Build System|Continuous Integration';
const [IN_WORDS, AS_SIGN] = ['**Breaking:** ', '⚠️  '];
// Those of cocogitto, conventional-changelog's two presets, changesets, Keep a Changelog, commitizen, git_ops,
// changelogen, nx, git-cliff and python-semantic-release.
const vocabularies = once(() => [
  vocabulary('Bug Fixes|Documentation|Features|Miscellaneous Chores|Performance Improvements|Refactoring|Revert', {
    marker: IN_WORDS,
    sign: /^#### /m,
  }),
  vocabulary(`Bug Fixes|Features|Performance Improvements|Reverts|${RARE}|BREAKING CHANGES`, {
    sign: /^# \[?v?\d.*[\da-f]{7}/ms,
  }),
  vocabulary(`⚠ BREAKING CHANGES|Features|Bug Fixes|Performance Improvements|Reverts|Dependencies|${RARE}`, {
    sign: /[\da-f]{7}/,
  }),
  vocabulary('Major Changes|Minor Changes|Patch Changes'),
  vocabulary('Added|Changed|Fixed', { marker: IN_WORDS }),
  vocabulary('BREAKING CHANGE|Feat|Fix|Refactor|Perf'),
  vocabulary('Breaking Changes:|Features:|Bug Fixes:|Improvements:|Performance Improvements:'),
  vocabulary('🚀 Enhancements|🔥 Performance|🩹 Fixes|💅 Refactors|📖 Documentation|📦 Build|🏡 Chore|❤️ Contributors', {
    marker: AS_SIGN,
  }),
  vocabulary('🚀 Features|🩹 Fixes|🔥 Performance|⏪ Revert|🧱 Updated Dependencies|❤️ Thank You', { marker: AS_SIGN }),
  vocabulary('🚀 Features|🐛 Bug Fixes|🚜 Refactor|📚 Documentation|⚡ Performance|◀️ Revert', {
    marker: '[**breaking**] ',
  }),
  vocabulary('✨ Features|🪲 Bug Fixes|⚡ Performance Improvements|📖 Documentation|💥 Breaking Changes'),
]);

/** The vocabulary that has the file's own titles for features and fixes, and most of its others. */
export function vocabularyOf(known: Titles, section: string): Vocabulary | undefined {
  const score = ({ titles, sign }: Vocabulary): number => {
    const same = [...known].filter(([meaning, title]) => titles.get(meaning) === title.replace(/ +/g, ' '));
    const agrees = ['feat', 'fix'].every((type) => !known.has(type) || same.some(([meaning]) => meaning === type));
    return agrees && (sign?.test(section) ?? true) ? same.length : 0;
  };
  return vocabularies()
    .filter(score)
    .sort((a, b) => score(b) - score(a))[0];
}

/** A title that no vocabulary has, with the capitals and the colon of the file's own. */
export function titleLike(title: string, known: Titles): string {
  const others = [...known].filter(([meaning]) => meaning !== 'breaking').map(([, other]) => other);
  const all = (pattern: RegExp): boolean => others.length > 0 && others.every((other) => pattern.test(other));
  const hasCapitals = others.some((other) => /\p{Ll} \p{Lu}/u.test(other));
  const cased = hasCapitals ? title.replace(/ \p{Ll}/gu, (letter) => letter.toUpperCase()) : title;
  return (all(/^\P{Ll}{4,}$/u) && all(/\p{Lu}/u) ? title.toUpperCase() : cased) + (all(/:$/) ? ':' : '');
}
