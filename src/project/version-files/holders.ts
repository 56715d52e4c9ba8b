import { missingVersionFile, noVersionInFile } from '../../core/errors/stamp.js';
import type { FileSetting } from '../../core/settings/files.js';
import { configuredKind } from '../../core/stamp/custom.js';
import { KINDS, kindOf } from '../../core/stamp/kinds.js';
import { type Listing, listingOf } from '../../core/stamp/listing.js';
import { isWithin, resolveIn } from '../../core/stamp/paths.js';
import type { Holder } from '../../core/stamp/version-files.js';
import type { Package } from '../../core/version/package.js';
import { asCopies, holdersFrom, kindByContent, type Walk } from './leads.js';
import type { Reader } from './reader.js';

const MANIFESTS = KINDS.filter(({ slots, inRoot }) => slots && !inRoot);
const IN_ROOT = KINDS.filter(({ inRoot }) => inRoot);
const WORKSPACES = KINDS.filter(({ members }) => members);

/** The files that `files` names, the manifests in the folder unless it takes their place, and where those lead. */
export async function findHolders(reader: Reader, item: Pick<Package, 'folder' | 'files'>): Promise<Holder[]> {
  const { folder } = item;
  const { named, searches, isLeftOut } = listingOf(item);
  const configuredHolders: Holder[] = [];
  for (const setting of named) configuredHolders.push(...(await configured(reader, folder, setting, isLeftOut)));
  const walk: Walk = { reader, folder, isLeftOut, origin: 'found', seen: new Set() };
  if (searches) return [...configuredHolders, ...(await search(walk))];

  // A source file does not say whose version it holds, which lockfiles have to know. Its manifest does.
  const sources = configuredHolders.map(({ file }) => file.path).filter((path) => kindOf(path)?.onlyNamed);
  const found = sources.length > 0 ? await search(walk).catch(() => []) : [];
  return configuredHolders.map((holder) => {
    const same = found.find(({ file, slots }) => file.path === holder.file.path && isSame(slots, holder.slots));
    return { ...holder, project: holder.project ?? same?.project };
  });
}

function isSame([one]: Holder['slots'], [other]: Holder['slots']): boolean {
  return one?.value.start === other?.value.start;
}

async function search(walk: Walk): Promise<Holder[]> {
  const { reader, folder, seen } = walk;
  const holders: Holder[] = [];
  for (const { path, kind } of [...reader.filesIn(folder, MANIFESTS), ...reader.filesIn('', IN_ROOT)]) {
    if (!seen.has(path)) holders.push(...(await holdersFrom(walk, path, kind)));
  }
  // The members of its workspaces go with it while they hold its version.
  const owners = new Set([folder]);
  for (const owner of owners) {
    for (const { path, kind } of reader.filesIn(owner, WORKSPACES)) {
      const globs = await reader.read(path, kind).then(kind.members, () => []);
      for (const member of await reader.expand(owner, globs, 'folders')) {
        if (isWithin(folder, member)) owners.add(member);
      }
    }
    for (const { path, kind } of owner === folder ? [] : reader.filesIn(owner, MANIFESTS)) {
      if (!seen.has(path)) holders.push(...(await asCopies(holdersFrom({ ...walk, origin: 'member' }, path, kind))));
    }
  }
  return holders;
}

async function configured(
  reader: Reader,
  folder: string,
  setting: FileSetting,
  isLeftOut: Listing['isLeftOut'],
): Promise<Holder[]> {
  const written = resolveIn(folder, setting.path);
  const paths = (await reader.expand(folder, [setting.path], 'files')).filter(reader.isFile);
  if (paths.length === 0) throw missingVersionFile(written);
  // A file that is named outright is wanted, though perhaps in another way than it would be found.
  const isSpared = (path: string): boolean => path !== written && isLeftOut(path);
  const holders: Holder[] = [];
  for (const path of paths) {
    const walk: Walk = { reader, folder, isLeftOut: isSpared, origin: 'configured', seen: new Set() };
    const isPlaced = setting.key ?? setting.pattern;
    const kind = isPlaced ? configuredKind(path, setting) : await kindByContent(reader, path, setting);
    holders.push(...(await holdersFrom(walk, path, kind)));
  }
  if (holders.length === 0 && !paths.every(isSpared)) throw noVersionInFile(written, lackOf(setting));
  return holders;
}

function lackOf({ path, key, pattern }: FileSetting): string {
  if (pattern) return `no match for /${pattern}/`;
  if (!key) return 'no version';
  return configuredKind(path, { key }).syntax
    ? `no text at the key "${key}"`
    : 'no keys: by its name it is not JSON, YAML, TOML, XML or INI';
}
