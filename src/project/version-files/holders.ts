import { missingVersionFile, noVersionInFile } from '../../core/errors/stamp.js';
import type { FileSetting } from '../../core/settings/files.js';
import { configuredKind } from '../../core/stamp/custom.js';
import type { FileKind } from '../../core/stamp/kind.js';
import { KINDS } from '../../core/stamp/kinds.js';
import { resolveIn } from '../../core/stamp/paths.js';
import type { Holder } from '../../core/stamp/version-files.js';
import type { Package } from '../../core/version/package.js';
import type { Reader } from './reader.js';

const MANIFESTS = KINDS.filter(({ slots }) => slots);

/** The files that `files` names, or else the manifests in the folder; and the files that either lead to. */
export async function findHolders(
  reader: Reader,
  { folder, files }: Pick<Package, 'folder' | 'files'>,
): Promise<Holder[]> {
  const holders: Holder[] = [];
  for (const setting of files ?? []) {
    holders.push(...(await configured(reader, folder, typeof setting === 'string' ? { path: setting } : setting)));
  }
  const seen = new Set<string>();
  for (const { path, kind } of files ? [] : reader.filesIn(folder, MANIFESTS)) {
    if (!seen.has(path)) holders.push(...(await holdersFrom(reader, path, kind, 'found', seen)));
  }
  return holders;
}

async function configured(reader: Reader, folder: string, setting: FileSetting): Promise<Holder[]> {
  const written = setting.path.replaceAll('\\', '/');
  const paths = (await reader.expand(folder, [written], 'files')).filter(reader.isFile);
  if (paths.length === 0) throw missingVersionFile(resolveIn(folder, written));
  const holders: Holder[] = [];
  for (const path of paths) {
    holders.push(...(await holdersFrom(reader, path, configuredKind(path, setting), 'configured', new Set())));
  }
  if (holders.length === 0) throw noVersionInFile(resolveIn(folder, written), lackOf(setting));
  return holders;
}

function lackOf({ path, key, pattern }: FileSetting): string {
  if (pattern) return `no match for /${pattern}/`;
  if (!key) return 'no version';
  return configuredKind(path, { key }).syntax
    ? `no text at the key "${key}"`
    : 'no keys: by its name it is not JSON, YAML, TOML, XML or INI';
}

async function holdersFrom(
  reader: Reader,
  path: string,
  kind: FileKind,
  origin: Holder['origin'],
  seen: Set<string>,
): Promise<Holder[]> {
  seen.add(path);
  const file = await reader.read(path, kind);
  const slots = kind.slots?.(file).map((slot) => ({ spell: kind.spell, ...slot })) ?? [];
  const holders: Holder[] = slots.length > 0 ? [{ file, slots, origin }] : [];
  // A configured file that has a version of its own is all that was asked for.
  const leads = origin === 'configured' && slots.length > 0 ? [] : (kind.leads?.(file) ?? []);
  for (const alternatives of leads) {
    const lead = [alternatives]
      .flat()
      .map((written) => resolveIn(file.folder, written))
      .find(reader.isFile);
    if (lead === undefined || seen.has(lead)) continue;
    const led = configuredKind(lead);
    holders.push(...(await holdersFrom(reader, lead, { ...led, spell: led.spell ?? kind.spell }, origin, seen)));
  }
  return holders;
}
