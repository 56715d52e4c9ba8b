import picomatch from 'picomatch/posix.js';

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

export const NEVER_SEARCHED = '**/node_modules/**';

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

/** A path as a glob that matches nothing else. */
export function literalGlob(path: string): string {
  return path.replace(/[()[\]{}*?|]|^!|[!+@](?=\()/g, '\\$&');
}

export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const bare = (glob: string): string => glob.replace(/^!?(?:\.\/)?|\/$/g, '') || '.';
  const isIncluded = picomatch(globs.filter((glob) => !glob.startsWith('!')).map(bare));
  const excluded = globs.filter((glob) => glob.startsWith('!')).flatMap((glob) => [bare(glob), `${bare(glob)}/**`]);
  const isExcluded = picomatch([...excluded, NEVER_SEARCHED]);
  // Most paths of a large tree are ruled out by how they start, which is far cheaper to see.
  const starts = globs
    .filter((glob) => !glob.startsWith('!'))
    .map((glob) => /^[\w/-]*(?=\/)/.exec(bare(glob))?.[0] ?? '');
  return (path) => starts.some((start) => path.startsWith(start)) && isIncluded(path) && !isExcluded(path);
}
