import type { Version } from './version.js';

/** A repository's commits, branches and tags, as plain data. */
export interface Graph {
  /** Oldest first: by date, except that no commit comes before one of its parents. */
  readonly commits: readonly Commit[];
  readonly branches: readonly Ref[];
  readonly tags: readonly Ref[];
  /** Where there is one, the commits before it are mostly missing, and so are their tags. */
  readonly horizon?: Horizon | undefined;
}

/** A release at which the graph can end, as nothing before it bears on the version. See horizon/. */
export interface Horizon {
  readonly hash: string;
  readonly time: number;
  readonly version: Version;
}

export interface Commit {
  readonly hash: string;
  /** Its index in `Graph.commits`, so an ancestor always has a lower rank. */
  readonly rank: number;
  readonly parents: readonly Commit[];
  /** The committer's date, in seconds. */
  readonly time: number;
  readonly message: string;
  readonly paths?: readonly string[] | undefined;
}

export interface Ref {
  readonly name: string;
  readonly commit: Commit;
}

export function isMerge(commit: Commit): boolean {
  return commit.parents.length > 1;
}

/** The commit, its first parent, that one's first parent and so on, for as long as `keep` holds. */
export function firstParents(start: Commit, keep: (commit: Commit) => boolean = () => true): Commit[] {
  const line: Commit[] = [];
  for (let commit: Commit | undefined = start; commit && keep(commit); commit = commit.parents[0]) line.push(commit);
  return line;
}

/**
 * `commits`, which start at their tip, in the order of `git log --topo-order`: children before parents, and the merged
 * side of a merge before the rest. A parent that is not among them comes up in its turn, but is not followed.
 */
export function* mergedSideFirst(commits: readonly Commit[]): Iterable<Commit> {
  const ready = commits.slice(0, 1);
  const size = (ready[0]?.rank ?? 0) + 1;
  const [inside, childrenLeft] = [new Uint8Array(size), new Uint32Array(size)];
  for (const { rank, parents } of commits) {
    inside[rank] = 1;
    for (const parent of parents) (childrenLeft[parent.rank] as number)++;
  }
  for (let commit = ready.pop(); commit; commit = ready.pop()) {
    yield commit;
    if (!inside[commit.rank]) continue;
    for (const parent of commit.parents) if (--(childrenLeft[parent.rank] as number) === 0) ready.push(parent);
  }
}
