import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { unsafeLink } from '../../core/errors/release.js';
import { replaceFile } from './replace-file.js';

const MOST_LINKS = 40;

/**
 * Where a write to `path` lands, from `root` and with forward slashes. A link comes with a clone, so one that leads
 * into `.git` or out of the repository is refused.
 */
export function pathToWrite(root: string, path: string): string {
  const fromRoot = (file: string): string => relative(root, file).replaceAll(sep, '/');
  const named = resolve(root, path);
  const real = realPath(named);
  const place = fromRoot(real);
  const isLedOut = isOutside(place) && !isOutside(fromRoot(named));
  if (isLedOut || /(?:^|\/)\.git(?:\/|$)/i.test(place)) throw unsafeLink(path, real);
  return place;
}

/** Writes files of a project, once each is known to be safe to write. */
export function replaceFiles(root: string, edits: readonly { readonly path: string; readonly after: Buffer }[]): void {
  const top = realpathSync.native(root);
  const placed = edits.map(({ path, after }) => ({ file: resolve(top, pathToWrite(top, path)), after }));
  for (const { file, after } of placed) replaceFile(file, after);
}

export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path);
}

/** Also for a file that is not there yet, and for a link to one. */
function realPath(path: string, links = 0): string {
  if (existsSync(path)) return realpathSync.native(path);
  const folder = realPath(dirname(path), links);
  const file = join(folder, basename(path));
  const isLink =
    links < MOST_LINKS && existsSync(folder) && lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPath(resolve(folder, readlinkSync(file)), links + 1) : file;
}
