import type { Commit } from '../../core/version/history.js';
import type { Graph } from '../../core/workflow/graph.js';
import { GraphReader } from '../../core/workflow/graph-reader.js';
import type { Rules } from '../../core/workflow/rules.js';
import { type ReadLog, startLog } from './graph-log.js';
import { readCommits } from './log.js';
import type { Repository } from './repository.js';
import { usualRefNames } from './usual-refs.js';

export interface GraphRequest {
  /** A commit's hash, or a commit that is about to be made. No ref need reach it. */
  readonly head: string | Commit;
  /** Also read the paths that each commit changes, which is several times slower. */
  readonly paths: boolean;
  readonly withoutTags: readonly string[];
  /** Where these allow a horizon, the commits before it are left unread. */
  readonly rules?: Promise<Rules>;
}

/** Every branch and tag, and the commits that they reach: one git process, or two for `paths`. */
export async function readGraph(repository: Repository, request: GraphRequest): Promise<Graph> {
  const { head, paths, withoutTags } = request;
  const heads = typeof head === 'string' ? [head] : head.parents;
  const readLog = paths ? startLogWithPaths(repository, heads) : startLog(repository, heads, 'all');
  const counted = (refs: readonly string[]): readonly string[] =>
    withoutTags.length === 0 ? refs : refs.filter((ref) => !withoutTags.some((name) => ref === `refs/tags/${name}`));
  const rules = await request.rules;
  const allRefs = rules && !paths && usualRefNames(repository);
  const reader = new GraphReader(rules, allRefs ? { heads, refs: counted(allRefs) } : undefined);
  // A commit that is still to be made is later than all, whatever the clocks say.
  if (typeof head !== 'string') reader.take({ ...head, time: Number.MAX_SAFE_INTEGER }, []);
  await readLog({ take: (entry, refs) => reader.take(entry, counted(refs)), skimmer: () => reader.olderCheck });
  return reader.finish();
}

function startLogWithPaths(repository: Repository, heads: readonly string[]): ReadLog {
  const readTips = startLog(repository, heads, 'tips');
  return async ({ take }) => {
    const refsOn = new Map<string, readonly string[]>();
    await readTips({
      take: ({ hash }, refs) => {
        refsOn.set(hash, refs);
        return false;
      },
    });
    const include = [...new Set([...heads, ...refsOn.keys()])];
    readCommits(repository, { include, paths: true }).some((commit) => take(commit, refsOn.get(commit.hash) ?? []));
  };
}
