import type { Repository } from './repository.js';
import { git } from './run.js';

/** The entries of the index whose edits `git status` and `git commit` do not see. */
export interface Unseen {
  /** The files that are marked, each with the name of its mark. A sparse checkout marks all that it leaves out. */
  readonly marked: ReadonlyMap<string, 'skip-worktree' | 'assume-unchanged'>;
  readonly submodules: readonly string[];
  /** Whether the index has this very path, with no conflict. */
  readonly isTracked: (path: string) => boolean;
}

const UNUSUAL = /(?<=^|\0)(?:([Sa-z]) (\d+)|[A-Z] (160000)) \w+ \d\t([^\0]+)/g;

export function readUnseen({ root }: Repository): Unseen {
  const marked = new Map<string, 'skip-worktree' | 'assume-unchanged'>();
  const submodules: string[] = [];
  const entries = git(root, ['ls-files', '-z', '-v', '--stage']);
  for (const [, mark, mode, link, path = ''] of entries.matchAll(UNUSUAL)) {
    if ((mode ?? link) === '160000') submodules.push(path);
    else marked.set(path, mark?.toUpperCase() === 'S' ? 'skip-worktree' : 'assume-unchanged');
  }
  return { marked, submodules, isTracked: (path) => entries.includes(` 0\t${path}\0`) };
}
