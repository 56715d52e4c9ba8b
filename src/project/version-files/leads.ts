import { TagwrightError } from '../../core/errors/error.js';
import type { FileSetting } from '../../core/settings/files.js';
import { configuredKind } from '../../core/stamp/custom.js';
import type { FileKind, Slot } from '../../core/stamp/kind.js';
import { kindOf } from '../../core/stamp/kinds.js';
import { hasMarkers, withMarked } from '../../core/stamp/markers.js';
import { isWithin, resolveIn } from '../../core/stamp/paths.js';
import type { Holder } from '../../core/stamp/version-files.js';
import type { Reader } from './reader.js';

/** A walk from some files of a package to those that they lead to. */
export interface Walk {
  readonly reader: Reader;
  /** The package's. */
  readonly folder: string;
  readonly isLeftOut: (path: string) => boolean;
  readonly origin: Holder['origin'];
  readonly seen: Set<string>;
}

/** A file, if it holds a version, and those that it leads to. */
export async function holdersFrom(
  walk: Walk,
  path: string,
  kind: FileKind,
  project?: Holder['project'],
): Promise<Holder[]> {
  const { reader, folder, origin, seen } = walk;
  // Two projects may keep their version in one file.
  const visit = project ? `${project.manifest.path}\0${path}` : path;
  if (seen.has(visit) || walk.isLeftOut(path)) return [];
  seen.add(visit).add(path);
  const file = await reader.read(path, kind);
  const own = kind.slots?.(file) ?? [];
  const slots = (kind.unmarked ? own : withMarked(own, file.text))
    .flatMap((slot) => forPackage(slot, folder))
    .map((slot) => ({ spell: kind.spell, ...slot }));
  const holders: Holder[] = slots.length > 0 ? [{ file, slots, origin, project }] : [];
  const hasVersion = own.some(({ copy }) => !copy);
  // A configured file that has a version of its own is all that was asked for.
  if (origin === 'configured' && hasVersion) return holders;

  const name = hasVersion ? undefined : kind.project?.(file);
  const follow = async (lead: string): Promise<Holder[]> => {
    const led = await kindByContent(reader, lead);
    return holdersFrom(
      walk,
      lead,
      { ...led, spell: led.spell ?? kind.spell },
      name ? { manifest: file, name } : undefined,
    );
  };
  for (const alternatives of kind.leads?.(file, folder) ?? []) {
    const lead = [alternatives]
      .flat()
      .map((written) => resolveIn(file.folder, written))
      .find(reader.isFile);
    if (lead !== undefined) holders.push(...(await follow(lead)));
  }
  const guesses = origin !== 'configured' ? await reader.expand(file.folder, kind.guesses?.(file) ?? [], 'files') : [];
  for (const guess of guesses) {
    if (reader.isFile(guess) && !seen.has(guess)) holders.push(...(await asCopies(follow(guess))));
  }
  return holders;
}

/** How to read a file of which only the path is known. In one that is no manifest, markers have the say. */
export async function kindByContent(
  reader: Reader,
  path: string,
  setting?: Pick<FileSetting, 'format'>,
): Promise<FileKind> {
  const kind = configuredKind(path, setting);
  const isMarked = !kindOf(path)?.slots && hasMarkers((await reader.read(path)).text);
  return isMarked ? { name: kind.name, spell: kind.spell } : kind;
}

/** For files that nothing says are the package's. One that cannot be read is then no reason to stop. */
export async function asCopies(found: Promise<Holder[]>): Promise<Holder[]> {
  try {
    return (await found).map((holder) => ({ ...holder, slots: holder.slots.map((slot) => ({ ...slot, copy: true })) }));
  } catch (error) {
    if (error instanceof TagwrightError) return [];
    throw error;
  }
}

/** Of a file with the versions of several projects, a package has its own entry, and copies in those within it. */
function forPackage(slot: Slot, folder: string): Slot[] {
  if (slot.folder === undefined || slot.folder === folder) return [slot];
  return isWithin(folder, slot.folder) ? [{ ...slot, copy: true }] : [];
}
