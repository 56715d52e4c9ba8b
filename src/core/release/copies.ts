import type { ChangelogSection } from '../changelog/insert.js';
import { markupOf } from '../changelog/markup.js';
import type { FileEdit } from '../stamp/edit.js';
import { decodeText } from '../text/encoding.js';
import { changelogPaths, type Package } from '../version/package.js';
import { type ChangelogFacts, planChangelog, tagPrefixesOf } from './changelog.js';
import { type Changelog, sectionOf } from './written-section.js';

/**
 * The edits that add a release to the copies of a package's changelog, each in its own look. Notes that the changelog
 * has already were written by hand, and are copied as they are.
 */
export function planCopies(
  facts: ChangelogFacts,
  item: Package,
  notes: ChangelogSection,
  choices: { readonly create: boolean },
): { edits: FileEdit[]; warnings: string[] } {
  const [path, ...copies] = changelogPaths(facts.config, item);
  const planned = { edits: [] as FileEdit[], warnings: [] as string[] };
  if (path === undefined || copies.length === 0) return planned;
  const read = (path: string): Changelog => ({
    path,
    text: decodeText(facts.files.read(path) ?? Buffer.alloc(0)).text,
  });
  const original = { ...read(path), prefixes: tagPrefixesOf(facts, item) };
  const written = sectionOf(original, notes.version);
  const section = written && original.text.slice(written.start, written.end).replaceAll('\r\n', '\n').trimEnd();
  const copied = section ? { ...notes, section, source: undefined } : notes;
  for (const copy of copies) {
    const edit = planChangelog(facts, { ...item, changelog: `/${copy}` }, copied, choices);
    if (!edit) continue;
    if (section && !hasSameMarkup(original, read(copy))) planned.warnings.push(uncopiedWarning(copy, path));
    else planned.edits.push(edit);
  }
  return planned;
}

export function hasSameMarkup(a: Changelog, b: Changelog): boolean {
  return markupOf(a.path, a.text).name === markupOf(b.path, b.text).name;
}

export function uncopiedWarning(copy: string, original: string): string {
  return `${copy} is in another markup than ${original}, so it does not get the notes that you wrote. Copy them by hand.`;
}
