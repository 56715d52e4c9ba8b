import type { LogEntry } from '../version/workflow/graph-builder.js';
import { streamRecords } from './background.js';
import { PLAIN } from './log.js';
import type { Repository } from './repository.js';

/** Takes a commit and the full names of the refs on it, and says whether that is enough. */
type TakeCommit = (entry: LogEntry, refs: readonly string[]) => boolean;

/** Goes through the commits, newest first, while git is still working. */
export type ReadLog = (take: TakeCommit) => Promise<void>;

export const REF_FOLDERS = ['refs/heads', 'refs/tags', 'refs/remotes'];

// With an order asked for, git would print nothing until it had walked the whole history.
const LOG = ['log', '--format=%H %ct%n%P%n%D%n%B', ...PLAIN, '--branches', '--tags', '--remotes'];
// Naming the folders overrules log.excludeDecoration.
const WITH_REFS = ['--decorate=full', ...REF_FOLDERS.map((folder) => `--decorate-refs=${folder}`)];
const NO_REFS: readonly string[] = [];

/** Starts git on all the commits that `heads`, the branches and the tags reach, or on only their tips. */
export function startLog({ root }: Repository, heads: readonly string[], extent: 'all' | 'tips'): ReadLog {
  const log = streamRecords(root, [...LOG, ...WITH_REFS, ...(extent === 'tips' ? ['--no-walk'] : []), ...heads, '--']);
  return async (take) => {
    for await (const records of log) if (takeRecords(records, take)) return;
  };
}

function takeRecords(text: string, take: TakeCommit): boolean {
  const hashLength = text.indexOf(' ');
  for (let start = 0; start < text.length; ) {
    const timeEnd = text.indexOf('\n', start);
    const parentsEnd = text.indexOf('\n', timeEnd + 1);
    const refsEnd = text.indexOf('\n', parentsEnd + 1);
    const end = text.indexOf('\0', refsEnd);
    const parents = text.slice(timeEnd + 1, parentsEnd);
    const entry = {
      hash: text.slice(start, start + hashLength),
      time: Number(text.slice(start + hashLength + 1, timeEnd)),
      // Splitting is slow, and most commits have one parent.
      parents: parents.length === hashLength ? [parents] : parents.split(' ').filter(Boolean),
      message: text.slice(refsEnd + 1, end).trimEnd(),
    };
    if (take(entry, refsEnd === parentsEnd + 1 ? NO_REFS : refsIn(text.slice(parentsEnd + 1, refsEnd)))) return true;
    start = end + 1;
  }
  return false;
}

/** Git writes "refs/heads/main, tag: refs/tags/v1.0.0, grafted". No ref has a space in its name. */
function refsIn(decoration: string): string[] {
  return decoration.split(', ').flatMap((item) => (item.includes('refs/') ? item.slice(item.indexOf('refs/')) : []));
}
