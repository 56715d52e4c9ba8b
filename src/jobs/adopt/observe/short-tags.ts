import { tagFamilies } from '../../../core/version/families.js';
import { isStable, lengthened, shortened } from '../../../core/version/tag-format.js';
import type { Family, SeenTag } from './observed.js';

type Reached = Omit<Family['tags'][0], 'version'>;

const TWO_NUMBERS = /^(.*?)(?<![\d.])(\d+\.\d+)(?![\d.])/;

/** The families of these tags. One whose last minor release was tagged as `v2.3` has such tags in it too. */
export function familiesOf(tags: readonly Reached[]): Family[] {
  const full = tagFamilies(tags);
  const [names, commits] = [new Set(tags.map(({ name }) => name)), new Map<string, Set<string>>()];
  for (const { format, tags: own } of full) commits.set(prefixOf(format), new Set(own.map(({ commit }) => commit)));
  const written = new Map<string, string>();
  const read = tags.map((tag) => {
    const [, prefix] = TWO_NUMBERS.exec(tag.name) ?? [];
    if (prefix === undefined) return tag;
    const name = prefix + lengthened(tag.name.slice(prefix.length));
    // A tag that stands on a release only follows it.
    if (names.has(name) || commits.get(prefix)?.has(tag.commit)) return tag;
    written.set(name, tag.name);
    return { ...tag, name };
  });
  if (written.size === 0) return full;

  const short = tagFamilies(read).flatMap((family): Family[] => {
    const [prefix, [first, ...others]] = [prefixOf(family.format), family.tags];
    const lastMinor = family.tags.find((tag) => isStable(tag) && tag.version.patch === 0);
    // A tag such as python-3.12 is no release.
    if (!written.has(lastMinor?.name ?? '') || (family.label && !commits.has(prefix))) return [];
    const asWritten = (tag: typeof first): typeof first => ({ ...tag, name: written.get(tag.name) ?? tag.name });
    return [{ ...family, format: `${prefix}{short}`, tags: [asWritten(first), ...others.map(asWritten)] }];
  });
  const rest = full.filter(({ format }) => !short.some((family) => prefixOf(family.format) === prefixOf(format)));
  return [...short, ...rest].sort((a, b) => b.time - a.time);
}

export function hasShortTags({ format }: Pick<SeenTag, 'format'>): boolean {
  return format.endsWith('{short}');
}

/** A release's version as its project writes it. */
export function writtenVersion(tag: SeenTag): string {
  return hasShortTags(tag) ? shortened(tag.version.version) : tag.version.version;
}

function prefixOf(format: string): string {
  return format.slice(0, format.lastIndexOf('{'));
}
