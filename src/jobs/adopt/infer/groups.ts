import type { Config } from '../../../core/settings/config.js';
import { isNextTo } from '../../../core/version/arithmetic.js';
import { followLinks, type Package } from '../../../core/version/package.js';
import { isStable, tagFormatOf, versionOfTag } from '../../../core/version/tag-format.js';
import type { SeenRelease, SeenTag } from '../observe/observed.js';

export type Group = NonNullable<Config['groups']>[number];

interface Series {
  readonly name: string;
  /** Newest first. Two packages have the same `key` where one release gave them the same version. */
  readonly made: readonly { readonly key: string; readonly tag: SeenTag }[];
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
    return { name: item.name ?? '', made: made.slice(0, RECENT) };
  });
  const keysOf = ({ made }: Series): string[] => made.map(({ key }) => key);
  const isAlike = (a: Series, b: Series): boolean => a.made.length > 1 && keysOf(a).join() === keysOf(b).join();
  const joined = (a: Series, b: Series): boolean =>
    a.made.some(
      ({ key, tag: { previous, version } }) =>
        previous && !isNextTo(previous, version.version) && keysOf(b).includes(key),
    );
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
