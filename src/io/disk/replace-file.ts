import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

/** Writes a file whole or not at all. Its mode stays, and so does a symbolic link to it. */
export function replaceFile(path: string, content: Buffer | string): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = draftOf(target);
  mkdirSync(dirname(target), { recursive: true });
  try {
    // A link under the draft's name must not be followed.
    if (lstatSync(draft, { throwIfNoEntry: false })) rmSync(draft);
    writeFileSync(draft, content, { flush: true });
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Where the new content waits, and where a kill may leave it. */
export function draftOf(path: string): string {
  return `${path}.tagwright-draft`;
}
