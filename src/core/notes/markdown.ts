import { blockMarkdown, escapeText, lineMarkdown, link } from './escape.js';
import type { Note } from './note.js';
import type { ReferenceFinder } from './references.js';
import type { NotesRules, NotesSubject, ReleaseNotes } from './release-notes.js';

/** A release's notes, written out for each of their uses. */
export interface WrittenNotes {
  /** What `changelog` prints. */
  readonly text: string;
  /** For the changelog: under a heading that names the version. */
  readonly section: string;
  /** For the tag's message and the forge, which name the version themselves. */
  readonly body: string;
}

/** What notes were written from, so that a changelog can have them in its own look. */
export interface NotesSource {
  readonly subject: NotesSubject;
  readonly rules: NotesRules;
  /** Whether the package shares its version with others. */
  readonly isShared: boolean;
}

export function writeMarkdown(release: ReleaseNotes, find: ReferenceFinder): WrittenNotes {
  const { compareUrl, previousTag } = release;
  const lists = listsOf(release, find);
  const section = paragraphs([headingOf(release), lists]);
  const comparison = compareUrl && previousTag ? link(`All changes since ${previousTag}`, compareUrl) : '';
  return { text: section, section, body: paragraphs([lists, comparison]) };
}

export function listsOf({ groups, dependencies, contributors }: ReleaseNotes, find: ReferenceFinder): string {
  return paragraphs([
    ...groups.map(({ title, notes }) => list(title, notes, (note) => noteMarkdown(note, find))),
    list('Updated dependencies', dependencies, ({ name, version }) => escapeText(`${name} ${version}`)),
    list('Contributors', contributors, (name) => lineMarkdown(name, () => [])),
  ]);
}

export function headingOf({ title, date, compareUrl }: ReleaseNotes): string {
  return `## ${link(title, compareUrl)}${date ? ` (${date})` : ''}`;
}

/** A note as an item of a list, without the dash. */
export function noteMarkdown(note: Note, find: ReferenceFinder): string {
  const { scope, subject, breaks, commits } = note;
  const links = referenceLinks(note, find).concat(commits.map(({ shortHash, url }) => link(shortHash, url)));
  if (note.markdown !== undefined)
    return withFirstLine(note.markdown, (first) => `${first} (${links.join(', ')})`).replace(/\n(?=[^\n])/g, '\n  ');
  const line = `${scope ? `**${escapeText(scope)}:** ` : ''}${lineMarkdown(subject, find)} (${links.join(', ')})`;
  if (breaks.length === 0) return line;
  return paragraphs([line, ...breaks.map((text) => blockMarkdown(text, find))]).replace(/\n(?=[^\n])/g, '\n  ');
}

/** Markdown whose first line is put in an entry's frame. A line that starts a block has to stay alone, and goes below. */
export function withFirstLine(markdown: string, frame: (line: string) => string): string {
  if (/^(?:```|~~~|\||#+ )/.test(markdown)) return `${frame('').trim()}\n\n${markdown}`;
  return markdown.replace(/^.*/, (line) => frame(line.trimEnd()));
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

/** An empty line follows an item of several paragraphs, as Prettier has it. */
function list<Item>(title: string, items: readonly Item[], write: (item: Item) => string): string {
  const written = items.map(write).map((text) => `- ${text}${text.includes('\n') ? '\n' : ''}`);
  return items.length === 0 ? '' : `### ${title}\n\n${written.join('\n').trimEnd()}`;
}

/** Writes a release's notes as the project wants them. */
export type NotesWriter = (subject: NotesSubject) => WrittenNotes & {
  readonly data: ReleaseNotes;
  /** Undefined where a template decides the look. */
  readonly source?: NotesSource;
};
