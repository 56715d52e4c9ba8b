import { lstatSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { digest } from '../../io/disk/digest.js';
import type { Repository } from '../../io/git/repository.js';
import type { Journal } from './journal.js';

export function readIfThere({ root }: Repository, path: string): Buffer | undefined {
  const file = resolve(root, path);
  return statOf(file)?.isFile() ? readFileSync(file) : undefined;
}

/** What tells later whether a file has changed. It is empty where there is none. */
export function fingerprint(repository: Repository, path: string): string {
  const file = resolve(repository.root, path);
  const bytes = statOf(file)?.isSymbolicLink() ? readlinkSync(file, 'buffer') : readIfThere(repository, path);
  return bytes ? digest(bytes) : '';
}

/** A digest of letters and digits alone, which a formatter leaves as it is. */
export function wordsDigest(bytes: Buffer): string {
  return digest(Buffer.from(bytes.toString('latin1').replace(/[^\da-z\x80-\xff]+/gi, ''), 'latin1'));
}

/** When a file was last written or moved, in milliseconds. */
export function changedAt({ root }: Repository, path: string): number | undefined {
  return statOf(resolve(root, path))?.ctimeMs;
}

/** Tells whether a file still holds what the release, or one of its commands, wrote. */
export function holdsOurs(repository: Repository, { files, seen }: Journal): (path: string) => boolean {
  const known = [new Map(seen), new Map(files.map(({ path, after }) => [path, after]))];
  return (path) => {
    const now = fingerprint(repository, path);
    return known.some((prints) => prints.get(path) === now);
  };
}

function statOf(file: string): Stats | undefined {
  try {
    return lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}
