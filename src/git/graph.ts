import type { Commit, Tag } from '../version/history.js';
import type { Graph, Horizon } from '../version/workflow/graph.js';
import { GraphBuilder } from '../version/workflow/graph-builder.js';
import { allowsHorizon, watchForHorizon } from '../version/workflow/horizon.js';
import type { Rules } from '../version/workflow/rules.js';
import { startLog } from './graph-log.js';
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

const REF = /^refs\/(?:(heads|tags)|remotes\/([^/]+))\/(.+)$/;

/** Every branch and tag, and the commits that they reach: one git process, or two for `paths`. */
export async function readGraph(repository: Repository, request: GraphRequest): Promise<Graph> {
  const { head, paths, withoutTags } = request;
  const heads = typeof head === 'string' ? [head] : head.parents;
  const readLog = startLog(repository, heads, paths ? 'tips' : 'all');
  const counts = (ref: string): boolean => !withoutTags.some((name) => ref === `refs/tags/${name}`);
  const rules = await request.rules;
  const refNames = rules && !paths && allowsHorizon(rules) && usualRefNames(repository);
  const watch = refNames ? watchForHorizon(rules, heads, refNames.filter(counts)) : undefined;

  const builder = new GraphBuilder();
  // A commit that is still to be made is later than all, whatever the clocks say.
  if (typeof head !== 'string') builder.add({ ...head, time: Number.MAX_SAFE_INTEGER });
  const places = new Map<string, string>();
  let horizon: Horizon | undefined;
  await readLog((entry, refs) => {
    if (!paths) builder.add(entry);
    for (const ref of refs) if (counts(ref)) places.set(ref, entry.hash);
    horizon = watch?.(entry, refs);
    return horizon !== undefined;
  });
  if (paths) {
    const include = [...new Set([...heads, ...places.values()])];
    for (const commit of readCommits(repository, { include, paths })) builder.add(commit);
  }
  const { branches, tags } = sortRefs(places);
  return { ...builder.finish(branches, tags), horizon };
}

/** A CI checkout has few local branches or none, so a remote's stand in for those that are missing, origin's first. */
function sortRefs(places: ReadonlyMap<string, string>): { branches: Tag[]; tags: Tag[] } {
  const [tags, local, origin, others]: [Tag[], Tag[], Tag[], Tag[]] = [[], [], [], []];
  for (const ref of [...places.keys()].sort()) {
    const [, kind, remote, name = ''] = REF.exec(ref) ?? [];
    const item = { name, commit: places.get(ref) as string };
    if (kind) (kind === 'tags' ? tags : local).push(item);
    // CI systems fetch a pull request to refs/remotes/pull/12/merge.
    else if (remote && remote !== 'pull' && name !== 'HEAD') (remote === 'origin' ? origin : others).push(item);
  }
  const byName = new Map([...others, ...origin, ...local].map((branch) => [branch.name, branch]));
  return { branches: [...byName.values()], tags };
}
