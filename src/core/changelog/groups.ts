import { isBreak, titleByType, titleOf } from '../notes/groups.js';
import { noteOf, typeOf } from '../notes/note.js';
import type { NotesRules } from '../notes/release-notes.js';
import { joinRepeats, type NotedChange } from '../notes/repeats.js';
import type { Change } from '../version/changes.js';
import { type Pen, writeBreaks, writeEntry } from './entry.js';
import { alphabetically, type EntryStyle } from './entry-style.js';
import type { Grouping } from './grouping.js';
import { titleLike } from './titles.js';

/** Entries by the title of their group. The title is empty where the file has no groups. */
export type Groups = Map<string, string[]>;

const BREAKING = 'Breaking changes';
const UPKEEP = new Set(['build', 'chore', 'ci', 'docs', 'refactor', 'style', 'test']);
/** So many sections with groups show what a file leaves out. */
const TELLING = 3;

/** What notes always list, and what this file lists besides. */
export function listedChanges(
  changes: readonly Change[],
  rules: NotesRules,
  grouping: Grouping,
  style: EntryStyle,
): Change[] {
  const all = changes.filter((change) => {
    const type = typeOf(change) ?? '';
    if (titleOf(change, rules.titles) !== undefined) return true;
    if (rules.chosenTitles.has(type) || (change.message.conventional?.scope?.includes('deps') && !style.listsUpdates))
      return false;
    return grouping.titles.size === 0 ? style.types?.has(type) : groupOf(change, rules, grouping) !== undefined;
  });
  const usual = all.filter((change) => !isUnlistedUpkeep(change, rules, grouping));
  return usual.length > 0 ? usual : all;
}

/** A chore may bump, and still be what this file has never told its readers of. */
function isUnlistedUpkeep(change: Change, { chosenTitles }: NotesRules, { sequences, listed }: Grouping): boolean {
  const type = typeOf(change) ?? '';
  const isListed = chosenTitles.has(type) || [type, `${type}s`, 'other'].some((meaning) => listed.has(meaning));
  const isUpkeep = UPKEEP.has(type) && change.bump === 'patch' && ['type', 'default'].includes(change.source);
  return isUpkeep && !isListed && sequences.length >= TELLING;
}

/** Sorts changes, which are newest first, into the file's groups, and writes them. */
export function writeGroups(changes: readonly Change[], rules: NotesRules, grouping: Grouping, pen: Pen): Groups {
  const { titles, vocabulary } = grouping;
  const { style } = pen;
  const ownMarker = vocabulary?.marker ?? (titles.size === 0 ? '**Breaking:** ' : undefined);
  const marker =
    style.marker ?? (ownMarker && !titles.has('breaking') ? { text: ownMarker, isBeforeScope: false } : undefined);
  const breaksTitle = titles.get('breaking') ?? (marker ? undefined : titleFor('breaking', BREAKING, grouping));
  const isApart = style.tellsBreaksApart ?? (vocabulary !== undefined && /^\W*BREAKING/.test(breaksTitle ?? ''));
  const groups: Groups = new Map();
  const add = (title: string, entries: readonly string[]): void =>
    void groups.set(title, [...(groups.get(title) ?? []), ...entries]);

  const noted = changes.map((change) => ({ change, note: noteOf(change, rules) })).reverse();
  for (const item of inOrder(joinRepeats(noted), pen)) {
    const title = groupOf(item.change, rules, grouping);
    if (!isBreak(item.change)) {
      add(title ?? '', [writeEntry(item, pen, { withBreaks: false })]);
    } else if (breaksTitle === undefined) {
      add(title ?? catchAll(grouping) ?? titleLike(BREAKING, titles), [
        writeEntry(item, pen, { marker, withBreaks: true }),
      ]);
    } else if ((isApart || marker) && !item.change.changeset) {
      add(breaksTitle, writeBreaks(item, pen));
      if (title !== undefined) add(title, [writeEntry(item, pen, { marker, withBreaks: false })]);
    } else {
      add(breaksTitle, [writeEntry(item, pen, { withBreaks: true })]);
    }
  }
  return groups;
}

/** The file's title for a meaning, or else the one that it would have, or else `usual` in its manner. */
export function titleFor(meaning: string, usual: string, { titles, vocabulary, earlier }: Grouping): string {
  return titles.get(meaning) ?? vocabulary?.titles.get(meaning) ?? earlier.get(meaning) ?? titleLike(usual, titles);
}

/** The group that a change stands in by its type, whether or not it is a break. Undefined where it is not listed. */
function groupOf(change: Change, rules: NotesRules, grouping: Grouping): string | undefined {
  const { titles, vocabulary, listed } = grouping;
  const type = typeOf(change);
  const chosen = type === null ? undefined : rules.chosenTitles.get(type);
  if (chosen !== undefined) return chosen || undefined;
  if (titles.size === 0) return '';
  const usual = titleByType(change, rules.titles);
  const own = type === null ? undefined : [type, `${type}s`].find((meaning) => titles.has(meaning));
  if (usual === undefined) {
    if (own) return listed.has(own) || isBreak(change) ? titles.get(own) : undefined;
    return listed.has('other') && !change.message.generated ? titles.get('other') : undefined;
  }
  if (own) return titles.get(own);
  const byLevel = change.bump === 'patch' ? 'fix' : 'feat';
  const meaning = type !== null && (change.source === 'type' || rules.titles.has(type)) ? type : byLevel;
  const known = titles.get(meaning) ?? vocabulary?.titles.get(meaning);
  return (
    known ??
    (isByLevel(grouping)
      ? titleFor(byLevel, usual, grouping)
      : (catchAll(grouping) ?? titleFor(meaning, usual, grouping)))
  );
}

/** Where updates of dependencies go in a file that has never listed one. */
export function dependenciesTitle(grouping: Grouping): string {
  const { titles, vocabulary } = grouping;
  const known = titles.get('deps') ?? vocabulary?.titles.get('deps') ?? catchAll(grouping);
  return (
    known ??
    (isByLevel(grouping)
      ? titleFor('fix', '', grouping)
      : (titles.get('chore') ?? titleFor('deps', 'Updated dependencies', grouping)))
  );
}

/** Whether the groups go by the bump, and not by the type. */
function isByLevel({ titles }: Grouping): boolean {
  return /^(?:patch|minor)/i.test(titles.get('fix') ?? titles.get('feat') ?? '');
}

function catchAll({ titles, vocabulary }: Grouping): string | undefined {
  return titles.size === 0 ? '' : (titles.get('other') ?? titles.get('changed') ?? vocabulary?.titles.get('changed'));
}

function inOrder(oldestFirst: NotedChange[], { style: { order } }: Pen): NotedChange[] {
  if (order === 'alphabetical') return oldestFirst.sort((a, b) => alphabetically(a.note, b.note));
  return order === 'newest' ? oldestFirst.reverse() : oldestFirst;
}
