import type { Config } from '../../../core/settings/config.js';
import { isNextTo } from '../../../core/version/arithmetic.js';
import { followLinks, type Package } from '../../../core/version/package.js';
import { isStable, tagFormatOf, versionOfTag } from '../../../core/version/tag-format.js';
import type { SeenRelease } from '../observe/observed.js';

export type Group = NonNullable<Config['groups']>[number];

interface Series {
  readonly name: string;
  /** Its last releases, newest first. Two packages have the same key where one release gave them the same version. */
  readonly keys: readonly string[];
  /** Those of them for which it skipped versions. */
  readonly leaps: readonly string[];
}

const RECENT = 3;

/**
 * The packages that may share a version: those whose last releases were the same, and those of which one skipped
 * versions to join the others. Either may be chance, so a group still has to explain a release.
 */
export function possibleGroups(
  releases: readonly SeenRelease[],
  packages: readonly Package[],
  config: Config,
): Group[] {
  if (config.versioning !== 'independent' || config.groups) return [];
  const all = packages.map((item): Series => {
    const format = tagFormatOf(config, item);
    const made = releases.flatMap(({ tags }, age) =>
      tags
        .filter((tag) => isStable(tag) && versionOfTag(format, tag.name))
        .map((tag) => ({ key: `${age} ${tag.version.version}`, tag })),
    );
    const last = made.slice(0, RECENT);
    const leaps = last.filter(({ tag: { previous, version } }) => previous && !isNextTo(previous, version.version));
    return { name: item.name ?? '', keys: last.map(({ key }) => key), leaps: leaps.map(({ key }) => key) };
  });
  const isAlike = (a: Series, b: Series): boolean =>
    a.keys.length > 1 && a.keys.length === b.keys.length && a.keys.every((key, age) => key === b.keys[age]);
  const joined = (a: Series, b: Series): boolean => a.leaps.some((key) => b.keys.includes(key));
  const linked = setsOf(all, (a, b) => joined(a, b) || joined(b, a));
  return [
    ...setsOf(all, isAlike).map((names) => ({ packages: names, versioning: 'fixed' as const })),
    ...linked.map((names) => ({ packages: names, versioning: 'linked' as const })),
  ];
}

/** The names of each two or more that are tied to one another. */
function setsOf(all: readonly Series[], isTied: (a: Series, b: Series) => boolean): string[][] {
  const sets: Series[][] = [];
  for (const item of all) if (!sets.some((set) => set.includes(item))) sets.push(followLinks(all, [item], isTied));
  return sets.filter((set) => set.length > 1).map((set) => set.map(({ name }) => name));
}
