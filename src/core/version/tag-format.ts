import type SemVer from 'semver/classes/semver.js';
import parse from 'semver/functions/parse.js';
import type { Config } from '../settings/config.js';
import type { Tag } from './history.js';
import type { Package } from './package.js';

export interface VersionTag extends Tag {
  readonly version: SemVer;
}

/** What stands around the version in a tag's name. */
interface Spelling {
  readonly prefix: string;
  readonly suffix: string;
}

/** The spellings that count. The first is that of a first release. */
export type TagFormat = readonly [Spelling, ...Spelling[]];

// A command reads the same tags several times, and packages share many of their versions.
const parsed = new Map<string, SemVer | undefined>();

export function tagFormatOf({ tagFormat }: Pick<Config, 'tagFormat'>, { name }: Pick<Package, 'name'> = {}): TagFormat {
  const spell = (format: string): Spelling => {
    const [prefix = '', suffix = ''] = format.split('{version}').map((part) => part.split('{name}').join(name ?? ''));
    return { prefix, suffix };
  };
  if (tagFormat) return [spell(tagFormat)];
  return name === undefined ? [spell('v{version}'), spell('{version}')] : [spell('{name}@{version}')];
}

/** The version in a tag's name, or undefined where the name is of another format. */
export function versionOfTag(format: TagFormat, name: string): SemVer | undefined {
  for (const spelling of format) {
    const version = versionIn(spelling, name);
    if (version) return version;
  }
  return undefined;
}

/** The tags that are of the format, highest first. */
export function versionTags(format: TagFormat, tags: readonly Tag[]): VersionTag[] {
  const found: VersionTag[] = [];
  for (const { name, commit } of tags) {
    const version = versionOfTag(format, name);
    if (version) found.push({ name, commit, version });
  }
  // Of v1.2.3 and 1.2.3, the first spelling wins.
  const isUsual = ({ name }: Tag): number => Number(name.startsWith(format[0].prefix));
  return found.sort((a, b) => compareVersions(b.version, a.version) || isUsual(b) - isUsual(a));
}

/** The numbers nearly always settle it, and semver's own comparison is slow on thousands of tags. */
function compareVersions(a: SemVer, b: SemVer): number {
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch || a.compare(b);
}

/** The tag for `version`, spelt like the tag named `like`. */
export function tagName(format: TagFormat, version: string, like = ''): string {
  const { prefix, suffix } = format.find((spelling) => versionIn(spelling, like)) ?? format[0];
  return `${prefix}${version}${suffix}`;
}

export function channelOf(tag: VersionTag): string | undefined {
  return isStable(tag) ? undefined : String(tag.version.prerelease[0]);
}

export function isStable({ version }: Pick<VersionTag, 'version'>): boolean {
  return version.prerelease.length === 0;
}

function versionIn({ prefix, suffix }: Spelling, name: string): SemVer | undefined {
  if (!name.startsWith(prefix) || !name.endsWith(suffix)) return undefined;
  const text = name.slice(prefix.length, name.length - suffix.length);
  // semver would also take a leading "v".
  if (!parsed.has(text)) parsed.set(text, (/^\d+\.\d+\.\d/.test(text) && parse(text)) || undefined);
  return parsed.get(text);
}
