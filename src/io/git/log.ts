import { remembered } from '../../core/text/remembered.js';
import type { Commit } from '../../core/version/history.js';
import { withoutOverreach } from './overreach.js';
import type { Repository } from './repository.js';
import { withReverted } from './reverted.js';
import { askGit, git } from './run.js';

export interface Range {
  /** Hashes or full ref names, never a user's own words: resolve those first. */
  readonly include: readonly string[];
  readonly exclude?: readonly string[];
  /** Also read the paths that each commit changes, which is several times slower. */
  readonly paths?: boolean;
  readonly limit?: number;
  /** Lets in commits that `exclude` reaches only past a slow clock, as to rule them out may take a whole walk. */
  readonly roughly?: boolean;
}

// No field can hold a NUL and no path is empty, so an empty field after a commit's own six starts the next commit.
const FORMAT = '--format=%x00%H%x00%P%x00%an%x00%ae%x00%ct%x00%B';
// Each of these overrules a setting that would change the output.
export const PLAIN = ['-z', '--encoding=UTF-8', '--no-show-signature', '--no-color', '--no-notes', '--no-decorate'];
const PATHS = ['--name-only', '--no-renames', '--no-relative', '--root', '--diff-merges=first-parent'];

/** The commits of a range in one git process, children before their parents and otherwise newest first. */
export function readCommits(repository: Repository, range: Range): Commit[] {
  const { include, exclude = [], paths, limit, roughly } = range;
  if (include.length === 0) return [];
  const revisions = [...include, ...exclude.map((revision) => `^${revision}`)];
  // Ordering walks the whole range first, which one commit does not need.
  const flags = [...(limit === 1 ? [] : ['--date-order']), ...(limit ? [`-${limit}`] : [])];
  const commits = withoutOverreach(repository, log(repository, revisions, flags, paths), roughly ? [] : exclude);
  return limit
    ? commits
    : withReverted(repository, commits, include, {
        commits: (hashes) => log(repository, hashes, ['--no-walk']),
        withPaths: (hashes) => readWithPaths(repository, hashes),
      });
}

/** These commits in this order, with the paths that they change. No history is walked. */
export function readWithPaths(repository: Repository, hashes: readonly string[]): Commit[] {
  return log(repository, hashes, ['--no-walk=unsorted'], true);
}

function log(
  { root }: Repository,
  revisions: readonly string[],
  flags: readonly string[],
  withPaths = false,
): Commit[] {
  if (revisions.length === 0) return [];
  const args = ['log', FORMAT, ...PLAIN, ...(withPaths ? PATHS : []), ...flags, '--stdin', '--'];
  return parseLog(git(root, args, { input: `${revisions.join('\n')}\n` }), withPaths);
}

function parseLog(output: string, withPaths: boolean): Commit[] {
  const commits: Commit[] = [];
  let position = 1;
  const field = (): string => {
    const end = output.indexOf('\0', position);
    const text = output.slice(position, end < 0 ? undefined : end);
    position += text.length + 1;
    return text;
  };
  const authorOf = remembered((name: string) => remembered((email: string) => ({ name, email })));
  let parents = '';
  while (position < output.length) {
    const own = field();
    // Most commits follow their child. As one string, the two hashes take less memory and are far quicker to look up.
    const hash = own === parents ? parents : own;
    parents = field();
    const author = authorOf(field())(field());
    const time = Number(field());
    const message = field().trimEnd();
    const paths: string[] = [];
    // Git puts a line feed before the first path.
    for (let path = field().slice(1); path; path = field()) paths.push(path);
    commits.push({
      hash,
      // Splitting is slow, and most commits have one parent.
      parents: parents.length === hash.length ? [parents] : parents.split(' ').filter(Boolean),
      author,
      time,
      message,
      paths: withPaths ? paths : undefined,
    });
  }
  return commits;
}

/** The messages of the last commits, HEAD's first. Git does not sort them, so a long history costs nothing. */
export function recentMessages({ root }: Repository, count: number): string[] {
  const plain = ['-z', '--format=%B', '--encoding=UTF-8', '--no-show-signature', '--no-notes'];
  const messages = askGit(root, ['log', ...plain, `--max-count=${count}`, 'HEAD', '--'])?.split('\0') ?? [];
  return messages.slice(0, -1).map((message) => message.trimEnd());
}
