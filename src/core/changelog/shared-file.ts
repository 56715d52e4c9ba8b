import { literalPattern } from '../text/version-pattern.js';
import { withAdornments } from './heading.js';
import type { Markup } from './markup.js';
import { spellingOf } from './particulars.js';
import type { Section } from './sections.js';

/** One package's release, in a changelog that packages with versions of their own all write to. */
interface Release {
  readonly version: string;
  readonly tag: string;
}

/** Whose sections are whose in such a file: by what one package's tags start with, and what the others' do. */
export interface TagPrefixes {
  readonly own: string;
  readonly others: readonly string[];
}

/** Leaves out the sections that are plainly another package's. */
export function withoutOthers(text: string, sections: readonly Section[], { own, others }: TagPrefixes): Section[] {
  return sections.filter(
    (section) => isAbout(text, section, own) || !others.some((other) => isAbout(text, section, other)),
  );
}

export function isOfPackage(text: string, section: Section, release: Release): boolean {
  return isAbout(text, section, prefixOf(release));
}

/** The package's own sections come first, so that a new heading is not copied from another package's. */
export function ownFirst(sections: readonly Section[], release: Release): Section[] {
  const isOwn = ({ heading }: Section): number => Number(namesPackage(heading.text, prefixOf(release)));
  return sections.toSorted((a, b) => isOwn(b) - isOwn(a));
}

/** Where a section's heading names another package, or none, the tag takes the place of that name and the version. */
export function namingPackage(section: string, markup: Markup, release: Release): string {
  const [heading] = markup.findHeadings(section);
  if (!heading || namesPackage(heading.text, prefixOf(release))) return section;
  const before = section.slice(heading.start, heading.end).trimEnd();
  const label = new RegExp(
    String.raw`(?<![^\s[\x60*])(?:[@\w][\w@/.-]*(?:[@/-]|:? ))?v?(?:${literalPattern(release.version)}|${literalPattern(spellingOf(release))})`,
  );
  const after = before.replace(label, () => release.tag);
  return section.replace(before, () => withAdornments(before, after));
}

function prefixOf(release: Release): string {
  return release.tag.split(spellingOf(release))[0] ?? '';
}

/** By its heading's words, or a link above its entries. What those mention may be a dependency's release. */
function isAbout(text: string, { heading, start, end }: Section, prefix: string): boolean {
  const [lead = ''] = text.slice(start, end).split(/\n *[-*+] /, 1);
  const link = new RegExp(String.raw`(?:\.\.|/tags?/)${literalPattern(prefix)}\d+\.\d`);
  return namesPackage(heading.text, prefix) || link.test(lead);
}

/** Whether a heading has the name in a tag's prefix, as `jar` in `jar-v` or `@shop/jar@`. */
function namesPackage(heading: string, prefix: string): boolean {
  const whole = literalPattern(prefix.replace(/(?:^|[-@/_])v?$/, ''));
  if (whole === '') return /^v?\d/.test(heading);
  // The heading may lack the tag's scope or folder, or have a scope that the tag lacks, but not have another.
  const name = whole.includes('/') ? `${whole}|${whole.replace(/.*\//, '')}` : String.raw`(?:@[\w.-]+/)?${whole}`;
  return new RegExp(String.raw`(?<![\w@/.-])(?:${name})(?:[-@/_]|:? )?v?\d+\.\d`).test(heading);
}
