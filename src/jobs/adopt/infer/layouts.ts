import { commonest } from '../../../core/changelog/vote.js';
import type { UserConfig } from '../../../core/settings/config.js';
import { kindOf } from '../../../core/stamp/kinds.js';
import { folderOf, isWithin } from '../../../core/stamp/paths.js';
import { isAbove, isNextTo } from '../../../core/version/arithmetic.js';
import { isNamedAfter } from '../../../core/version/families.js';
import { withNames } from '../../../core/version/tag-format.js';
import { isChangelog, type Observed, releasesOf, type SeenRelease } from '../observe/observed.js';
import type { Place } from '../observe/places.js';
import { type Owner, stampedIn } from './owners.js';

/** One way to say which packages there are, and how they are tagged. */
export interface Layout {
  readonly settings: Pick<UserConfig, 'tagFormat' | 'packages' | 'versioning'>;
  /** The tags that it makes. */
  readonly owners: readonly Owner[];
}

/** `isNew` tells the folders that came after the last release. */
export interface Ground extends Pick<Observed, 'families' | 'releases'> {
  readonly places: readonly Place[];
  readonly isNew: (folder: string) => boolean;
}

type Entries = Exclude<UserConfig['packages'], 'workspaces' | undefined>;

const RECENT = 5;
const NAMES = ['{name}', '{unscoped}', '{basename}', '{folder}'];

/** One version or several? The likeliest layout comes first, and the proof has the last word. */
export function inferLayouts(owners: readonly Owner[], ground: Ground): Layout[] {
  const [first, second] = owners;
  if (!first) return [];
  if (!second) return underOneTag(first, ground);
  // A component that has always been released at its own times may be somebody else's business.
  const main = owners.find(({ place }) => place.folder === '');
  const formats = owners.map(({ family }) => family.format);
  const recent = releasesOf(ground.releases, formats).slice(0, RECENT);
  const ofMain = recent.filter(({ tags }) => tags.some(({ format }) => format === main?.family.format));
  const isApart = ofMain.length > 1 && ofMain.every(({ tags }) => tags.length === 1);
  const all = tagForEach(owners, ground);
  if (!main || !isApart) return [all];
  const paths = ['.', ...owners.flatMap(({ place: { folder } }) => (folder ? `!${folder}` : []))];
  const settings = { tagFormat: main.family.format, packages: { [main.place.name]: { paths } } };
  return [all, ...underOneTag(main, ground), { settings, owners: [main] }];
}

function underOneTag(owner: Owner, ground: Ground): Layout[] {
  const { family, place } = owner;
  const { places } = ground;
  const whole: Layout = { settings: { tagFormat: family.format }, owners: [owner] };
  const releases = releasesOf(ground.releases, [family.format]).slice(0, RECENT);
  const noted = new Set(releases.flatMap(({ changed }) => changed.map(({ path }) => path).filter(isChangelog)));
  const hasNotes = ({ folder }: Place): boolean => [...noted].some((path) => folderOf(path) === folder);
  const members = places.filter(
    (item) =>
      item.folder !== '' &&
      (item.workspace || item.version) &&
      releases.some((release) => stampedIn(release, item, places)),
  );
  if (members.length < 2 && (members.length === 0 || noted.size < 2)) {
    if (place.folder === '') return [whole];
    const alone = tagForEach([owner], ground);
    return family.label && place.workspace ? [alone, whole] : [whole, alone];
  }
  // A member that moved in an older release and in a newer one, or that is behind today, was left out in between.
  const lags = members.some((item) => {
    const moves = releases.map((release) => stampedIn(release, item, places));
    return moves.slice(0, moves.lastIndexOf(true)).some((moved, age) => !moved && releases[age]?.edits.length);
  });
  const inRoot = places.filter(({ folder, workspace }) => folder === '' && workspace);
  const lockstep = (versioning: 'linked' | 'fixed', roots = inRoot): Layout => ({
    ...whole,
    settings: { ...whole.settings, packages: packagesSetting([...roots, ...members], {}, ground), versioning },
  });
  // With the root as a package, a commit outside all others calls for a release too.
  const withRoot = lockstep(
    'fixed',
    places.filter(({ folder }) => folder === ''),
  );
  if (lags) return [lockstep('linked'), lockstep('fixed'), withRoot, whole];
  return members.some(hasNotes) ? [lockstep('fixed'), withRoot, whole] : [whole, lockstep('fixed')];
}

function tagForEach(owners: readonly Owner[], ground: Ground): Layout {
  const named = owners.map(({ family, place }) => ({
    format: family.format,
    place: place.workspace ? place : { ...place, name: family.label || place.name },
  }));
  const general = named.flatMap(({ format, place }) =>
    NAMES.map((key) => format.replace(withNames(key, place) || '\0', key)).filter((found) => found !== format),
  );
  const tagFormat = commonest(general) ?? '{name}@{version}';
  const own = named.flatMap(({ format, place }) =>
    withNames(place.workspace?.tagFormat ?? tagFormat, place) === format ? [] : [[place.name, { tagFormat: format }]],
  );
  const places = named.map(({ place }) => place);
  const isImplied = tagFormat === '{name}@{version}' || places.every(({ workspace }) => workspace?.tagFormat);
  const formats = owners.map(({ family }) => family.format);
  const settings = {
    tagFormat: isImplied ? undefined : tagFormat,
    packages: packagesSetting(places, Object.fromEntries(own), ground),
    versioning: sharedVersion(releasesOf(ground.releases, formats).slice(0, RECENT)),
  };
  return { settings, owners };
}

/** Packages with a tag each may still share their version: then no release has two, and each is above the last. */
function sharedVersion(releases: readonly SeenRelease[]): UserConfig['versioning'] {
  const isShared = releases.every(({ tags: [{ version }, ...others] }, age) => {
    const older = releases[age + 1]?.tags[0].version.version;
    return (
      others.every((tag) => tag.version.version === version.version) && (!older || isAbove(version.version, older))
    );
  });
  if (!isShared) return undefined;
  if (sharesOneLine(releases)) return 'linked';
  if (releases.filter(({ tags }) => tags.length > 1).length < 2) return undefined;
  const isAll = releases.every(({ tags }, age) => tags.length >= (releases[age + 1]?.tags.length ?? 0));
  // A package that was left out skips those versions later. Without that, they may only have started out together.
  const skips = releases.some(({ tags }) =>
    tags.some(({ previous, version }) => previous && !isNextTo(previous, version.version)),
  );
  return isAll ? 'fixed' : skips ? 'linked' : undefined;
}

/** Whether a manifest in the root, such as lerna.json, went from each release's version to the next, whichever packages it had. */
function sharesOneLine(releases: readonly SeenRelease[]): boolean {
  const isShared = (path: string): boolean =>
    !path.includes('/') && kindOf(path)?.slots !== undefined && !kindOf(path)?.inRoot;
  const steps = releases.flatMap(({ tags, edits }, age) => {
    const older = releases[age + 1]?.tags;
    if (!older) return [];
    const paths = edits.flatMap(({ path, from }) => (from === older[0].version.version && isShared(path) ? path : []));
    return { paths, formats: tags.map(({ format }) => format) };
  });
  const [last] = steps;
  const varies = releases.some(({ tags }) =>
    tags.some(({ format }) => steps.some(({ formats }) => !formats.includes(format))),
  );
  return varies && (last?.paths ?? []).some((path) => steps.every(({ paths }) => paths.includes(path)));
}

/** The shorter of: all workspaces but some, or each package by its folder. */
function packagesSetting(
  released: readonly Place[],
  own: Entries,
  { places, families, isNew }: Ground,
): UserConfig['packages'] {
  const wouldBeReleased = (place: Place): boolean =>
    !place.workspace?.private || families.some((family) => isNamedAfter(family, place));
  const folders = released.map(({ folder }) => folder);
  const passedBy = places.filter(
    (place) => place.workspace && wouldBeReleased(place) && !folders.includes(place.folder) && !isNew(place.folder),
  );
  const findsWorkspaces = released.filter(({ workspace }) => workspace).length > passedBy.length;
  const entries: Entries = {};
  for (const { name, folder, workspace } of released) {
    // The root gives way to workspaces by itself.
    const inner = released
      .filter((other) => other.folder !== folder && isWithin(folder, other.folder))
      .flatMap((other) => (!folder && findsWorkspaces && other.workspace ? [] : `!${other.folder}`));
    const paths = findsWorkspaces && workspace ? undefined : { paths: [folder || '.', ...inner] };
    if (paths ?? own[name]) entries[name in entries ? folder : name] = { ...paths, ...own[name] };
  }
  if (!findsWorkspaces) return entries;
  for (const { name } of passedBy) entries[name] = false;
  if (Object.keys(entries).length === 0) return 'workspaces';
  return Object.values(entries).every((entry) => entry !== false && entry.paths) ? { '*': {}, ...entries } : entries;
}
