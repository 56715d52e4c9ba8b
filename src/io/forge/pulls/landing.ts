import type { Commit, PullRequest } from '../../../core/version/history.js';

/** A merged pull request, and where it is in the history. */
export interface Landing {
  readonly pullRequest: PullRequest;
  /** Its merge commit, its squashed commit, or the last of its rebased or fast-forwarded commits. */
  readonly commit: string;
  /** Its commits, where it may have landed without a merge commit, and ancestry then can't tell them. */
  readonly own: ReadonlySet<string>;
}

/**
 * Gives each commit its pull request, by ancestry. Of nested requests the innermost counts, and of several that
 * landed as one commit, the first in `landings`. `commits` has children before their parents.
 */
export function assignPullRequests(commits: readonly Commit[], landings: readonly Landing[]): Commit[] {
  const byHash = new Map(commits.map((commit) => [commit.hash, commit]));
  // A request that ends in "Update branch" and is fast-forwarded lands as a merge too, but that one brings in the base.
  const isMergeCommit = ({ commit, own }: Landing): boolean =>
    isMerge(byHash.get(commit)) && !own.has(byHash.get(commit)?.parents[0] ?? '');
  const claims = new Map<string, Landing>();
  const claim = (hash: string, landing: Landing): unknown => claims.has(hash) || claims.set(hash, landing);
  const landed = landings.filter(({ commit }) => byHash.has(commit));
  for (const landing of landed) claim(landing.commit, landing);
  for (const landing of landed.filter((item) => !isMergeCommit(item)).sort((a, b) => a.own.size - b.own.size)) {
    for (const hash of landing.own) claim(hash, landing);
  }

  // First parents are walked first, so what is then still new under a merge's other parents is what it brought in.
  const owners = new Map<string, Landing | undefined>();
  const stack = commits.map(({ hash }): [string, Landing?] => [hash]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [hash, merging] = next;
    if (owners.has(hash)) continue;
    const claimed = claims.get(hash);
    const owner = !claimed || (merging && claimed.own.has(merging.commit)) ? merging : claimed;
    owners.set(hash, owner);
    const [first, ...merged] = byHash.get(hash)?.parents ?? [];
    for (const parent of merged) stack.push([parent, owner?.commit === hash && isMergeCommit(owner) ? owner : merging]);
    if (first) stack.push([first, merging]);
  }
  return commits.map((commit) => ({ ...commit, pullRequest: owners.get(commit.hash)?.pullRequest }));
}

export function isMerge(commit: Commit | undefined): boolean {
  return commit !== undefined && commit.parents.length > 1;
}
