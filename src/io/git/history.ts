import { type Commit, type History, reachedCommits, type Tag } from '../../core/version/history.js';
import { hashesSince } from './ancestry.js';
import { readCommits } from './log.js';
import { commonAncestor } from './refs.js';
import { type Repository, shallowCommits } from './repository.js';

export interface HistoryRequest {
  /** A commit's hash, or a commit that is about to be made. */
  readonly head: string | Commit;
  readonly tags: readonly Tag[];
  /** For each package, the tags that could be its base, highest first. */
  readonly candidates: readonly (readonly Tag[])[];
  readonly paths: boolean;
}

/**
 * Reads back to the oldest base and no further. The highest tags are tried first: they nearly always are the bases,
 * and the commits since show it. Only otherwise is the whole history walked, to learn which tags HEAD reaches.
 */
export function readHistory(repository: Repository, { head, tags, candidates, paths }: HistoryRequest): History {
  const [hash, tips, pending] = typeof head === 'string' ? [head, [head], []] : [head.hash, head.parents, [head]];
  const shallow = shallowCommits(repository);
  const readSince = (bases: readonly (Tag | undefined)[]): History => {
    const commits = [...new Set(bases.flatMap((base) => (base ? [base.commit] : [])))];
    const cut = bases.every(Boolean) ? commonAncestor(repository, commits) : undefined;
    const read = readCommits(repository, { include: tips, exclude: cut ? [cut] : [], paths });
    return { head: hash, tags, commits: [...pending, ...read], shallow };
  };

  const highest = candidates.map(([first]) => first);
  const history = readSince(highest);
  // Where a package has no tag, all was read anyway.
  if (highest.includes(undefined)) return history;
  const reached = reachedCommits(history);
  if (highest.every((tag) => tag && reached.has(tag.commit))) return history;

  const reachable = new Set(tips.flatMap((tip) => hashesSince(repository, tip)));
  return readSince(candidates.map((list) => list.find(({ commit }) => reachable.has(commit))));
}
