import picomatch from 'picomatch/posix.js';

type Matcher = (text: string) => boolean;

export const NEVER_SEARCHED = '**/node_modules/**';

/** Matches a branch's name. As in Git's own ref patterns, `*` also matches a slash. */
export function branchMatcher(glob: string): Matcher {
  const matches = picomatch(glob, { bash: true, dot: true, nonegate: true });
  return (branch) => branch === glob || matches(branch);
}

/** Matches the paths that `globs` name, and all that is in the folders that they name. `!glob` takes paths out. */
export function pathMatcher(globs: readonly string[]): Matcher {
  const included = globs.filter((glob) => !glob.startsWith('!')).map(withinGlob);
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => withinGlob(glob.slice(1)));
  return (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
}

/** A path as a glob that matches nothing else. */
export function literalGlob(path: string): string {
  return path.replace(/[()[\]{}*?|]|^!|[!+@](?=\()/g, '\\$&');
}

/** Matches the paths that `globs` name, as a search of the disk would: outside node_modules. `!glob` takes some out. */
export function globMatcher(globs: readonly string[]): Matcher {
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

/** A path or glob that may have been written on Windows, as Git spells it. So a backslash escapes nothing. */
export function slashed(written: string): string {
  return written.replace(/[\\/]+/g, '/');
}

function withinGlob(written: string): Matcher {
  const glob = slashed(written)
    .replace(/^\.?\//, '')
    .replace(/\/$/, '');
  if (glob === '' || glob === '.') return () => true;
  const folder = `${glob}/`;
  const literally: Matcher = (path) => path.startsWith(folder) || path === glob;
  if (!picomatch.scan(glob).isGlob) return literally;
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  return (path) => matches(path) || literally(path);
}
