import { accessSync, constants, readdirSync, readFileSync, statSync } from 'node:fs';
import { decodeText } from '../../core/text/encoding.js';
import { unlessAbsent } from '../../io/disk/files.js';
import { draftOf } from '../../io/disk/replace-file.js';

/** Undefined where there is no such file. `core.hooksPath=/dev/null` makes even its folder a file. */
export function readBytes(path: string): Buffer | undefined {
  return kindOf(path) === 'file' ? readFileSync(path) : undefined;
}

export function readText(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && decodeText(bytes).text;
}

export function listFolder(path: string): string[] {
  return kindOf(path) === 'folder' ? readdirSync(path) : [];
}

/** Whether it is what a run that was killed had begun to write. */
export function isDraft(path: string): boolean {
  return path.endsWith(draftOf(''));
}

/** Whether Git would run it. On Windows every file passes. */
export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return kindOf(path) === 'file';
  } catch {
    return false;
  }
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  return unlessAbsent(() => (statSync(path).isDirectory() ? 'folder' : 'file'));
}
