import { markupOf } from '../../../core/changelog/markup.js';
import { findSections } from '../../../core/changelog/sections.js';
import { commonest } from '../../../core/changelog/vote.js';
import type { Package } from '../../../core/version/package.js';
import { isChangelog, type SeenRelease } from '../observe/observed.js';
import { writtenVersion } from '../observe/short-tags.js';
import type { Track } from './version-lines.js';

/** What tells of the changelogs of all packages. Paths are from the root. */
export interface ChangelogSigns {
  readonly holderOf: (path: string) => Package | undefined;
  /** Of any package, newest first. */
  readonly releases: readonly SeenRelease[];
  /** A file's text, if there is such a file. */
  readonly today: (path: string) => string | undefined;
  readonly atLastRelease: (path: string) => string | undefined;
}

const RECENT = 4;

/** Which changelog do a package's releases write? False for none, and undefined where the `usual` one will do. */
export function inferChangelog(
  { package: item, releases: all }: Track,
  usual: string | undefined,
  { holderOf, releases, today, atLastRelease }: ChangelogSigns,
): string | false | undefined {
  const recent = all.slice(0, RECENT);
  const [last] = recent;
  if (!last) return undefined;
  const isNear = (path: string): boolean => (holderOf(path) ?? item) === item;
  // A file that a release changes, and that does not name the version, is kept by hand for some other purpose.
  const notedBy = recent.map(({ release, tag }) =>
    release.changed
      .map(({ path }) => path)
      .filter((path) => isNear(path) && isChangelog(path) && today(path)?.includes(writtenVersion(tag))),
  );
  const written = [
    ...notedBy.slice(0, 2).flat(),
    ...notedBy
      .slice(2)
      .flat()
      .filter((path) => path === usual),
  ];
  const own = written.filter((path) => holderOf(path)).sort((a, b) => depthOf(a) - depthOf(b));
  if (usual !== undefined && own.includes(usual)) return undefined;

  // A project's main package may keep its changelog in the root. Then it changes with that package, and only then.
  const since = releases.slice(0, releases.indexOf(recent.at(-1)?.release ?? last.release) + 1);
  const isTied = (path: string): boolean =>
    since.every(
      (release) =>
        release.changed.some((file) => file.path === path) === recent.some((made) => made.release === release),
    );
  const found = commonest(own) ?? written.find(isTied);
  if (found) return found === usual ? undefined : found;

  const isTelling = recent.length > 1 || (last.release.own.length > 0 && last.release.edits.length > 0);
  if (!isTelling || usual === undefined || today(usual) === undefined) return undefined;
  const text = atLastRelease(usual);
  if (text === undefined) return undefined;
  // The file may be written ahead of the release. An old entry may also name that version, as a dependency's.
  const sections = findSections(text, markupOf(usual, text));
  return sections.some(({ version }) => version?.includes(writtenVersion(last.tag))) ? undefined : false;
}

function depthOf(path: string): number {
  return path.split('/').length;
}
