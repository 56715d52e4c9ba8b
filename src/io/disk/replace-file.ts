import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { onceFree, removeFile } from './in-use.js';

const WRITABLE = 0o200;

/** Writes a file whole or not at all. Its mode stays, and so does a symbolic link to it. */
export function replaceFile(path: string, content: Buffer | string): void {
  const exists = existsSync(path);
  // Only the native call gives the letter case that the file has, which the new one is to keep.
  const target = exists ? realpathSync.native(path) : path;
  const draft = draftOf(target);
  mkdirSync(dirname(target), { recursive: true });
  try {
    // A link under the draft's name must not be followed.
    if (lstatSync(draft, { throwIfNoEntry: false })) removeFile(draft);
    writeFileSync(draft, content, { flush: true });
    if (exists) chmodSync(draft, statSync(target).mode);
    moveFile(draft, target);
  } finally {
    removeFile(draft);
  }
}

/** Puts a file in the place of `target`. Windows refuses that while `target` is read-only, and other systems do not. */
export function moveFile(path: string, target: string): void {
  const mode = process.platform === 'win32' ? statSync(target, { throwIfNoEntry: false })?.mode : undefined;
  const isReadOnly = mode !== undefined && (mode & WRITABLE) === 0;
  if (isReadOnly) chmodSync(target, mode | WRITABLE);
  try {
    onceFree(target, () => renameSync(path, target));
  } catch (error) {
    if (isReadOnly) chmodSync(target, mode);
    throw error;
  }
}

/** Where the new content waits, and where a kill may leave it. */
export function draftOf(path: string): string {
  return `${path}.tagwright-draft`;
}
