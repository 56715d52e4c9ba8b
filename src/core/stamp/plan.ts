import { posix } from 'node:path';
import { sharedVersionFile } from '../errors/stamp.js';
import { type Replacement, replacing, splice } from '../text/splice.js';
import { NO_VERSION } from '../version/arithmetic.js';
import type { Package } from '../version/package.js';
import { type Choice, chooseSlots, stampedText } from './choose.js';
import type { FileEdit } from './edit.js';
import type { Current } from './held-version.js';
import type { Move, Slot } from './kind.js';
import { ECOSYSTEMS, kindOf } from './kinds.js';
import { isWithin } from './paths.js';
import { editOf, type Follower, firstVersion, type ReadFile, type VersionFiles } from './version-files.js';

/** A package, and the version that its files are to hold. */
export interface Stamp {
  readonly package: Package;
  /** Empty before the first release. A build, which commits nothing, gives `any`. */
  readonly current: Current;
  readonly version: string;
}

export interface PassedOverFile {
  readonly path: string;
  readonly why: string;
}

export interface VersionFilesPlan {
  readonly edits: FileEdit[];
  readonly passedOver: PassedOverFile[];
}

export interface PackagesPlan extends VersionFilesPlan {
  /** The packages that name no `files`, and in whose folder none was found. */
  readonly withoutFiles: Package[];
}

interface Stamped {
  readonly file: ReadFile;
  readonly slot: Slot;
  readonly text: string;
}

interface Change {
  readonly file: ReadFile;
  readonly replacement: Replacement;
}

const SHARED: Choice = {
  why: 'other packages take their version from it too. To stamp it, set "versioning" to "fixed"',
  canBeNamed: false,
};

/** Plans the edits of the packages' own version files, and of the lockfiles and dependents that follow them. */
export async function planVersionFiles(
  files: VersionFiles,
  stamps: readonly Stamp[],
  packages: readonly Package[],
): Promise<PackagesPlan> {
  const isOneVersion = stamps.length >= packages.length && new Set(stamps.map(({ version }) => version)).size === 1;
  const outcomes: (Stamped | Change | PassedOverFile)[] = [];
  const withoutFiles: Package[] = [];
  for (const stamp of stamps) {
    const found = await stampOwn(files, stamp, isOneVersion);
    if (found.length === 0 && !stamp.package.files) withoutFiles.push(stamp.package);
    outcomes.push(...found);
  }
  const stamped = outcomes.filter((outcome) => 'slot' in outcome);
  checkAgreement(stamped);
  const followed = await follow(files, stamped, packages);
  const own = stamped.map(({ file, slot, text }) => ({ file, replacement: replacing(slot.value, text) }));
  const passedOver = [...outcomes, ...followed].filter((outcome) => 'why' in outcome);
  return {
    edits: toEdits([...own, ...followed.filter((outcome) => 'replacement' in outcome)]),
    passedOver: [...new Map(passedOver.map((item) => [item.path, item])).values()],
    withoutFiles,
  };
}

async function stampOwn(
  files: VersionFiles,
  stamp: Stamp,
  isOneVersion: boolean,
): Promise<(Stamped | PassedOverFile)[]> {
  const { package: item, version } = stamp;
  const holders = await files.holdersOf(item);
  const current = stamp.current.length > 0 ? stamp.current : [firstVersion(holders) ?? NO_VERSION, NO_VERSION];
  const choices = holders.map(({ file, slots, origin }) => {
    const isShared = origin === 'found' && !isOneVersion && !isWithin(item.folder, file.path);
    return { file, choice: isShared ? SHARED : chooseSlots(slots, origin, current, version) };
  });
  const inStep = choices.filter(({ choice }) => 'slots' in choice).map(({ file }) => file.path);
  return choices.flatMap(({ file, choice }): (Stamped | PassedOverFile)[] => {
    if ('slots' in choice) return choice.slots.map((slot) => ({ file, slot, text: stampedText(slot, version) }));
    const remedy = choice.canBeNamed ? `. To stamp it, set ${filesSetting(item, [file.path, ...inStep])}` : '';
    return [{ path: file.path, why: choice.why + remedy }];
  });
}

/** `files` takes the place of the search, so it has to list all that is stamped, and from the package's folder. */
function filesSetting({ folder }: Package, paths: readonly string[]): string {
  const written = paths.map((path) => (isWithin(folder, path) ? posix.relative(`/${folder}`, `/${path}`) : `/${path}`));
  return `"files" to [${written.map((path) => JSON.stringify(path)).join(', ')}]`;
}

function checkAgreement(stamped: readonly Stamped[]): void {
  const texts = new Map<string, string>();
  for (const { file, slot, text } of stamped) {
    const place = `${slot.value.start}:${file.path}`;
    const other = texts.get(place) ?? text;
    if (other !== text) throw sharedVersionFile(file.path, [other, text]);
    texts.set(place, text);
  }
}

async function follow(
  files: VersionFiles,
  stamped: readonly Stamped[],
  packages: readonly Package[],
): Promise<(Change | PassedOverFile)[]> {
  const outcomes: (Change | PassedOverFile)[][] = [];
  for (const ecosystem of ECOSYSTEMS) {
    const own = stamped.flatMap(({ file, slot: { name, value }, text }): Move[] =>
      name !== undefined && ecosystem.some((kind) => kind === kindOf(file.path))
        ? [{ manifest: file, name, from: value.text, to: text }]
        : [],
    );
    if (own.length === 0) continue;
    const folders = [...own.map(({ manifest }) => manifest), ...packages].map(({ folder }) => folder);
    const followers = await files.followersIn(ecosystem, folders);
    const moves = withInherited(own, followers);
    const others = followers.map(({ file }) => file);
    for (const { file, kind } of followers) {
      outcomes.push(kind.follow?.(file, moves, others).map((replacement) => ({ file, replacement })) ?? []);
      const names = kind.published?.(file, moves).map(({ name }) => name) ?? [];
      const why = `it takes ${names.join(', ')} from a registry. Install again once the new version is published`;
      if (names.length > 0) outcomes.push([{ path: file.path, why }]);
    }
  }
  return outcomes.flat();
}

/** `moves`, and those of the projects that take their version from one of them, however far down. */
function withInherited(moves: readonly Move[], followers: readonly Follower[]): readonly Move[] {
  const inherited = followers.map(({ file, kind }) => kind.inherit?.(file, moves));
  const added = inherited.filter((move) => move !== undefined);
  const rest = followers.filter((_, index) => !inherited[index]);
  return added.length > 0 ? withInherited([...moves, ...added], rest) : moves;
}

function toEdits(changes: readonly Change[]): FileEdit[] {
  const byPath = new Map<string, { file: ReadFile; replacements: Replacement[] }>();
  for (const { file, replacement } of changes) {
    const entry = byPath.get(file.path) ?? { file, replacements: [] };
    byPath.set(file.path, entry);
    entry.replacements.push(replacement);
  }
  return [...byPath.values()].flatMap(({ file, replacements }) => editOf(file, splice(file.text, replacements)));
}
