import { blockMarkdown, escapeText, lineMarkdown, link } from './escape.js';
import type { Note } from './note.js';
import type { ReferenceFinder } from './references.js';
import type { NotesSubject, ReleaseNotes } from './release-notes.js';

/** A release's notes, written out for each of their uses. */
export interface WrittenNotes {
  /** What `changelog` prints. */
  readonly text: string;
  /** For the changelog: under a heading that names the version. */
  readonly section: string;
  /** For the tag's message and the forge, which name the version themselves. */
  readonly body: string;
}

export function writeMarkdown(release: ReleaseNotes, find: ReferenceFinder): WrittenNotes {
  const { groups, dependencies, contributors, compareUrl, previousTag } = release;
  const lists = [
    ...groups.map(({ title, notes }) => list(title, notes, (note) => noteMarkdown(note, find))),
    list('Updated dependencies', dependencies, ({ name, version }) => escapeText(`${name} ${version}`)),
    list('Contributors', contributors, (name) => lineMarkdown(name, () => [])),
  ];
  const section = paragraphs([headingOf(release), ...lists]);
  const comparison = compareUrl && previousTag ? link(`All changes since ${previousTag}`, compareUrl) : '';
  return { text: section, section, body: paragraphs([...lists, comparison]) };
}

export function headingOf({ title, date, compareUrl }: ReleaseNotes): string {
  return `## ${link(title, compareUrl)}${date ? ` (${date})` : ''}`;
}

/** A note as an item of a list, without the dash. */
export function noteMarkdown(note: Note, find: ReferenceFinder): string {
  const { scope, subject, breaks, commits } = note;
  const links = referenceLinks(note, find).concat(commits.map(({ shortHash, url }) => link(shortHash, url)));
  const line = `${scope ? `**${escapeText(scope)}:** ` : ''}${lineMarkdown(subject, find)} (${links.join(', ')})`;
  if (breaks.length === 0) return line;
  return paragraphs([line, ...breaks.map((text) => blockMarkdown(text, find))]).replace(/\n(?=[^\n])/g, '\n  ');
}

/** Each once, and none that the subject already has. */
function referenceLinks({ subject, pullRequest, references }: Note, find: ReferenceFinder): string[] {
  const named = pullRequest ? [pullRequest, ...references] : references;
  if (named.length === 0) return [];
  const shown = new Set(find(subject).map(({ text }) => text));
  return named.filter(({ text }) => !shown.has(text) && shown.add(text)).map(({ text, url }) => link(text, url));
}

export function paragraphs(texts: readonly string[]): string {
  return texts.filter(Boolean).join('\n\n');
}

function list<Item>(title: string, items: readonly Item[], write: (item: Item) => string): string {
  return items.length === 0 ? '' : `### ${title}\n\n${items.map((item) => `- ${write(item)}`).join('\n')}`;
}

/** Writes a release's notes as the project wants them. */
export type NotesWriter = (subject: NotesSubject) => WrittenNotes & { readonly data: ReleaseNotes };
