import { posix } from 'node:path';
import { literalGlob } from '../../../core/text/glob.js';
import { type EditedFile, fits, placesOf } from './patterns.js';

/** A pattern for one file. The path is from the root. */
export interface Anchored {
  readonly path: string;
  readonly pattern: string;
  readonly file: EditedFile;
}

export interface Glob {
  readonly glob: string;
  readonly pattern: string;
  readonly members: readonly Anchored[];
}

const FEWEST = 3;

/**
 * Files of one name in folders side by side become one glob, which also takes in the next such folder. `passedBy` gives
 * the texts of those that a glob finds, that were there at the last release, and that it did not edit.
 */
export async function inferGlobs(
  anchored: readonly Anchored[],
  passedBy: (glob: string, members: readonly Anchored[]) => Promise<string[]>,
): Promise<Glob[]> {
  const groups = new Map<string, Anchored[]>();
  for (const item of anchored.filter(({ path, pattern }) => path.includes('/') && pattern.endsWith('{current}'))) {
    const glob = posix.join(literalGlob(posix.join(item.path, '../..')), '*', literalGlob(posix.basename(item.path)));
    if (!groups.get(glob)?.push(item)) groups.set(glob, [item]);
  }
  const globs: Glob[] = [];
  for (const [glob, members] of groups) {
    if (new Set(members.map(({ path }) => path)).size < FEWEST) continue;
    const pattern = members.map((member) => member.pattern).reduce(commonEnd);
    if (pattern === '{current}' || !members.every(({ file }) => fits(pattern, file))) continue;
    const current = members[0]?.file.current ?? [];
    const others = await passedBy(glob, members);
    if (others.every((text) => placesOf(pattern, text, current).length === 0)) globs.push({ glob, pattern, members });
  }
  return globs;
}

/** An escape stays whole. */
function commonEnd(one: string, other: string): string {
  const [a = [], b = []] = [one, other].map((pattern) => pattern.match(/\\?./g)?.reverse());
  const differs = a.findIndex((sign, index) => sign !== b[index]);
  return a
    .slice(0, differs < 0 ? undefined : differs)
    .reverse()
    .join('');
}
