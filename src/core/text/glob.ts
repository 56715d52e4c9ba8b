import picomatch from 'picomatch/posix.js';
import { groupBy } from './group-by.js';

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

/** Finds those of `items` whose `pathMatcher` takes a path. An item that names plain folders is asked only about those. */
export function pathSorter<Item>(
  items: readonly Item[],
  globsOf: (item: Item) => readonly string[],
): (path: string) => Item[] {
  const entries = items.flatMap((item) => {
    const matches = pathMatcher(globsOf(item));
    const included = globsOf(item)
      .filter((glob) => !glob.startsWith('!'))
      .map(trimmed);
    return included.map((glob) => ({ item, matches, within: isGlob(glob) ? '' : glob }));
  });
  const byFolder = groupBy(entries, ({ within }) => within);
  return (path) => {
    const folders = path.split('/').map((_, depth, names) => names.slice(0, depth).join('/'));
    const asked = [...folders, path].flatMap((folder) => byFolder.get(folder) ?? []);
    return [...new Set(asked.filter(({ matches }) => matches(path)).map(({ item }) => item))];
  };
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

/** Empty for the root. */
function trimmed(written: string): string {
  return slashed(written)
    .replace(/^\.?\/|\/$/g, '')
    .replace(/^\.$/, '');
}

export function isGlob(glob: string): boolean {
  return /[^\w./-]/.test(glob) && picomatch.scan(glob).isGlob;
}

function withinGlob(written: string): Matcher {
  const glob = trimmed(written);
  if (glob === '') return () => true;
  const folder = `${glob}/`;
  const literally: Matcher = (path) => path.startsWith(folder) || path === glob;
  if (!isGlob(glob)) return literally;
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  return (path) => matches(path) || literally(path);
}
