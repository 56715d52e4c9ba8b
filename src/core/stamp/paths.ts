import { posix } from 'node:path';

/** The folder of a path. The repository's root is the empty string. */
export function folderOf(path: string): string {
  return resolveIn(path, '..');
}

/** From the root, a path that is written from `folder`, or with `/` from the root. It may lead outside. */
export function resolveIn(folder: string, path: string): string {
  return posix.join('.', path.startsWith('/') ? '' : folder, path, '.').replace(/^\.$/, '');
}

/** A folder, and those above it up to the root. */
export function foldersUp(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUp(folder.slice(0, Math.max(0, folder.lastIndexOf('/'))))];
}

export function isWithin(folder: string, path: string): boolean {
  if (folder === '') return !/^\.\.(\/|$)/.test(path);
  return path === folder || path.startsWith(`${folder}/`);
}
