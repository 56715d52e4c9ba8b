import { basename, posix } from 'node:path';
import type { Repository } from './repository.js';
import { askGit, tryGit } from './run.js';

/** As much as a hook can tell of the `git commit` that started it. Git does not pass on its arguments. */
export interface RunningCommit {
  readonly amend: boolean;
  /** The arguments that choose the same contents. Empty for what is staged, and where that is not known. */
  readonly args: readonly string[];
}

/** A new commit that is started in the same second as the last one has that one's date too. */
const FRESH_SECONDS = 3;
const MOST_PATHS = 20;

export function runningCommit(repository: Repository): RunningCommit {
  return { amend: keepsAuthorship(repository), args: contentArgs(repository) };
}

/** Git tells hooks the author and the date, and an amend keeps those of HEAD. */
function keepsAuthorship({ root }: Repository): boolean {
  const { GIT_AUTHOR_EMAIL: email, GIT_AUTHOR_DATE: date = '' } = process.env;
  const seconds = Number(/^@(\d+) /.exec(date)?.[1]);
  if (!(Date.now() / 1000 - seconds > FRESH_SECONDS)) return false;
  const head = askGit(root, ['log', '--max-count=1', '--no-show-signature', '--format=%at %ae', 'HEAD', '--']);
  return head === `${seconds} ${email}`;
}

/** For anything but what is staged, Git builds an index for the commit, and its hooks work on that one. */
function contentArgs({ root }: Repository): string[] {
  const index = basename(process.env.GIT_INDEX_FILE ?? '');
  // --include and --patch use this name too. Where they left no change out, --all comes to the same.
  if (index === 'index.lock') return tryGit(root, ['diff-files', '--quiet']).ok ? ['--all'] : [];
  if (!index.startsWith('next-index-')) return [];
  const listed = askGit(root, ['diff', '--cached', '--name-only', '--no-renames', '--ignore-submodules=none', '-z']);
  const paths = listed?.split('\0').slice(0, -1);
  if (!paths || paths.length > MOST_PATHS) return [];
  return paths.length === 0 ? ['--only'] : paths.map(pathspec);
}

/** Names just that file, from the folder that the user is in. */
function pathspec(path: string): string {
  const relative = posix.relative(`/${process.env.GIT_PREFIX ?? ''}`, `/${path}`);
  return /^[-:]|[*?[\\]/.test(relative) ? `:(literal)${relative}` : relative;
}
