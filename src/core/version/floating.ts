import type SemVer from 'semver/classes/semver.js';
import type { Config } from '../settings/config.js';
import type { Tag } from './history.js';
import type { Package } from './package.js';
import { isStable, parseVersion, tagFormatOf, versionOfTag, versionTags, withNames } from './tag-format.js';

/**
 * The floating tags that follow a release. Each marks the highest stable release that it stands for, so a pre-release
 * moves none, and 1.2.4 does not take `v1` from 1.3.0.
 */
export function floatingTagsOf(config: Config, item: Package, version: string, tags: readonly Tag[]): string[] {
  const formats = item.floatingTags ?? config.floatingTags ?? [];
  const released = formats.length > 0 ? parseVersion(version) : undefined;
  if (!released || !isStable({ version: released })) return [];
  const nameAt = (format: string, { major, minor }: SemVer): string =>
    withNames(format.replaceAll('{major}', String(major)).replaceAll('{minor}', String(minor)), item);
  const higher = versionTags(tagFormatOf(config, item), tags).filter(
    (tag) => isStable(tag) && tag.version.compare(released) > 0,
  );
  return formats
    .filter((format) => !higher.some((tag) => nameAt(format, tag.version) === nameAt(format, released)))
    .map((format) => nameAt(format, released));
}

/** A floating tag that would be read as a release, as `v2.3` is under `{short}`. To move it would move that release. */
export function floatingRelease(config: Config, item: Package): string | undefined {
  return (item.floatingTags ?? config.floatingTags)?.find((format) =>
    versionOfTag(tagFormatOf(config, item), withNames(format.replace(/\{(?:major|minor)\}/g, '1'), item)),
  );
}

/** Whether a tag is one of the repository's floating ones. */
export function isFloating({ floatingTags = [] }: Config, name: string): boolean {
  return floatingTags.some((format) => format.replace(/\{(?:major|minor)\}|\d+/g, '0') === name.replace(/\d+/g, '0'));
}
