import type { Change } from '../version/changes.js';
import { type Note, typeOf } from './note.js';
import type { NotedChange } from './repeats.js';

export interface Group {
  readonly title: string;
  readonly notes: readonly Note[];
}

/** The heading of each type that is listed, in order. False leaves a type out. */
export type TypeTitles = ReadonlyMap<string, string | false>;

const BREAKING = 'Breaking changes';
const LISTED = { feat: 'Features', fix: 'Bug fixes', perf: 'Performance', revert: 'Reverts' };
const BY_LEVEL = { minor: 'Minor changes', patch: 'Patch changes' };
// For the types that `bump.types` makes bump.
const SPELT_OUT = new Map([
  ['chore', 'Chores'],
  ['ci', 'Continuous integration'],
  ['deps', 'Dependencies'],
  ['docs', 'Documentation'],
  ['refactor', 'Refactoring'],
  ['test', 'Tests'],
]);

export function typeTitles(chosen: TypeTitles): TypeTitles {
  return new Map([...Object.entries(LISTED), ...chosen]);
}

export function isBreak({ bump, message }: Change): boolean {
  return bump === 'major' || message.breaks.length > 0;
}

/** The heading that a change is listed under, if it is listed. Nothing hides a break. */
export function titleOf(change: Change, titles: TypeTitles): string | undefined {
  return isBreak(change) ? BREAKING : titleByType(change, titles);
}

/** The same, with no regard to a break. */
export function titleByType(change: Change, titles: TypeTitles): string | undefined {
  const { bump, source, message } = change;
  const type = typeOf(change);
  const listed = type === null ? undefined : titles.get(type);
  if (listed !== undefined) return listed || undefined;
  if (bump === 'none' || bump === 'major') return undefined;
  if (type && source === 'type') return SPELT_OUT.get(type) ?? type.charAt(0).toUpperCase() + type.slice(1);
  // `bump.default` also catches "Merge branch 'main'" and the like, which tell a reader nothing.
  const isNoise = source === 'default' && message.generated && message.title === message.header;
  return isNoise ? undefined : BY_LEVEL[bump];
}

/** Breaks, then the listed types, then other types that bump, then what bumps without a type. */
export function groupNotes(items: readonly NotedChange[], titles: TypeTitles): Group[] {
  const groups = new Map<string | false, Note[]>([BREAKING, ...titles.values()].map((title) => [title, []]));
  for (const { change, note } of items) {
    const title = titleOf(change, titles);
    if (title && !groups.get(title)?.push(note)) groups.set(title, [note]);
  }
  const levels = Object.values(BY_LEVEL);
  return Array.from(groups)
    .flatMap(([title, notes]) => (title && notes.length > 0 ? [{ title, notes }] : []))
    .sort((a, b) => levels.indexOf(a.title) - levels.indexOf(b.title));
}
