import { namesVersion } from '../notes/headings.js';
import type { NotesSource } from '../notes/markdown.js';
import type { ReleaseNotes } from '../notes/release-notes.js';
import { lineEndOf } from '../text/encoding.js';
import { type Replacement, splice } from '../text/splice.js';
import { type Example, RULE, readExample } from './blocks.js';
import { type Markup, markupOf } from './markup.js';
import { type Particulars, retell, spellingOf } from './particulars.js';
import { findDefinitions } from './reference-forms.js';
import { followerLine, sectionLike } from './section.js';
import { endOfProse, findSections, isOldestFirst, type Section } from './sections.js';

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
  const isOwn = ({ start, end }: Section): boolean =>
    !notes.isShared || text.slice(start, end).includes(data?.tag ?? '');
  if (sections.some((section) => isPresent(section) && isOwn(section))) return text;

  const growsAtEnd = isOldestFirst([...sections, { version }]);
  const model = sections.length > 0 ? text : neighbour();
  const examples = examplesOf(
    model,
    model !== text ? findSections(model, markup) : growsAtEnd ? sections.toReversed() : sections,
    markup,
  );
  const [newest, ...older] = examples;
  const release = data && { ...data, version };
  const definitions = findDefinitions(model);
  const isCopied = newest && release && source;
  const section = isCopied
    ? sectionLike({ markup, examples: [newest, ...older], definitions }, release, source)
    : asItIs(notes);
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

function examplesOf(text: string, newestFirst: readonly Section[], markup: Markup): Example[] {
  const usable = newestFirst.filter(({ heading, version = '' }) => {
    const written = text.slice(heading.start, heading.end);
    return written.length < LONGEST_HEADING && written.includes(version);
  });
  const examples = usable.slice(0, MOST_EXAMPLES).map((section) => readExample(text, section));
  return examples.length === 0 && markup.name === 'rst' ? [FIRST_RST] : examples;
}

/** In Keep a Changelog, the heading's address is at the end of the file, and "Unreleased" compares with the last release. */
function linkEdits(
  text: string,
  newest: Example,
  release: Particulars,
  definitions: ReadonlyMap<string, string>,
): Replacement[] {
  const edits: Replacement[] = [];
  const label = /\[([^[\]]+)\](?![(])/.exec(newest.heading)?.[1] ?? '';
  const model = definitions.get(label);
  const definition = model && retell(model, newest.version, release);
  if (model && definition && definition !== model && !text.includes(definition)) {
    // After its bracket, so that the new section can start at the very same place.
    const start = text.lastIndexOf(model) + 1;
    edits.push({ start, end: start, text: `${definition.slice(1)}\n${model.charAt(0)}` });
  }
  const unreleased = /^(#* ?\[unreleased\](?:: |\()\S{1,300}\/compare\/)(\S{1,200}?)\.{2,3}[a-z]/im.exec(text);
  const [, before = '', from] = unreleased ?? [];
  if (unreleased && release.tag && from === release.previousTag) {
    const start = unreleased.index + before.length;
    edits.push({ start, end: start + from.length, text: release.tag });
  }
  return edits;
}

/** The line ends that it takes to leave an empty line after `text`. A rule or a comment may touch the heading below. */
function gapAfter(text: string, isAboveRelease: boolean): string {
  const tail = text.slice(-80).replace(/\r\n?/g, '\n');
  if (text === '' || tail.endsWith('\n\n')) return '';
  if (!tail.endsWith('\n')) return '\n\n';
  const line = tail.slice(0, -1).split('\n').at(-1) ?? '';
  return isAboveRelease && (line.endsWith('-->') || (RULE.test(line) && line.includes(' '))) ? '' : '\n';
}
