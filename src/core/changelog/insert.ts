import { namesVersion } from '../notes/headings.js';
import type { NotesSource } from '../notes/markdown.js';
import type { ReleaseNotes } from '../notes/release-notes.js';
import { lineEndOf } from '../text/encoding.js';
import { splice } from '../text/splice.js';
import { type Example, RULE, readExample } from './blocks.js';
import { linkEdits } from './link-edits.js';
import { type Markup, markupOf } from './markup.js';
import { spellingOf } from './particulars.js';
import { findDefinitions } from './reference-forms.js';
import { followerLine, sectionLike } from './section.js';
import {
  endOfProse,
  findSections,
  isOldestFirst,
  type Section,
  withoutFormerLife,
  withoutStaleTop,
} from './sections.js';
import { isOfPackage, namingPackage, ownFirst } from './shared-file.js';

/** A release's part of a changelog. */
export interface ChangelogSection {
  readonly version: string;
  /** In Markdown, for a file that has no look of its own. */
  readonly section: string;
  /** What the section is written from in the file's look. Without them it goes in as it is. */
  readonly data?: ReleaseNotes;
  readonly source?: NotesSource;
  /** Whether packages with versions of their own write to the file, so that only the tag tells their sections apart. */
  readonly isShared?: boolean;
}

const MOST_EXAMPLES = 100;
const LONGEST_HEADING = 600;
const FIRST_RST: Example = { version: '0.0.0', heading: `0.0.0 (2000-01-01)\n${'-'.repeat(18)}`, blocks: [] };

export function newChangelog(path: string): string {
  return markupOf(path, '').name === 'rst' ? 'Changelog\n=========\n' : '# Changelog\n';
}

/**
 * Puts a section above the newest release, and so below any title, introduction and Unreleased notes. A changelog that
 * has the version already stays as it is. One that has no release yet takes the look of its `neighbour`'s text.
 */
export function insertSection(
  text: string,
  notes: ChangelogSection,
  path = 'CHANGELOG.md',
  neighbour = (): string => '',
): string {
  const markup = markupOf(path, text);
  const sections = findSections(text, markup);
  const { version, data, source } = notes;
  const isPresent = ({ heading, version: written = '' }: Section): boolean =>
    namesVersion(heading, version) || written === spellingOf({ version, tag: data?.tag ?? null });
  const sharing = notes.isShared && data?.tag ? { version, tag: data.tag } : undefined;
  const isWritten = sharing
    ? sections.some((section) => isPresent(section) && isOfPackage(text, section, sharing))
    : withoutFormerLife(sections, data?.previousTag).some(isPresent);
  if (isWritten) return text;

  // The versions of several packages say nothing of which section is older.
  const growsAtEnd = !sharing && isOldestFirst([...sections, { version }]);
  const newestFirst = sharing
    ? ownFirst(sections, sharing)
    : growsAtEnd
      ? sections.toReversed()
      : withoutStaleTop(sections, data?.previousTag);
  const model = sections.length > 0 ? text : neighbour();
  // Notes that go in as they are take only their links from the newest section.
  const count = source ? MOST_EXAMPLES : 1;
  const examples = examplesOf(model, model === text ? newestFirst : findSections(model, markup), markup, count);
  const [newest, ...older] = examples;
  const release = data && { ...data, version };
  const definitions = findDefinitions(model);
  const isCopied = newest && release && source;
  const written = isCopied
    ? sectionLike({ markup, examples: [newest, ...older], definitions }, release, source)
    : asItIs(notes);
  const section = sharing ? namingPackage(written, markup, sharing) : written;
  const gap = (isCopied ? examples.find(({ gapAfter }) => gapAfter !== undefined)?.gapAfter : undefined) ?? 1;

  const position = (growsAtEnd ? undefined : sections[0]?.start) ?? endOfProse(text);
  const [above, below] = [text.slice(0, position), text.slice(position)];
  const inserted = `${gapAfter(above, sections.length > 0 && !growsAtEnd)}${section}\n${below && '\n'.repeat(gap)}`;
  const links = release && newest && model === text ? linkEdits(text, newest, release, definitions) : [];
  const edits = [{ start: position, end: position, text: inserted }, ...links];
  return splice(
    text,
    edits.map((edit) => ({ ...edit, text: edit.text.replaceAll('\n', lineEndOf(text)) })),
  );
}

function asItIs({ section, source }: ChangelogSection): string {
  const isBare = source && !section.includes('\n');
  return [section, ...(isBare ? followerLine(source).map(({ text }) => text) : [])].join('\n\n');
}

function examplesOf(text: string, newestFirst: readonly Section[], markup: Markup, count: number): Example[] {
  const usable = newestFirst.filter(({ heading, version = '' }) => {
    const written = text.slice(heading.start, heading.end);
    return written.length < LONGEST_HEADING && written.includes(version);
  });
  const examples = usable.slice(0, count).map((section) => readExample(text, section));
  return examples.length === 0 && markup.name === 'rst' ? [FIRST_RST] : examples;
}

/** The line ends that it takes to leave an empty line after `text`. A rule or a comment may touch the heading below. */
function gapAfter(text: string, isAboveRelease: boolean): string {
  const tail = text.slice(-80).replace(/\r\n?/g, '\n');
  if (text === '' || tail.endsWith('\n\n')) return '';
  if (!tail.endsWith('\n')) return '\n\n';
  const line = tail.slice(0, -1).split('\n').at(-1) ?? '';
  return isAboveRelease && (line.endsWith('-->') || (RULE.test(line) && line.includes(' '))) ? '' : '\n';
}
