import { globMatcher } from './glob.js';

/** A project's files: those of the work tree, or of a commit. Paths are from the root, with forward slashes. */
export interface Files {
  /** The names of a folder's files and folders, sorted. The root is the empty string. */
  readonly namesIn: (folder: string) => readonly string[];
  /** Undefined where there is no file. Links are followed. */
  readonly sizeOf: (path: string) => number | undefined;
  /** Undefined where there is no file. */
  readonly read: (path: string) => Buffer | undefined;
  /** The sorted paths that globs match, outside node_modules. `!glob` takes some out. */
  readonly glob: (globs: readonly string[], wanted: 'files' | 'folders') => Promise<string[]>;
}

/** Files whose paths are all known. `read` gives their bytes. */
export function listedFiles(paths: readonly string[], read: Files['read']): Files {
  const folders = new Map<string, Set<string>>();
  const enter = (path: string): void => {
    const slash = path.lastIndexOf('/');
    const folder = path.slice(0, Math.max(slash, 0));
    if (folders.get(folder)?.add(path.slice(slash + 1))) return;
    folders.set(folder, new Set([path.slice(slash + 1)]));
    if (folder) enter(folder);
  };
  for (const path of paths) enter(path);
  return {
    namesIn: (folder) => [...(folders.get(folder) ?? [])].sort(),
    sizeOf: (path) => read(path)?.length,
    read,
    glob: async (globs, wanted) =>
      (wanted === 'files' ? paths : [...folders.keys()].filter(Boolean)).filter(globMatcher(globs)).sort(),
  };
}
