import { join, relative, sep } from 'node:path';
import type { Repository } from '../../io/git/repository.js';

/** The script that finds Node and tagwright, as a committed husky hook names it. */
export const LAUNCHER_IN_HUSKY = '_/tagwright.sh';

/** The folder of forwarders, inside the Git folder. hooks/forward.sh relies on this name. */
export const FORWARDERS = 'tagwright/hooks';

/** The settings that only linked worktrees read, beside the forwarders. */
export const WORKTREES_CONFIG = 'worktrees.config';

/** The path of something that belongs to this clone alone, and that all of its worktrees share. */
export function clonePath({ commonDir }: Repository, ...names: string[]): string {
  return join(commonDir, 'tagwright', ...names);
}

/** A path as Git and sh spell it, on Windows too. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

export function fromRoot({ root }: Repository, path: string): string {
  return withSlashes(relative(root, path));
}
