import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../core/text/files.js';
import { NEVER_SEARCHED } from '../../core/text/glob.js';
import { remembered } from '../../core/text/remembered.js';

/** The files under a folder. Each is read once, so a job that has written files has to open them anew. */
export function diskFiles(root: string): Files {
  const sizeOf: Files['sizeOf'] = (path) => {
    const stat = unlessAbsent(() => statSync(join(root, path), { throwIfNoEntry: false }));
    return stat?.isFile() ? stat.size : undefined;
  };
  return {
    namesIn: remembered((folder: string) => unlessAbsent(() => readdirSync(join(root, folder)).sort()) ?? []),
    sizeOf,
    read: remembered((path: string) => (sizeOf(path) === undefined ? undefined : readFileSync(join(root, path)))),
    async glob(globs, wanted) {
      const { globSync } = await import('tinyglobby');
      const options = { cwd: root, ignore: [NEVER_SEARCHED], expandDirectories: false };
      const found = globSync([...globs], { ...options, onlyDirectories: wanted === 'folders' });
      return found.map((path) => path.replace(/^\.$|\/$/, '')).sort();
    },
  };
}

/** Undefined where `read` finds no such file or folder. */
export function unlessAbsent<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
