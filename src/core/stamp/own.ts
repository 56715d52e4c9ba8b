import { posix } from 'node:path';
import { FOUND_FILES } from '../settings/files.js';
import { coreOf, NO_VERSION } from '../version/arithmetic.js';
import type { Package } from '../version/package.js';
import { type Choice, chooseSlots, stampedText } from './choose.js';
import { type Current, heldText, isCopyOf, isPlaceholder, readVersion } from './held-version.js';
import type { Slot } from './kind.js';
import { kindOf } from './kinds.js';
import { isWithin } from './paths.js';
import { firstVersion, type Holder, isPrivate } from './version-files.js';

/** A package, and the version that its files are to hold. */
export interface Stamp {
  readonly package: Package;
  /** Empty before the first release. A build, which commits nothing, gives `any`. */
  readonly current: Current;
  readonly version: string;
}

export interface Stamped {
  readonly holder: Holder;
  readonly slot: Slot;
  readonly text: string;
}

export interface PassedOverFile {
  readonly path: string;
  readonly why: string;
}

/** What else is in the repository. */
export interface Around {
  readonly packages: readonly Package[];
  /** Whether all of them get the same version. */
  readonly isOneVersion: boolean;
}

const SHARED: Choice = {
  why: 'other packages take their version from it too. To update it, set "versioning" to "fixed"',
  canBeNamed: false,
};

/** The places in a package's own files that take its new version, and the files that are left. */
export function stampOwn(holders: readonly Holder[], stamp: Stamp, around: Around): (Stamped | PassedOverFile)[] {
  const { package: item, version } = stamp;
  const current = stamp.current.length > 0 ? stamp.current : [firstVersion(holders) ?? NO_VERSION, NO_VERSION];
  const choices = holders.flatMap((holder) => {
    const slots = holder.slots.filter(({ copy }) => !copy);
    const isOutside = slots.some((slot) => !isWithin(item.folder, folderOf(holder, slot)));
    const isShared = holder.origin === 'found' && !around.isOneVersion && isOutside;
    if (slots.length === 0) return [];
    return { holder, choice: isShared ? SHARED : chooseSlots(slots, holder.origin, current, version) };
  });
  const originals = choices.flatMap(({ holder, choice }) =>
    'slots' in choice ? choice.slots.map((slot) => ({ holder, slot })) : [],
  );
  const held = [
    ...(current === 'any' ? [firstVersion(holders) ?? NO_VERSION] : current),
    // A version that was set by hand for this release may have been set in its copies too.
    ...originals.flatMap(({ slot }) => readVersion(heldText(slot)) ?? []).filter((text) => text === coreOf(version)),
  ].filter((text) => !isPlaceholder(text));
  const copies = holders.flatMap((holder) =>
    holder.slots
      .filter((slot) => slot.copy && isCopyOf(slot, held, version))
      .filter((slot) => holder.origin === 'configured' || !isInOther(folderOf(holder, slot), item, around))
      .map((slot) => ({ holder, slot })),
  );
  const stamped = [...originals, ...copies].map((place) => ({ ...place, text: stampedText(place.slot, version) }));
  const inStep = new Set(stamped.map(({ holder }) => holder.file.path));
  const left = choices.flatMap(({ holder: { file }, choice }) => {
    if ('slots' in choice || originals.some(({ holder }) => holder.file.path === file.path)) return [];
    return { path: file.path, why: choice.why + (choice.canBeNamed ? remedy(item, file.path) : '') };
  });
  const stale = holders
    .filter(({ origin, file }) => origin === 'configured' && !inStep.has(file.path))
    .filter(({ slots }) => slots.every((slot) => slot.copy && readVersion(heldText(slot)) !== version))
    .map(({ file }) => ({ path: file.path, why: 'it does not hold the current version' }));
  // Where the configuration lists the packages, it has left the root's other members out on purpose.
  const isListed = item.folder === '' && around.packages.some(({ name }) => name !== undefined);
  const members = holders.filter(({ origin, file }) => origin === 'member' && !isInOther(file.folder, item, around));
  const apart = isListed || stamp.current === 'any' ? [] : membersApart(members, inStep, item);
  return [...stamped, ...left, ...stale, ...apart];
}

/** The published members of a package's workspace that stay at a version of their own. */
function membersApart(members: readonly Holder[], inStep: ReadonlySet<string>, item: Package): PassedOverFile[] {
  return members.flatMap(({ file, slots: [slot], project }) => {
    const held = slot && readVersion(heldText(slot));
    const manifest = project?.manifest ?? (kindOf(file.path)?.onlyNamed ? undefined : file);
    if (!held || isPlaceholder(held) || !manifest || isPrivate(manifest) || inStep.has(file.path)) return [];
    const why = `this member of the workspace holds another version, ${heldText(slot)}${remedy(item, file.path)}`;
    return { path: file.path, why: `${why}. To end this warning, put a ! before that path` };
  });
}

function folderOf({ file }: Holder, slot: Slot): string {
  return slot.folder ?? file.folder;
}

/** Whether a folder belongs to another package, which lies within this one. */
function isInOther(path: string, { folder }: Package, { packages }: Around): boolean {
  return packages.some((other) => !isWithin(other.folder, folder) && isWithin(other.folder, path));
}

function remedy({ folder, files }: Package, path: string): string {
  const written = JSON.stringify(isWithin(folder, path) ? posix.relative(`/${folder}`, `/${path}`) : `/${path}`);
  return `. To update it, ${files ? `add ${written} to "files"` : `set "files" to ["${FOUND_FILES}", ${written}]`}`;
}
