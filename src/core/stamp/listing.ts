import { type FileSetting, type FileSettings, FOUND_FILES } from '../settings/files.js';
import { globMatcher, literalGlob } from '../text/glob.js';
import type { Package } from '../version/package.js';
import { resolveIn } from './paths.js';

/** What a package's `files` asks for. */
export interface Listing {
  readonly named: readonly FileSetting[];
  /** Whether the manifests in its folder are looked for. */
  readonly searches: boolean;
  /** Takes a path from the root. */
  readonly isLeftOut: (path: string) => boolean;
}

const SEARCH: FileSettings = [FOUND_FILES];

export function listingOf({ folder, files = SEARCH }: Pick<Package, 'folder' | 'files'>): Listing {
  const entries = files
    .map((entry) => (typeof entry === 'string' ? { path: entry } : entry))
    .map((entry) => ({ ...entry, path: entry.path.replaceAll('\\', '/') }));
  const leftOut = entries.filter(({ path }) => path.startsWith('!'));
  const globs = leftOut.map(({ path }) => resolveIn(literalGlob(folder), path.slice(1)));
  return {
    named: entries.filter((entry) => entry.path !== FOUND_FILES && !leftOut.includes(entry)),
    // A list that only leaves files out can mean nothing else.
    searches: files.includes(FOUND_FILES) || (leftOut.length > 0 && leftOut.length === files.length),
    isLeftOut: globs.length > 0 ? globMatcher(globs.flatMap((glob) => [glob, `${glob}/**`])) : () => false,
  };
}
