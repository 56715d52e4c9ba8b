import { Liquid } from 'liquidjs';
import { causeOf } from '../errors/error.js';
import { brokenTemplate } from '../errors/notes.js';
import { blockMarkdown, lineMarkdown } from './escape.js';
import { findHeadings, namesVersion } from './headings.js';
import { headingOf, noteMarkdown, paragraphs, type WrittenNotes } from './markdown.js';
import type { Note } from './note.js';
import type { ReferenceFinder } from './references.js';
import type { ReleaseNotes } from './release-notes.js';

export interface Template {
  /** What errors call it. */
  readonly file: string;
  readonly source: string;
}

/** Prepares a user's Liquid template, which is then filled in once for each release. */
export function templateWriter(
  { file, source }: Template,
  find: ReferenceFinder,
): (release: ReleaseNotes) => WrittenNotes {
  const attempt = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw brokenTemplate(file, causeOf(error));
    }
  };
  // A misspelt name is an error and not a gap in the notes. With `templates` given, `include` reads no file.
  const liquid = new Liquid({
    strictVariables: true,
    strictFilters: true,
    templates: {},
    timezoneOffset: 0,
    locale: 'en-US',
  });
  liquid.registerFilter('markdown', (value: unknown) => asMarkdown(value, find));
  const parsed = attempt(() => liquid.parse(source));
  return (release) => {
    const text: string = attempt(() => liquid.renderSync(parsed, release));
    return withHeading(text.replace(/^\s*\n/, '').trimEnd(), release);
  };
}

function asMarkdown(value: unknown, find: ReferenceFinder): string {
  if (typeof value === 'object' && value !== null && 'commits' in value) return noteMarkdown(value as Note, find);
  const text = String(value ?? '');
  return text.includes('\n') ? blockMarkdown(text, find) : lineMarkdown(text, find);
}

/** A template may write the version's heading or leave it out. A changelog needs one, and a tag does not. */
function withHeading(text: string, release: ReleaseNotes): WrittenNotes {
  const [first] = findHeadings(text);
  return first?.start === 0 && release.version && namesVersion(first, release.version)
    ? { text, section: text, body: text.slice(first.end).trim() }
    : { text, section: paragraphs([headingOf(release), text]), body: text };
}
