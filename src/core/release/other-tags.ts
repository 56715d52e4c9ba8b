import type { Workspace } from '../packages/workspace.js';
import { readVersion } from '../stamp/held-version.js';
import { bumped, coreOf, highestVersion, isAbove } from '../version/arithmetic.js';
import { isNamedAfter, type TagFamily } from '../version/families.js';
import type { Tag } from '../version/history.js';
import { NAMES_OF_PACKAGE, type Named, type VersionTag, withNames } from '../version/tag-format.js';

/** What a release would go on from, and the tags of other formats that have been made since. */
export interface Standing {
  /** Undefined where it would start from nothing. */
  readonly last?: VersionTag;
  /** The most recent first. */
  readonly newer: readonly TagFamily[];
  /** The version in its manifest. */
  readonly held?: string;
}

/** The family in which a package of a monorepo has been released since. `isFirst` says that none has a tag yet. */
export function packageSuccessor(
  item: Named,
  { last, newer, held }: Standing,
  isFirst: boolean,
): TagFamily | undefined {
  const wasShared = (family: TagFamily): boolean => !last && !family.label && (held ? has(family, held) : isFirst);
  return newer.find((family) => isNamedAfter(family, item) && isHigher(family, last)) ?? newer.find(wasShared);
}

/**
 * The family in which a repository with one version has been released since. The tags of a chart or a website that is
 * released beside it are none. `names` are the repository's own.
 */
export function repositorySuccessor(
  { last, newer, held }: Standing,
  names: readonly string[],
  workspaces: readonly Workspace[],
): TagFamily | undefined {
  const isOwn = (family: TagFamily): boolean => !family.label || names.some((name) => isNamedAfter(family, { name }));
  const ofWorkspace = (item: Workspace): TagFamily | undefined => newer.find((family) => isNamedAfter(family, item));
  if (!last) {
    const isStray = (family: TagFamily): boolean =>
      held !== undefined && !has(family, held) && family.tags.length === 1 && !isOwn(family);
    return newer.find((family) => !isStray(family)) ?? workspaces.map(ofWorkspace).find(Boolean);
  }
  const current = last.version.version;
  const above = newer.filter((family) => isHigher(family, last));
  const wentOn = above.find((family) => isOwn(family) || (held !== undefined && held !== current && has(family, held)));
  // A manifest that still holds the last version shows that those tags are alive. A Go module at the root has none.
  const vouches = (item: Workspace): boolean =>
    !ofWorkspace(item) && (item.version ?? (item.folder || current)) === current;
  const published = workspaces.filter((item) => !item.private);
  const isSplit = published.length > 1 && published.every(ofWorkspace);
  if (wentOn || (!isSplit && (held === current || workspaces.some(vouches)))) return wentOn;
  const steps = (['patch', 'minor', 'major'] as const).map((bump) => bumped(coreOf(current), bump));
  const continues = ({ tags }: TagFamily): boolean => steps.includes(tags.at(-1)?.version.version ?? '');
  const areMany = newer.length > 1 && new Set(newer.flatMap(({ tags }) => tags.map(({ commit }) => commit))).size > 4;
  return published.map(ofWorkspace).find(Boolean) ?? above.find(continues) ?? (areMany ? newer[0] : undefined);
}

/**
 * The highest of some tags that hold a version which is not semantic, such as `v2.3` or `2.3.0.1`, if it is a later one.
 * `settings` are those that would read it, if any do.
 */
export function looseSuccessor(
  newer: readonly Tag[],
  last?: VersionTag,
): (Tag & { version: string; settings?: object }) | undefined {
  const read = newer.flatMap((tag) => {
    const version = readVersion(/^(?:release[-/])?(v?\d+\.\d.*)/i.exec(tag.name)?.[1] ?? '');
    return version ? { ...tag, version: coreOf(version) } : [];
  });
  // A date is no step from 1.4.0.
  const isNext = (version: string): boolean =>
    !last || (isAbove(version, coreOf(last.version)) && Number.parseInt(version, 10) < last.version.major + 10);
  const top = highestVersion(read.map(({ version }) => version).filter(isNext));
  const found = read.find(({ version }) => version === top);
  const prefix = /^(\D*)(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)$/.exec(found?.name ?? '')?.[1];
  return found && prefix !== undefined ? { ...found, settings: { tagFormat: `${prefix}{short}` } } : found;
}

/** A family's format as one that would serve other packages too: `jar-v{version}` as `{name}-v{version}`. */
export function generalFormat({ format, label }: TagFamily, item: Named): string {
  const word = NAMES_OF_PACKAGE.find((text) => withNames(text, item) === label);
  return label && word ? word + format.slice(label.length) : format;
}

function isHigher({ tags }: TagFamily, last: VersionTag | undefined): boolean {
  return !last || tags[0].version.compare(last.version) > 0;
}

function has({ tags }: TagFamily, version: string): boolean {
  return tags.some((tag) => tag.version.version === version);
}
