import type SemVer from 'semver/classes/semver.js';
import parse from 'semver/functions/parse.js';
import type { Config } from '../settings/config.js';
import { groupBy } from '../text/group-by.js';
import { remembered } from '../text/remembered.js';
import { fromPep440, toPep440 } from './formats/pep440.js';
import type { Tag } from './history.js';
import type { Package } from './package.js';

export interface VersionTag extends Tag {
  readonly version: SemVer;
}

/** What stands around the version in a tag's name. */
interface Spelling {
  readonly prefix: string;
  readonly suffix: string;
  /** Whether pre-releases are written as Python does. They are read either way. */
  readonly pep440?: boolean;
  /** Whether a patch of 0 is left out, as in v2.3. It is read either way. */
  readonly short?: boolean;
  /** Of a name that the package no longer has: read, and never written. */
  readonly former?: boolean;
}

/** The spellings that count. The first is that of a first release. */
export type TagFormat = readonly [Spelling, ...Spelling[]];

/** What a package's tags are named after. */
export type Named = Partial<Pick<Package, 'name' | 'folder'>>;

/** What a format may call a package. */
export const NAMES_OF_PACKAGE = ['{name}', '{unscoped}', '{folder}', '{basename}'];
export const OF_PACKAGE = /\{(?:name|unscoped|folder|basename)\}/;

export function tagFormatOf(
  config: Pick<Config, 'tagFormat'>,
  item: Named & Pick<Package, 'tagFormat' | 'formerly'> = {},
): TagFormat {
  const format = item.tagFormat ?? config.tagFormat ?? (item.name === undefined ? undefined : '{name}@{version}');
  if (!format) return [spell('v{version}', item), spell('{version}', item)];
  const own = spell(format, item);
  return item.formerly ? [own, { ...spell(item.formerly.tagFormat ?? format, item.formerly), former: true }] : [own];
}

function spell(format: string, item: Named): Spelling {
  const [prefix = '', suffix = ''] = format.split(/\{(?:version|pep440|short)\}/).map((part) => withNames(part, item));
  return { prefix, suffix, pep440: format.includes('{pep440}'), short: format.includes('{short}') };
}

/** Fills in what a format says of the package. The root has no folder, so the separator after it goes too. */
export function withNames(format: string, { name = '', folder = '' }: Named): string {
  const parts = { name, folder, unscoped: name.replace(/^@[^/]*\//, ''), basename: folder.replace(/.*\//, '') };
  return format.replace(/\{(name|unscoped|folder|basename)\}([-/@_]?)/g, (_, key: keyof typeof parts, separator) =>
    parts[key] ? parts[key] + separator : '',
  );
}

/** Whether the packages are released in lockstep, under one tag for them all. */
export function sharesOneTag({ packages, versioning, tagFormat }: Config): boolean {
  return packages !== undefined && versioning !== 'independent' && !OF_PACKAGE.test(tagFormat ?? '{name}');
}

/** The version in a tag's name, or undefined where the name is of another format. */
export function versionOfTag(format: TagFormat, name: string): SemVer | undefined {
  for (const spelling of format) {
    const version = versionIn(spelling, name);
    if (version) return version;
  }
  return undefined;
}

/** The tags that are of the format, highest first. It freezes `tags`, as the answer is kept. */
export function versionTags(format: TagFormat, tags: readonly Tag[]): readonly VersionTag[] {
  const { byFormat, byStart } = indexOf(Object.freeze(tags));
  const [key, [{ prefix }, other]] = [JSON.stringify(format), format];
  const found = byFormat.get(key) ?? sortTags(format, other ? tags : (byStart(prefix.length).get(prefix) ?? []));
  byFormat.set(key, found);
  return found;
}

/** A release asks several times about each package, and there may be hundreds of packages and thousands of tags. */
const indexOf = remembered(
  (tags: readonly Tag[]) => ({
    byFormat: new Map<string, VersionTag[]>(),
    byStart: remembered((length: number) => groupBy(tags, ({ name }) => name.slice(0, length))),
  }),
  new WeakMap(),
);

function sortTags(format: TagFormat, tags: readonly Tag[]): VersionTag[] {
  const found: VersionTag[] = [];
  for (const { name, commit, isHeld } of tags) {
    const version = versionOfTag(format, name);
    if (version) found.push(isHeld ? { name, commit, version, isHeld } : { name, commit, version });
  }
  // Of v1.2.3 and 1.2.3, the first spelling wins.
  const isUsual = ({ name }: Tag): number => Number(name.startsWith(format[0].prefix));
  return found.sort((a, b) => compareVersions(b.version, a.version) || isUsual(b) - isUsual(a));
}

/** The tags that are of none of the formats. */
export function unclaimedTags<Of extends Tag>(formats: readonly TagFormat[], tags: readonly Of[]): Of[] {
  const found = formats.map((format) => versionTags(format, tags));
  if (found.some(({ length }) => length === tags.length)) return [];
  const claimed = new Set(found.flat().map(({ name }) => name));
  return tags.filter(({ name }) => !claimed.has(name));
}

/** The numbers nearly always settle it, and semver's own comparison is slow on thousands of tags. */
export function compareVersions(a: SemVer, b: SemVer): number {
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch || a.compare(b);
}

/** The tag for `version`, spelt like the tag named `like`. A pre-release is spelt like the highest of `earlier`. */
export function tagName(format: TagFormat, version: string, like = '', earlier: readonly VersionTag[] = []): string {
  const { prefix, suffix, pep440, short } = format.find((item) => !item.former && versionIn(item, like)) ?? format[0];
  const lastPre = earlier.find((tag) => !isStable(tag));
  const python = pep440 || (lastPre && isPep440(lastPre)) ? toPep440(version) : undefined;
  // Python has no word for most channels, and such a tag would not be read as the version that it stands for.
  const written = python && fromPep440(python) === version ? python : version;
  return `${prefix}${short ? shortened(written) : written}${suffix}`;
}

/** 2.3.0 as 2.3. Any other patch stays. */
export function shortened(version: string): string {
  return version.replace(/^(\d+\.\d+)\.0(?!\d)/, '$1');
}

/** 2.3 as 2.3.0, and 2.3rc1 as 2.3.0rc1. */
export function lengthened(version: string): string {
  return version.replace(/^\d+\.\d+(?!\.?\d)/, '$&.0');
}

/** Whether a pre-release's tag has Python's spelling, as in v1.2.0rc1. */
export function isPep440({ name, version }: VersionTag): boolean {
  return !name.includes(`-${version.prerelease.join('.')}`);
}

export function channelOf(tag: VersionTag): string | undefined {
  return isStable(tag) ? undefined : (paddedParts(tag)?.[1] ?? String(tag.version.prerelease[0]));
}

/** The number of a pre-release on its channel, or 0. */
export function numberOf(tag: VersionTag): number {
  return Number(paddedParts(tag)?.[2] ?? tag.version.prerelease[1]) || 0;
}

/** `beta.2`, or `beta0002` on a channel whose highest tag is padded so, which `beta.2` would sort below. */
export function preReleaseOf(channel: string, number: number, earlier: readonly VersionTag[]): string {
  const last = earlier.find((tag) => channelOf(tag) === channel);
  return last && paddedParts(last) && number < 1000
    ? channel + String(number).padStart(4, '0')
    : `${channel}.${number}`;
}

/** GitVersion 5's spelling for NuGet has no dot, and four digits. */
function paddedParts({ version: { prerelease } }: VersionTag): RegExpExecArray | null {
  return prerelease.length === 1 ? /^(.*[a-z].*)(0\d{3})$/i.exec(String(prerelease[0])) : null;
}

export function isStable({ version }: Pick<VersionTag, 'version'>): boolean {
  return version.prerelease.length === 0;
}

/** A version as it may stand in a tag. A command reads the same tags several times, and packages share many versions. */
export const parseVersion: (text: string) => SemVer | undefined = remembered(
  // semver would also take a leading "v".
  (text) => (/^\d+\.\d+\.\d/.test(text) && parse(fromPep440(text) ?? text)) || undefined,
);

function versionIn({ prefix, suffix, short }: Spelling, name: string): SemVer | undefined {
  if (!name.startsWith(prefix) || !name.endsWith(suffix)) return undefined;
  const written = name.slice(prefix.length, name.length - suffix.length);
  return parseVersion(short ? lengthened(written) : written);
}
