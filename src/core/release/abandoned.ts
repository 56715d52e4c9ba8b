import { markupOf } from '../changelog/markup.js';
import { byNumbers, findSections } from '../changelog/sections.js';
import type { Config } from '../settings/config.js';
import { decodeText } from '../text/encoding.js';
import type { Files } from '../text/files.js';
import type { Tag } from '../version/history.js';
import { changelogPath } from '../version/package.js';
import { compareVersions, isStable, tagFormatOf, versionTags } from '../version/tag-format.js';
import type { DueDecision } from './plan.js';

/** One release may have been forgotten. */
const ENOUGH_RELEASES = 2;
const TOP = 1000;

/**
 * A warning where the last releases did not write a package's changelog, which this one then leaves alone too. A file
 * that has no release in it is a new one, unless it sends its readers to the forge's releases.
 */
export function abandonedChangelog(
  { config, files, tags }: { readonly config: Config; readonly files: Files; readonly tags: () => readonly Tag[] },
  { package: item, base }: DueDecision,
): string | undefined {
  const path = changelogPath(config, item);
  // Under a shared version, many tools write only to the packages that changed.
  if (!path || !base || (config.versioning !== 'independent' && item.folder !== '')) return undefined;
  const { text } = decodeText(files.read(path) ?? Buffer.alloc(0));
  // Further down, an old entry may name that version as a dependency's.
  if (text.slice(0, TOP).includes(base.version.version)) return undefined;
  const sections = findSections(text, markupOf(path, text));
  const versions = sections.flatMap(({ version }) => version ?? []);
  if (versions.length === 0 && (sections.length > 0 || !/\/releases\b/.test(text))) return undefined;
  const missed = versionTags(tagFormatOf(config, item), tags())
    .filter((tag) => isStable(tag) && compareVersions(tag.version, base.version) <= 0)
    .slice(0, ENOUGH_RELEASES)
    .filter((tag) => versions.every((version) => byNumbers(version, tag.version.version) < 0));
  if (missed.length < ENOUGH_RELEASES) return undefined;
  const names = missed.map(({ name }) => name).join(' and ');
  return `${path} is left as it is: ${names} did not write it. To take it up again, release with --changelog. To end this warning, set "changelog.file" to false.`;
}
