import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from './repository.js';

const MOVES_THE_WORK_TREE = /^\s*(?:worktree\w*\s*=|bare\s*(?:$|=\s*(?!\s|false)))/im;

/**
 * The repository at `folder`, where that is the top of an ordinary clone of the user's own: it is known then without
 * starting git. Git starts a commit hook at the top, and sets GIT_DIR for any Git folder but the usual one.
 */
export function usualRepository(folder: string): Repository | undefined {
  const { GIT_DIR, GIT_COMMON_DIR, GIT_WORK_TREE } = process.env;
  if (GIT_DIR || GIT_COMMON_DIR || GIT_WORK_TREE || !existsSync(join(folder, '.git/objects'))) return undefined;
  try {
    const root = realpathSync.native(folder);
    const gitDir = join(root, '.git');
    // Whether another user's repository may be used is for Git to say, by safe.directory.
    const isOwn = statSync(join(gitDir, 'HEAD')).uid === (process.getuid?.() ?? 0);
    const isUsual = isOwn && !MOVES_THE_WORK_TREE.test(readFileSync(join(gitDir, 'config'), 'utf8'));
    return isUsual ? { root, gitDir, commonDir: gitDir, hasWorkTree: true } : undefined;
  } catch {
    return undefined;
  }
}
