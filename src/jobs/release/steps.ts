import { resolve } from 'node:path';
import { sweptEdits } from '../../core/errors/release.js';
import type { Plan } from '../../core/release/plan.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import { commitPaths, createTag } from '../../io/git/record.js';
import { resolveCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { pathsBetween, uncommittedPaths } from '../../io/git/work-tree.js';
import { runCommand } from './commands.js';
import type { Journal } from './journal.js';

export interface ApplyOptions {
  /** Stops the release, and takes it back. */
  readonly signal?: AbortSignal;
  /** Gets what Git's hooks printed. */
  readonly onOutput?: (text: string) => void;
}

export interface Step {
  readonly run: (journal: Journal) => Promise<void> | void;
  /** Whether a command or a hook runs, which may change what the plan does not know of. */
  readonly runsUserCode: boolean;
}

/** What a release does, in order. */
export function stepsOf(repository: Repository, plan: Plan, options: ApplyOptions): Step[] {
  const { root } = repository;
  const { signal } = options;
  const { message, sign } = plan;
  const own = (run: Step['run']): Step => ({ run, runsUserCode: false });
  const users = (run: Step['run']): Step => ({ run, runsUserCode: true });
  const commands = (when: 'before' | 'after'): Step[] =>
    plan[when].map((command) => users(() => runCommand({ setting: `release.${when}`, command }, plan, root, signal)));
  return [
    ...plan.edits.map(({ path, after }) => own(() => replaceFile(resolve(root, path), after))),
    ...commands('before'),
    ...(message ? [users((journal) => commit(repository, journal, message, options))] : []),
    ...plan.tags.map((tag) => own(({ tip }) => createTag(repository, tag, { commit: tip, sign, signal }))),
    ...commands('after'),
  ];
}

async function commit(repository: Repository, journal: Journal, message: string, options: ApplyOptions): Promise<void> {
  const changed = uncommittedPaths(repository);
  const paths = [...journal.files.map(({ path }) => path), ...journal.touched].filter((path) => changed.has(path));
  if (paths.length === 0) return;
  const output = await commitPaths(repository, paths, message, options.signal);
  if (output) options.onOutput?.(output);
  const committed = new Set(pathsBetween(repository, journal.from, resolveCommit(repository, 'HEAD')));
  const swept = journal.uncommitted.filter((path) => committed.has(path));
  if (swept.length > 0) throw sweptEdits(swept);
}
