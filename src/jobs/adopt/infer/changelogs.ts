import { isWithin } from '../../../core/stamp/paths.js';
import type { Package } from '../../../core/version/package.js';
import { isChangelog, type SeenRelease } from '../observe/observed.js';
import { commonest } from './vote.js';

/** What is known of one package's changelog. Paths are from the root. */
export interface ChangelogSigns {
  /** Its own, newest first. */
  readonly releases: readonly SeenRelease[];
  /** Those that it had no part in. */
  readonly otherReleases: readonly SeenRelease[];
  /** The file that would be written as things are. */
  readonly usual: string | undefined;
  readonly exists: (path: string) => boolean;
  /** Whether a file was there at the last release, without a word of that version. */
  readonly wasPassedBy: (path: string) => boolean;
}

const RECENT = 4;

/** Which changelog do a package's releases write? False for none, and undefined where the usual one will do. */
export function inferChangelog(
  item: Package,
  packages: readonly Package[],
  { releases, otherReleases, usual, exists, wasPassedBy }: ChangelogSigns,
): string | false | undefined {
  const recent = releases.slice(0, RECENT);
  const wrote = (path: string) => (release: SeenRelease) => release.changed.some((file) => file.path === path);
  const written = recent
    .flatMap(({ changed }) => changed.map(({ path }) => path).filter(isChangelog))
    .filter((path) => exists(path) && (recent.slice(0, 2).some(wrote(path)) || path === usual))
    .sort((a, b) => a.split('/').length - b.split('/').length);
  const own = written.filter((path) => holderOf(path, packages) === item);
  // A project's main package may keep its changelog in the root.
  const outside = written.filter(
    (path) => !holderOf(path, packages) && recent.every(wrote(path)) && !otherReleases.some(wrote(path)),
  );
  const found = own.includes(usual ?? '') ? usual : (commonest(own) ?? outside[0]);
  if (found) return found === usual ? undefined : found;
  const isTelling = recent.length > 1 || recent.some((release) => release.own.length > 0 && release.edits.length > 0);
  return usual !== undefined && isTelling && wasPassedBy(usual) ? false : undefined;
}

/** The innermost package whose folder a file is in. */
export function holderOf(path: string, packages: readonly Package[]): Package | undefined {
  return packages
    .filter(({ folder }) => isWithin(folder, path))
    .reduce<Package | undefined>(
      (best, item) => (best && best.folder.length >= item.folder.length ? best : item),
      undefined,
    );
}
