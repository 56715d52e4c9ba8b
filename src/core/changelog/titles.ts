/** Titles by what they hold: a commit type, or `breaking`, `contributors`, `changed` or `other`. */
export type Titles = ReadonlyMap<string, string>;

// The first that matches counts.
const MEANINGS = Object.entries({
  breaking: /breaking|incompatib|^major(?: changes)?$/,
  contributors: /^(?:contributors|thank(?:s| you)|authors|credits)/,
  deps: /dependenc|^deps$/,
  perf: /^perf/,
  revert: /^revert/,
  feat: /feat|^add(?:ed|itions?)?$|^new$|^enhancements?$|^minor(?: changes)?$/,
  fix: /^(?:bugs? ?)?fix|^bugs$|^patch(?: changes|es)?$/,
  docs: /^doc|documentation/,
  refactor: /refactor/,
  test: /^test/,
  build: /^build/,
  ci: /^ci\b|^continuous integration/,
  style: /^styl/,
  chore: /chore|^miscellaneous tasks|^maintenance|^housekeeping/,
  improvement: /^improvements?$/,
  changed: /^change[sd]$|^updates$|^what s changed$/,
  other: /^other|^misc/,
});

/** What a group's title says that it holds. One word that is none of these may be a type of the project's own. */
export function meaningOf(title: string): string {
  const words =
    title
      .replace(/:\w+:/g, '')
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.join(' ') ?? '';
  return MEANINGS.find(([, pattern]) => pattern.test(words))?.[0] ?? words;
}

/** A set of titles that many changelogs share. It supplies those that a file has had no need of yet. */
export interface Vocabulary {
  /** In their order. */
  readonly titles: Titles;
  /** What marks a break within its entry, where breaks have no group. */
  readonly marker?: string;
}

const vocabulary = (titles: string, marker?: string): Vocabulary => ({
  titles: new Map(titles.split('|').map((title) => [meaningOf(title), title])),
  marker,
});

const HIDDEN = 'Documentation|Styles|Miscellaneous Chores|Code Refactoring|Tests|Build System|Continuous Integration';
const VOCABULARIES = [
  vocabulary(`⚠ BREAKING CHANGES|Features|Bug Fixes|Performance Improvements|Reverts|Dependencies|${HIDDEN}`),
  vocabulary('Bug Fixes|Features|Performance Improvements|Reverts|BREAKING CHANGES'),
  vocabulary(
    'Bug Fixes|Continuous Integration|Documentation|Features|Miscellaneous Chores|Performance Improvements|Refactoring|Revert',
    '**Breaking:** ',
  ),
  vocabulary('Major Changes|Minor Changes|Patch Changes'),
  vocabulary('Added|Changed|Fixed', '**Breaking:** '),
  vocabulary('BREAKING CHANGE|Feat|Fix|Refactor|Perf'),
  vocabulary('Breaking Changes:|Features:|Bug Fixes:|Improvements:|Performance Improvements:'),
  vocabulary('🚀 Enhancements|🔥 Performance|🩹 Fixes|💅 Refactors|📖 Documentation|📦 Build|🏡 Chore', '⚠️  '),
  vocabulary('🚀 Features|🩹 Fixes|🔥 Performance|⏪ Revert|🧱 Updated Dependencies|❤️ Thank You', '⚠️  '),
  vocabulary('🚀 Features|🐛 Bug Fixes|🚜 Refactor|📚 Documentation|⚡ Performance|◀️ Revert', '[**breaking**] '),
  vocabulary('✨ Features|🪲 Bug Fixes|⚡ Performance Improvements|📖 Documentation|💥 Breaking Changes'),
];

/** The vocabulary that has the file's own titles for features and fixes, and most of its others. */
export function vocabularyOf(known: Titles, order: readonly string[]): Vocabulary | undefined {
  const score = ({ titles }: Vocabulary): number => {
    const same = [...known].filter(([meaning, title]) => titles.get(meaning) === title.replace(/ +/g, ' '));
    const agrees = ['feat', 'fix'].every((type) => !known.has(type) || same.some(([meaning]) => meaning === type));
    const places = order.map((meaning) => [...titles.keys()].indexOf(meaning)).filter((place) => place >= 0);
    const isInOrder = places.every((place, index) => place >= (places[index - 1] ?? 0));
    return agrees && same.length > 0 ? same.length + Number(isInOrder) / 2 : 0;
  };
  return VOCABULARIES.filter(score).sort((a, b) => score(b) - score(a))[0];
}

/** A title that no vocabulary has, with the capitals and the colon of the file's own. */
export function titleLike(title: string, known: Titles): string {
  const others = [...known].filter(([meaning]) => meaning !== 'breaking').map(([, other]) => other);
  const all = (pattern: RegExp): boolean => others.length > 0 && others.every((other) => pattern.test(other));
  const hasCapitals = others.some((other) => /\p{Ll} \p{Lu}/u.test(other));
  const cased = hasCapitals ? title.replace(/ \p{Ll}/gu, (letter) => letter.toUpperCase()) : title;
  return (all(/^\P{Ll}{4,}$/u) && all(/\p{Lu}/u) ? title.toUpperCase() : cased) + (all(/:$/) ? ':' : '');
}
