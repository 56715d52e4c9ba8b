import type { Commit, PullRequest } from '../../../core/version/history.js';

/** A merged pull request, and where it is in the history. */
export interface Landing {
  readonly pullRequest: PullRequest;
  /** Its merge commit, its squashed commit, or the last of its rebased commits. */
  readonly commit: string;
  /** The other commits that it brought in without a merge commit, which ancestry can't tell. */
  readonly rebased: readonly string[];
}

/**
 * Gives each commit its pull request, by ancestry. Of nested requests the innermost counts, and of several that
 * landed as one commit, the first in `landings`. `commits` has children before their parents.
 */
export function assignPullRequests(commits: readonly Commit[], landings: readonly Landing[]): Commit[] {
  const byHash = new Map(commits.map((commit) => [commit.hash, commit]));
  const known = new Map<string, PullRequest>();
  const claim = (hash: string, pullRequest: PullRequest): unknown => known.has(hash) || known.set(hash, pullRequest);
  const landed = landings.filter(({ commit }) => byHash.has(commit));
  for (const { commit, pullRequest } of landed) claim(commit, pullRequest);
  for (const { commit, pullRequest, rebased } of landed) {
    if (!isMerge(byHash.get(commit))) for (const hash of rebased) claim(hash, pullRequest);
  }

  // First parents are walked first, so what is then still new under a merge's other parents is what it brought in.
  const owners = new Map<string, PullRequest | undefined>();
  const stack = commits.map(({ hash }): [string, PullRequest?] => [hash]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [hash, outer] = next;
    if (owners.has(hash)) continue;
    const owner = known.get(hash) ?? outer;
    owners.set(hash, owner);
    const [first, ...merged] = byHash.get(hash)?.parents ?? [];
    for (const parent of merged) stack.push([parent, owner]);
    if (first) stack.push([first, outer]);
  }
  return commits.map((commit) => ({ ...commit, pullRequest: owners.get(commit.hash) }));
}

export function isMerge(commit: Commit | undefined): boolean {
  return commit !== undefined && commit.parents.length > 1;
}
