import type { Block, Example } from './blocks.js';
import { type Closes, type EntryParts, endsInName, type Marker, takeApart } from './entry-parts.js';
import type { Grouping } from './grouping.js';
import { copied, type Form } from './reference-forms.js';
import { meaningOf } from './titles.js';
import { isHabit, vote } from './vote.js';

/** How a changelog words its entries. */
export interface EntryStyle {
  readonly bullet: string;
  /** For a change that came with a pull request, and for one that did not. */
  readonly layouts: { readonly requested?: string; readonly direct?: string };
  readonly forms: Readonly<Partial<Record<Form['kind'], Form>>>;
  readonly closes?: Closes;
  /** Undefined where entries name no scope. */
  readonly scopeForm?: string;
  /** The types that entries start with, where they keep a commit's whole header. */
  readonly types?: ReadonlySet<string | undefined>;
  readonly typeForm?: string;
  /** Whether updates of dependencies are listed even where they bump nothing. */
  readonly listsUpdates: boolean;
  readonly marker?: Marker;
  readonly hasCapital: boolean;
  readonly hasFullStop: boolean;
  /** Where entries are wrapped. */
  readonly width?: number;
  readonly order: 'oldest' | 'newest' | 'alphabetical';
  /** Whether the group of breaks holds only their texts, while their commits stand with the rest. Unknown before the first. */
  readonly tellsBreaksApart?: boolean;
}

const RECENT = 20;
const MOST_ENTRIES = 40;
/** The group in which our own notes list the packages that one follows. Its entries stand for no commit. */
const FOLLOWED = 'Updated dependencies';
const NO_COMMIT =
  /^\W*(?:updated? (?:the following local packages|dependencies \[|dependencies:?$)|the following workspace)/i;

export function learnEntryStyle({ era, titles }: Grouping, definitions: ReadonlyMap<string, string>): EntryStyle {
  const entriesOf = ({ blocks }: Example, isWanted: (meaning: string) => boolean): Block[] =>
    blocks
      .filter(
        ({ kind, title = '', lines }) =>
          kind === 'entry' && title !== FOLLOWED && isWanted(meaningOf(title)) && !NO_COMMIT.test(lines[0] ?? ''),
      )
      .slice(0, MOST_ENTRIES);
  const unlike = ['breaking', 'contributors', ...(titles.size > 0 ? [''] : [])];
  const blocks = era
    .map((example) => entriesOf(example, (meaning) => !unlike.includes(meaning)))
    .filter(({ length }) => length > 0)
    .slice(0, RECENT);
  const isSigned = blocks.flat().length > 1 && isHabit(blocks.flat(), endsInName);
  const sections = blocks.map((entries) => entries.map((block) => takeApart(block, definitions, isSigned)));
  const all = sections.flat();
  const ask = <Answer>(question: (entry: EntryParts) => Answer | undefined): Answer | undefined =>
    vote(sections.map((entries) => entries.map(question)));
  const requested = ask(({ layout }) => (layout?.includes('<number>') ? layout : undefined));
  // Where entries name their commit, one that names nothing was added by hand.
  const needed = requested?.includes('<hash>') ? '<hash>' : '';
  const direct = ask(({ layout }) => (layout?.includes(needed) && !layout.includes('<number>') ? layout : undefined));
  const layouts = { requested, direct };
  const form = (kind: Form['kind']): Form | undefined => {
    const of = ({ forms }: EntryParts): Form | undefined => forms.find((item) => item.kind === kind);
    const shapeOf = (item?: Form): string | undefined => item && copied(item, item.text, '').replace(/:\/\/\S*\//, '');
    const shape = ask((entry) => shapeOf(of(entry)));
    return all.map(of).find((item) => item && shapeOf(item) === shape);
  };
  const breaks = era
    .map((example) => entriesOf(example, (meaning) => meaning === 'breaking'))
    .find(({ length }) => length > 0);
  const worded = all.filter(({ subject }) => /^\p{L}/u.test(subject));
  return {
    bullet:
      all[0]?.bullet ??
      era.flatMap((example) => entriesOf(example, () => true))[0]?.lines[0]?.match(/^\s*\S\s+/)?.[0] ??
      '- ',
    layouts,
    forms: { number: form('number'), hash: form('hash'), author: form('author') },
    closes: closesOf(all, layouts.requested, form('hash')),
    scopeForm: scopeFormOf(all, ask),
    types: ask(({ type }) => type !== undefined) ? new Set(all.map(({ type }) => type)) : undefined,
    typeForm: ask(({ typeForm }) => typeForm),
    listsUpdates: all.some(({ scope, block }) => scope.includes('deps') && meaningOf(block.title ?? '') !== 'fix'),
    marker: all.find(({ marker }) => marker)?.marker,
    hasCapital: isHabit(worded, ({ subject }) => /^\p{Lu}/u.test(subject)),
    hasFullStop: isHabit(all, ({ subject, layout }) => subject.endsWith('.') || layout?.includes('.') === true),
    width: widthOf(all.slice(0, MOST_ENTRIES * 2)),
    order: orderOf(sections),
    tellsBreaksApart:
      breaks &&
      form('hash') &&
      !breaks.every((block) => takeApart(block, definitions, isSigned).forms.some(({ kind }) => kind === 'hash')),
  };
}

/** The key that conventional-changelog sorts by. */
export function alphabetically(a: { scope: string | null; subject: string }, b: typeof a): number {
  return `${a.scope ?? ''}${a.subject}`.localeCompare(`${b.scope ?? ''}${b.subject}`, 'en');
}

/** A young file that links commits as conventional-changelog does would name the issues that they close too. */
function closesOf(all: readonly EntryParts[], layout?: string, hash?: Form): Closes | undefined {
  const seen = all.flatMap((entry) => entry.closes ?? []);
  if (seen[0]) return { ...seen[0], separator: seen.find(({ separator }) => separator)?.separator };
  const isConventional = (layout ?? all[0]?.layout)?.endsWith(' (<hash>)') && hash?.text.includes('://');
  return isConventional && all.length < MOST_ENTRIES ? { words: ', closes ', isFirst: false } : undefined;
}

function scopeFormOf(
  all: readonly EntryParts[],
  ask: (question: (entry: EntryParts) => string | undefined) => string | undefined,
): string | undefined {
  // Any sentence may start with a word and a colon.
  const isPlainUsual = all.filter(({ scopeForm }) => scopeForm === '<scope>: ').length > all.length / 5;
  const form = ask(({ scopeForm }) => (scopeForm !== '<scope>: ' || isPlainUsual ? scopeForm : undefined));
  const isByHand = all.length >= RECENT && !all.some(({ forms }) => forms.some(({ kind }) => kind === 'hash'));
  return form ?? (isByHand ? undefined : '**<scope>:** ');
}

/** Entries are wrapped where they go on in the middle of a sentence, and none has a long line of words. */
function widthOf(entries: readonly EntryParts[]): number | undefined {
  const paragraphs = entries.map(({ block: { lines } }) =>
    lines.includes('') ? lines.slice(0, lines.indexOf('')) : lines,
  );
  const wrapped = paragraphs.filter(
    ([first = '', next]) => next && first.length > 50 && !/[.:]$/.test(first) && !/^\s*[-*+] /.test(next),
  );
  const longest = Math.max(
    ...paragraphs
      .flat()
      .filter((line) => !line.includes('://'))
      .map(({ length }) => length),
  );
  return wrapped.length > 1 && longest > 50 && longest <= 120
    ? [72, 80, 88, 100, 120].find((usual) => usual >= longest)
    : undefined;
}

/** Neighbours within a group tell: by their words, or by the numbers of their pull requests, which grow with time. */
function orderOf(sections: readonly (readonly EntryParts[])[]): EntryStyle['order'] {
  const pairs = sections
    .flatMap((entries) => entries.slice(1).map((entry, index) => [entries[index] ?? entry, entry] as const))
    .filter(([a, b]) => a.block.title === b.block.title);
  if (isHabit(pairs, ([a, b]) => alphabetically(a, b) <= 0)) return 'alphabetical';
  const numberOf = ({ forms }: EntryParts): number => Number(forms.find(({ kind }) => kind === 'number')?.id);
  const steps = pairs.slice(0, MOST_ENTRIES).map(([a, b]) => Math.sign(numberOf(b) - numberOf(a)) || 0);
  return steps.reduce((sum, step) => sum + step, 0) < 0 ? 'newest' : 'oldest';
}
