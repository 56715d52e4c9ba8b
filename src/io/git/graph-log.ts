import type { LogEntry } from '../../core/workflow/graph-builder.js';
import { streamRecords } from './background.js';
import { PLAIN } from './log.js';
import type { Repository } from './repository.js';

export interface LogReader {
  /** Takes a commit and the full names of the refs on it, or says true: that it has had enough. */
  readonly take: (entry: LogEntry, refs: readonly string[]) => boolean;
  /** What gets the date and message of that commit and of the rest, which is much quicker. Without it, git is stopped. */
  readonly skimmer?: () => Skim | undefined;
}

type Skim = (time: number, message: string) => void;

/** Goes through the commits, newest first, while git is still working. */
export type ReadLog = (reader: LogReader) => Promise<void>;

export const REF_FOLDERS = ['refs/heads', 'refs/tags', 'refs/remotes'];

// With an order asked for, git would print nothing until it had walked the whole history.
const LOG = ['log', '--format=%H %ct%n%P%n%D%n%B', ...PLAIN, '--branches', '--tags', '--remotes'];
// Naming the folders overrules log.excludeDecoration.
const WITH_REFS = ['--decorate=full', ...REF_FOLDERS.map((folder) => `--decorate-refs=${folder}`)];
const NO_REFS: readonly string[] = [];

/** Starts git on all the commits that `heads`, the branches and the tags reach, or on only their tips. */
export function startLog({ root }: Repository, heads: readonly string[], extent: 'all' | 'tips'): ReadLog {
  const log = streamRecords(root, [...LOG, ...WITH_REFS, ...(extent === 'tips' ? ['--no-walk'] : []), ...heads, '--']);
  return async ({ take, skimmer }) => {
    let skim: Skim | undefined;
    for await (const records of log) {
      const rest = skim ? records : takeRecords(records, take);
      if (rest === '') continue;
      skim ??= skimmer?.();
      if (!skim) return;
      skimRecords(rest, skim);
    }
  };
}

/** Gives back the records that were not taken. */
function takeRecords(text: string, take: LogReader['take']): string {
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
    if (take(entry, refsIn(text.slice(parentsEnd + 1, refsEnd)))) return text.slice(start);
    start = end + 1;
  }
  return '';
}

function skimRecords(text: string, skim: Skim): void {
  const hashLength = text.indexOf(' ');
  for (let start = 0; start < text.length; ) {
    const timeEnd = text.indexOf('\n', start);
    const refsEnd = text.indexOf('\n', text.indexOf('\n', timeEnd + 1) + 1);
    const end = text.indexOf('\0', refsEnd);
    skim(Number(text.slice(start + hashLength + 1, timeEnd)), text.slice(refsEnd + 1, end).trimEnd());
    start = end + 1;
  }
}

/** Git writes "refs/heads/main, tag: refs/tags/v1.0.0, grafted". No ref has a space in its name. */
function refsIn(decoration: string): readonly string[] {
  if (decoration === '') return NO_REFS;
  return decoration.split(', ').flatMap((item) => (item.includes('refs/') ? item.slice(item.indexOf('refs/')) : []));
}
