import { contributorsOf } from '../notes/contributors.js';
import { listsOf, type NotesSource } from '../notes/markdown.js';
import type { ReleaseNotes } from '../notes/release-notes.js';
import type { Example } from './blocks.js';
import { dependenciesLike } from './dependencies.js';
import { listItem, type Pen } from './entry.js';
import { type EntryStyle, learnEntryStyle } from './entry-style.js';
import { frameLike, type Passage } from './frame.js';
import { type Grouping, learnGrouping } from './grouping.js';
import { dependenciesTitle, type Groups, listedChanges, titleFor, writeGroups } from './groups.js';
import { layOut } from './layout.js';
import type { Markup } from './markup.js';
import type { Particulars } from './particulars.js';
import { meaningOf } from './titles.js';

/** What a changelog shows of its look. */
export interface Look {
  readonly markup: Markup;
  /** Its newest sections, newest first. */
  readonly examples: readonly [Example, ...Example[]];
  /** The lines that give the addresses of its links, by label. */
  readonly definitions: ReadonlyMap<string, string>;
}

/** A release's section, written as the file's newest ones are. */
export function sectionLike(look: Look, release: ReleaseNotes & Particulars, source: NotesSource): string {
  const { heading, lead, tail, noChanges } = frameLike(look.examples, release);
  // A file that has a line for it says no more of a package that only its dependencies release.
  const notes = notesLike(look, release, source, noChanges !== undefined && release.groups.length === 0);
  const passages = [...lead, ...(notes.length > 0 ? notes : noChanges ? [noChanges] : followerLine(source)), ...tail];
  return heading + passages.map(({ gap, text }) => '\n'.repeat(gap + 1) + text).join('');
}

export const FOLLOWER_LINE = /^This package has no changes [a-z ]+, and follows the shared version\.$/;

/** What stands in place of notes for a package that only follows the shared version. */
export function followerLine({ subject, isShared }: NotesSource): Passage[] {
  if (!isShared || subject.package.name === undefined) return [];
  const changes = subject.changes.length > 0 ? 'no changes to list' : 'no changes of its own';
  return [{ gap: 1, text: `This package has ${changes}, and follows the shared version.` }];
}

function notesLike(
  { markup, examples, definitions }: Look,
  release: ReleaseNotes,
  source: NotesSource,
  saysNoChanges: boolean,
): Passage[] {
  const { subject, rules } = source;
  const grouping = learnGrouping(examples);
  const style = learnEntryStyle(grouping, definitions);
  const isUnlisted = examples.every(({ blocks }) => blocks.every(({ kind }) => kind !== 'entry'));
  if (markup.name === 'markdown' && !saysNoChanges && (isUnlisted || isOwn(grouping, style, source))) {
    const text = listsOf(release, rules.findReferences);
    return text ? [{ gap: 1, text }] : [];
  }
  const pen: Pen = { style, markup, find: rules.findReferences, definitions: new Set() };
  const listed = listedChanges(subject.changes, rules, grouping, style);
  const groups = writeGroups(listed, rules, grouping, pen);
  addDependencies(groups, source, grouping, pen, saysNoChanges);
  if (rules.contributors || grouping.listed.has('contributors'))
    addContributors(
      groups,
      contributorsOf(rules.contributors ? subject.changes : listed, rules.mailmap),
      grouping,
      pen,
    );
  const known = new Set(markup.name === 'markdown' ? definitions.values() : []);
  const addresses = [...pen.definitions].filter((line) => !known.has(line)).sort();
  return [
    ...layOut(groups, grouping, markup),
    ...(addresses.length > 0 ? [{ gap: 1, text: addresses.join('\n') }] : []),
  ];
}

/** A file that has never named them does so only where there is nothing else to say. */
function addDependencies(
  groups: Groups,
  { subject }: NotesSource,
  grouping: Grouping,
  pen: Pen,
  hasLine: boolean,
): void {
  const { dependencies = [] } = subject;
  if (dependencies.length === 0) return;
  const own = dependenciesLike(grouping.era, dependencies, pen.markup);
  if (!own && (groups.size > 0 || hasLine)) return;
  const title = own ? (own.title ?? '') : dependenciesTitle(grouping);
  const entries =
    own?.entries ??
    dependencies.map(({ name, version }) => listItem(pen.markup.escape(`Update ${name} to ${version}`), pen.style));
  groups.set(title, [...(groups.get(title) ?? []), ...entries]);
}

/** A person whom the file has thanked before keeps that line, which may have a handle that Git does not know. */
function addContributors(groups: Groups, names: readonly string[], grouping: Grouping, { markup, style }: Pen): void {
  const earlier = grouping.era
    .flatMap(({ blocks }) => blocks)
    .filter(({ kind, title = '' }) => kind === 'entry' && meaningOf(title) === 'contributors')
    .flatMap(({ lines }) => lines);
  const entries = names.map((name) => {
    const entry = listItem(
      markup.line(name, () => []),
      style,
    );
    return earlier.find((line) => line.startsWith(entry) && /^ \W*@/.test(line.slice(entry.length))) ?? entry;
  });
  if (entries.length > 0) groups.set(titleFor('contributors', 'Contributors', grouping), entries);
}

/** Whether the file is in the look that notes have by default, which then needs no copying. */
function isOwn({ sequences, era }: Grouping, { bullet, layouts }: EntryStyle, { rules }: NotesSource): boolean {
  const isOwnTitle = (title: string): boolean =>
    [...rules.titles.values()].includes(title) ||
    /^(?:(?:Breaking|Minor|Patch) changes|Updated dependencies|Contributors)$/.test(title);
  const [newest = []] = sequences;
  const isOwnLayout = Object.values(layouts).every((layout = '<hash>)') => layout.endsWith('<hash>)'));
  const isSpacedAlike = era[0]?.blocks.every(({ kind, gap }) => kind === 'entry' || gap === 1) ?? true;
  const titles = sequences.slice(0, 10).flat();
  const isOwnVocabulary = titles.includes('Bug fixes')
    ? newest.some(isOwnTitle)
    : titles.length > 0 && titles.every(isOwnTitle);
  return bullet === '- ' && isOwnLayout && isSpacedAlike && isOwnVocabulary;
}
