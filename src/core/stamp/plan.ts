import { sharedVersionFile } from '../errors/stamp.js';
import { type Replacement, replacing, splice } from '../text/splice.js';
import type { Package } from '../version/package.js';
import type { FileEdit } from './edit.js';
import { type Change, planFollowers, type Ranges } from './follow.js';
import { type PassedOverFile, type Stamp, type Stamped, stampOwn } from './own.js';
import { editOf, type ReadFile, type VersionFiles } from './version-files.js';

export type { PassedOverFile, Stamp };

export interface VersionFilesPlan {
  readonly edits: FileEdit[];
  readonly passedOver: PassedOverFile[];
}

export interface PackagesPlan extends VersionFilesPlan {
  /** The packages that name no `files`, and in whose folder none was found. */
  readonly withoutFiles: Package[];
}

/** Plans the edits of the packages' own version files, and of the lockfiles and dependents that follow them. */
export async function planVersionFiles(
  files: VersionFiles,
  stamps: readonly Stamp[],
  packages: readonly Package[],
  ranges: Ranges = 'all',
): Promise<PackagesPlan> {
  const isOneVersion = stamps.length >= packages.length && new Set(stamps.map(({ version }) => version)).size === 1;
  const outcomes: (Stamped | Change | PassedOverFile)[] = [];
  const withoutFiles: Package[] = [];
  for (const stamp of stamps) {
    const found = stampOwn(await files.holdersOf(stamp.package), stamp, { packages, isOneVersion });
    if (found.length === 0 && !stamp.package.files) withoutFiles.push(stamp.package);
    outcomes.push(...found);
  }
  const stamped = outcomes.filter((outcome) => 'slot' in outcome);
  checkAgreement(stamped);
  const followed = await planFollowers(files, stamps, stamped, packages, ranges);
  const own = stamped.map(({ holder, slot, text }) => ({
    file: holder.file,
    replacement: replacing(slot.value, text),
  }));
  const passedOver = [...outcomes, ...followed].filter((outcome) => 'why' in outcome);
  return {
    edits: toEdits([...own, ...followed.filter((outcome) => 'replacement' in outcome)]),
    passedOver: [...new Map(passedOver.map((item) => [item.path, item])).values()],
    withoutFiles,
  };
}

function checkAgreement(stamped: readonly Stamped[]): void {
  const texts = new Map<string, string>();
  for (const { holder, slot, text } of stamped) {
    const { path } = holder.file;
    const place = `${slot.value.start}:${path}`;
    const other = texts.get(place) ?? text;
    if (other !== text) throw sharedVersionFile(path, [other, text]);
    texts.set(place, text);
  }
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
