import { posix } from 'node:path';
import { type Files, listedFiles } from '../../core/text/files.js';
import { remembered } from '../../core/text/remembered.js';
import { readObjects } from './objects.js';
import type { Repository } from './repository.js';
import { git } from './run.js';

interface Entry {
  readonly path: string;
  readonly hash: string;
  readonly isLink: boolean;
}

const MOST_LINKS = 8;
const MOST_AT_ONCE = 1000;

/** Commits share most of their files. */
const blobsOf = remembered((_: Repository) => new Map<string, Buffer | undefined>(), new WeakMap());

/** The files of a commit, whatever is checked out. */
export function treeFiles(repository: Repository, commit: string): Files {
  const entries = listTree(repository, ['-r', commit]);
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const blobs = blobsOf(repository);
  const bytesOf = ({ path, hash }: Entry): Buffer | undefined => {
    if (blobs.has(hash)) return blobs.get(hash);
    // Whoever reads one package's manifest goes on to those of the others, and a git process for each would be slow.
    const ending = `/${posix.basename(path)}`;
    const alike = entries.filter((entry) => entry.path.endsWith(ending) && !blobs.has(entry.hash));
    const hashes = [hash, ...alike.slice(0, MOST_AT_ONCE).map((entry) => entry.hash)];
    const objects = readObjects(repository, hashes);
    for (const wanted of hashes) blobs.set(wanted, objects.get(wanted)?.bytes);
    return blobs.get(hash);
  };
  const read = (path: string, links = 0): Buffer | undefined => {
    const entry = byPath.get(path);
    const bytes = entry && bytesOf(entry);
    if (!bytes || !entry.isLink) return bytes;
    return links < MOST_LINKS ? read(posix.join(posix.dirname(path), bytes.toString()), links + 1) : undefined;
  };
  return listedFiles([...byPath.keys()], (path) => read(path));
}

/** Those of `names` that are plain files at the top of a commit's tree, with their content. */
export function readTopFiles(repository: Repository, commit: string, names: readonly string[]): Map<string, Buffer> {
  const entries = listTree(repository, [commit, '--', ...names]).filter(({ isLink }) => !isLink);
  const objects = readObjects(
    repository,
    entries.map(({ hash }) => hash),
  );
  return new Map(
    entries.flatMap(({ path, hash }): [string, Buffer][] => {
      const object = objects.get(hash);
      return object ? [[path, object.bytes]] : [];
    }),
  );
}

function listTree({ root }: Repository, args: readonly string[]): Entry[] {
  const listed = git(root, ['ls-tree', '-z', '--full-tree', ...args]).matchAll(/(?<=^|\0)(\d+) blob (\w+)\t([^\0]+)/g);
  return Array.from(listed, ([, mode, hash = '', path = '']) => ({ path, hash, isLink: mode === '120000' }));
}
