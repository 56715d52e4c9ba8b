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

/** By its heading's words or link. What its entries mention may be a dependency's release. */
export function isOfPackage(text: string, { heading }: Section, release: Release): boolean {
  const link = new RegExp(String.raw`(?:\.\.|/tags?/)${literalPattern(release.tag)}`);
  return namesPackage(heading.text, release) || link.test(text.slice(heading.start, heading.end));
}

/** The package's own sections come first, so that a new heading is not copied from another package's. */
export function ownFirst(sections: readonly Section[], release: Release): Section[] {
  const isOwn = ({ heading }: Section): number => Number(namesPackage(heading.text, release));
  return sections.toSorted((a, b) => isOwn(b) - isOwn(a));
}

/** Where a section's heading names another package, or none, the tag takes the place of that name and the version. */
export function namingPackage(section: string, markup: Markup, release: Release): string {
  const [heading] = markup.findHeadings(section);
  if (!heading || namesPackage(heading.text, release)) return section;
  const before = section.slice(heading.start, heading.end).trimEnd();
  const label = new RegExp(
    String.raw`(?<![^\s[\x60*])(?:[@\w][\w@/.-]*(?:[@/-]|:? ))?v?${literalPattern(spellingOf(release))}`,
  );
  const after = before.replace(label, () => release.tag);
  return section.replace(before, () => withAdornments(before, after));
}

/** Whether a heading has the name that the release's tag has, as `jar` in `jar-v1.2.0` or `@shop/jar@1.2.0`. */
function namesPackage(heading: string, release: Release): boolean {
  const [prefix = ''] = release.tag.split(spellingOf(release));
  const whole = literalPattern(prefix.replace(/(?:^|[-@/_])v?$/, ''));
  if (whole === '') return /^v?\d/.test(heading);
  // The heading may lack the tag's scope or folder, or have a scope that the tag lacks, but not have another.
  const name = whole.includes('/') ? `${whole}|${whole.replace(/.*\//, '')}` : String.raw`(?:@[\w.-]+/)?${whole}`;
  return new RegExp(String.raw`(?<![\w@/.-])(?:${name})(?:[-@/_]|:? )?v?\d+\.\d`).test(heading);
}
