export interface Commit {
  readonly hash: string;
  readonly parents: readonly string[];
  readonly author: { readonly name: string; readonly email: string };
  /** The committer's date, in seconds since 1970. */
  readonly time: number;
  readonly message: string;
  /** What it changes against its first parent. Read only where a setting needs it. */
  readonly paths?: readonly string[];
  /** The merged pull request that brought it in. Read only under `bump.labels`. */
  readonly pullRequest?: PullRequest;
  /** For a revert, the earlier commits that it names by hash, or a rebase's copy of the one that it names. */
  readonly undoes?: readonly Commit[];
  /** The message that Git has, where `corrections` replaced it. */
  readonly uncorrected?: string;
}

export interface PullRequest {
  readonly number: number;
  readonly title: string;
  readonly author: string;
  readonly labels: readonly string[];
  readonly url: string;
}

export interface Tag {
  readonly name: string;
  readonly commit: string;
  /** Set where Git has no such tag: a manifest holds the version, and `commit` stands for its release. */
  readonly isHeld?: boolean;
}

/** The name under which Git knows a tag. */
export function nameInGit(tag: Tag | undefined): string | undefined {
  return tag?.isHeld ? undefined : tag?.name;
}

/** What the next version is decided from. */
export interface History {
  readonly head: string;
  /** Every tag, whether `head` reaches it or not. */
  readonly tags: readonly Tag[];
  /** From `head` back to the oldest base at least, children before their parents. */
  readonly commits: readonly Commit[];
  /** The commits whose parents a shallow clone lacks. */
  readonly shallow: ReadonlySet<string>;
}

/** The commits that none of `tips` reaches. One pass is enough, as children come before their parents. */
export function commitsSince(commits: readonly Commit[], tips: readonly string[]): Commit[] {
  if (tips.length === 0) return [...commits];
  // A base is mostly among the oldest, and reaches none of those above it.
  const start = tips.length > 1 ? 0 : commits.findLastIndex(({ hash }) => hash === tips[0]);
  if (start < 0) return [...commits];
  const reached = new Set(tips);
  const below = commits.slice(start).filter(({ hash, parents }) => {
    if (!reached.has(hash)) return true;
    for (const parent of parents) reached.add(parent);
    return false;
  });
  return commits.slice(0, start).concat(below);
}

/** The commits that `head` is known to reach: those that were read, and their parents. */
export function reachedCommits({ head, commits }: Pick<History, 'head' | 'commits'>): Set<string> {
  const reached = new Set([head]);
  for (const { parents } of commits) for (const parent of parents) reached.add(parent);
  return reached;
}
