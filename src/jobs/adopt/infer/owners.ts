import { posix } from 'node:path';
import type { VersionEdit } from '../../../core/release/version-edits.js';
import { folderOf, isWithin } from '../../../core/stamp/paths.js';
import { coreOf, isNextTo } from '../../../core/version/arithmetic.js';
import { isNamedAfter } from '../../../core/version/families.js';
import { type Family, isChangelog, type Observed, releasesOf, type SeenRelease } from '../observe/observed.js';
import { isManifest, type Place } from '../observe/places.js';

/** A family of tags that is still in use, and the folder that it versions. */
export interface Owner {
  readonly family: Family;
  readonly place: Place;
}

const YEAR = 365 * 24 * 3600;
const LONG_AGO = 10;
const ESTABLISHED = 3;
const FIRST = /^(?:0\.0\.\d|0\.1\.0|1\.0\.0)$/;

/** Which tags are alive, and which folder has which? The most recent come first. */
export function inferOwners(observed: Observed, places: readonly Place[]): Owner[] {
  const root = places.find(({ folder }) => folder === '') as Place;
  const plain = observed.families.find(({ label }) => label === '');
  const named = namedOwners(observed, places, root, plain);
  if (!plain) return named;

  const [last] = releasesOf(observed.releases, [plain.format]);
  const moved = places.filter((place) => last && stampedIn(last, place, places));
  const free = places.filter((place) => place !== root && !named.some((owner) => owner.place === place));
  if (named.length > 0 && isGivenUp(plain, { root, named, moved, free }, observed.releases)) return named;
  const place = (moved.length === 1 && moved.find((only) => free.includes(only))) || root;
  return onePerPlace([...named, { family: plain, place }].sort((a, b) => newest(a.family) - newest(b.family)));
}

function namedOwners(observed: Observed, places: readonly Place[], root: Place, plain: Family | undefined): Owner[] {
  const { families, releases } = observed;
  const named = families.flatMap((family): Owner[] => {
    if (family.label === '') return [];
    const place = placeOf(family, places, releases) ?? (takesOver(family, observed) ? root : undefined);
    if (!place) return [];
    const isOver = isLongGone(family, releases) || (plain !== undefined && endedBefore(family, plain));
    return isOver && !(holds(place, family) && place !== root) ? [] : [{ family, place }];
  });
  // A package that has left the workspaces, or was made private, keeps the version of its last tag.
  const hasWorkspaces = named.filter(({ place }) => place.workspace).length * 2 > named.length;
  const isRetired = ({ family, place: { workspace, folder } }: Owner): boolean =>
    (workspace ? workspace.private : hasWorkspaces && folder !== '') && releasesSince(family, releases) >= LONG_AGO;
  return onePerPlace(named.filter((owner) => !isRetired(owner) && !hasLostManifest(owner, releases)));
}

/** An archived package may leave a folder of its name, with a note in it and no version. */
function hasLostManifest({ family, place }: Owner, releases: readonly SeenRelease[]): boolean {
  if (place.folder === '' || place.workspace || place.version) return false;
  const [last] = releasesOf(releases, [family.format]);
  const isItsManifest = ({ path, to }: VersionEdit): boolean =>
    to === family.tags[0].version.version &&
    isManifest(path) &&
    posix.basename(folderOf(path)) === posix.basename(place.folder);
  return last?.edits.some(isItsManifest) ?? false;
}

/** What stands beside the tags that name no package. */
interface Rivals {
  readonly root: Place;
  readonly named: readonly Owner[];
  /** The places that their last release wrote its version to. */
  readonly moved: readonly Place[];
  /** Those, other than the root, that have no tags of their own. */
  readonly free: readonly Place[];
}

/** Whether a project has left its plain tags for those of its packages. */
function isGivenUp(plain: Family, { root, named, moved, free }: Rivals, releases: readonly SeenRelease[]): boolean {
  const heirs = named.filter(({ family, place }) => moved.includes(place) && newest(family) < newest(plain));
  if (heirs.length > 0 && heirs.length === moved.length) return true;
  if (!root.workspace && !holds(root, plain) && named.some(({ family }) => isHandedOver(plain, family))) return true;

  const isWorkspaceRoot =
    !root.workspace && [...free, ...named.map(({ place }) => place)].some(({ workspace }) => workspace);
  // Among many packages, one may be at that version by chance.
  const bearers = free.filter((place) =>
    moved.length > 0 ? moved.includes(place) : place.workspace?.private === false,
  );
  const isHeld = [...(isWorkspaceRoot ? [] : [root]), ...bearers].some((place) => holds(place, plain));
  const occasions = new Set(named.flatMap(({ family }) => family.tags.map(({ commit }) => commit)));
  const isReplaced =
    named.every(({ family }) => endedBefore(plain, family)) &&
    (isWorkspaceRoot ? named.some(({ place }) => place.workspace) : occasions.size >= ESTABLISHED);
  return isHeld ? isReplaced && isLongGone(plain, releases) : isReplaced || isLongGone(plain, releases);
}

/** Whether a family began with the last version of another, or the next, when that ended, and has gone on alone. */
function isHandedOver(from: Family, to: Family): boolean {
  const [last, first = to.tags[0]] = [from.tags[0], to.tags.at(-1)];
  const isCopy = first.commit === last.commit && first.version.version === last.version.version;
  // Any new package may begin with one of the first versions.
  const isNext =
    first.position < last.position &&
    isNextTo(coreOf(last.version), coreOf(first.version)) &&
    !FIRST.test(coreOf(first.version));
  return (isCopy && to.tags.length > 1) || isNext;
}

/** Whether a release put one of its versions into a file of this place, and of none further in. */
export function stampedIn({ edits }: Pick<SeenRelease, 'edits'>, place: Place, places: readonly Place[]): boolean {
  const inner = places.filter((other) => other !== place && isWithin(place.folder, other.folder));
  return edits.some(({ path }) => isWithin(place.folder, path) && !inner.some(({ folder }) => isWithin(folder, path)));
}

/** A name is the best sign. Without it, the place has to hold the version, and to have changed when the tag was made. */
function placeOf(family: Family, places: readonly Place[], releases: readonly SeenRelease[]): Place | undefined {
  const [last] = releasesOf(releases, [family.format]);
  const edits = last?.edits.filter(({ to }) => to === last.tags[0].version.version) ?? [];
  const noted = new Set(last?.changed.filter(({ path }) => isChangelog(path)).map(({ path }) => folderOf(path)));
  const scored = places.flatMap((place) => {
    const [isNamed, isHeld] = [isNamedAfter(family, place), holds(place, family)];
    if (!isNamed && !isHeld) return [];
    const signs = Number(stampedIn({ edits }, place, places)) + Number(noted.has(place.folder));
    const score = (isNamed ? 3 : 0) + (isHeld ? 2 : 0) + signs + (place.workspace?.name === family.label ? 0.5 : 0);
    return isNamed || signs > 0 ? [{ place, score }] : [];
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.place;
}

/** Tags that name no folder are the whole project's where it has no others, or where they go on from its older ones. */
function takesOver(family: Family, { families, releases }: Observed): boolean {
  if (family !== families[0]) return false;
  const plain = families.find(({ label }) => label === '');
  if (!plain) return true;
  const [first, last] = [family.tags.at(-1)?.version ?? '', coreOf(plain.tags[0].version)];
  return endedBefore(plain, family) && (isNextTo(last, coreOf(first)) || isLongGone(plain, releases));
}

function onePerPlace(owners: readonly Owner[]): Owner[] {
  return owners.filter((owner) => owners.find(({ place }) => place === owner.place) === owner);
}

function holds({ version }: Place, { tags }: Family): boolean {
  return version === tags[0].version.version;
}

function newest({ tags }: Family): number {
  return tags.reduce((least, { position }) => Math.min(least, position), Number.POSITIVE_INFINITY);
}

function endedBefore(family: Family, other: Family): boolean {
  const end = newest(family);
  return other.tags.every(({ position }) => position < end);
}

function releasesSince(family: Family, releases: readonly SeenRelease[]): number {
  const end = newest(family);
  return releases.filter(({ tags }) => tags[0].position < end).length;
}

function isLongGone(family: Family, releases: readonly SeenRelease[]): boolean {
  return releasesSince(family, releases) >= LONG_AGO && (releases[0]?.tags[0].time ?? 0) - family.time > YEAR;
}
