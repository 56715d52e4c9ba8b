import type { Tag } from '../version/history.js';
import type { Graph, Horizon } from './graph.js';
import { GraphBuilder, type LogEntry } from './graph-builder.js';
import { type OlderCheck, olderCheckFor } from './horizon/checks.js';
import { type HorizonWatch, type Outlook, watchForHorizon } from './horizon/watch.js';
import type { Rules } from './rules.js';

const REF = /^refs\/(?:(heads|tags)|remotes\/([^/]+))\/(.+)$/;

/** Makes the graph of Git's log. With rules and an outlook, the graph may end at a horizon. */
export class GraphReader {
  readonly #builder = new GraphBuilder();
  /** Each ref's commit. */
  readonly #places = new Map<string, string>();
  readonly #rules: Rules | undefined;
  readonly #watch: HorizonWatch | undefined;
  #horizon: Horizon | undefined;

  constructor(rules?: Rules, outlook?: Outlook) {
    this.#rules = rules;
    // 5.x counts from the oldest of equal versions.
    this.#watch = rules?.compat === 6 && outlook ? watchForHorizon(rules, this.#builder, outlook) : undefined;
  }

  /** Takes the next commit, newest first, with the full names of its refs. True where it and the rest are left out. */
  take(entry: LogEntry, refs: readonly string[]): boolean {
    this.#horizon ??= this.#watch?.(entry, refs);
    if (this.#horizon) return true;
    this.#builder.add(entry);
    for (const ref of refs) this.#places.set(ref, entry.hash);
    return false;
  }

  /** What the commits that are left out still have to pass, if anything. */
  get olderCheck(): OlderCheck | undefined {
    return this.#rules && this.#horizon && olderCheckFor(this.#rules, this.#horizon);
  }

  finish(): Graph {
    const { branches, tags } = sortRefs(this.#places);
    return { ...this.#builder.finish(branches, tags), horizon: this.#horizon };
  }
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
