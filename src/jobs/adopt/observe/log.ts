import type { Commit, History } from '../../../core/version/history.js';
import { commitsBetween } from '../../../core/version/releases.js';
import type { HistoryRequest } from '../../../io/git/history.js';
import { readWithPaths } from '../../../io/git/log.js';
import { type Repository, shallowCommits } from '../../../io/git/repository.js';

/** A history that is read once, however many past releases are planned from it. */
export interface Log {
  readonly commits: readonly Commit[];
  /** The first `count` commits or more, with the paths that they change. */
  readonly withPaths: (count: number) => readonly Commit[];
  readonly history: (request: HistoryRequest) => History;
}

/** `commits` are as `readCommits` gave them. Paths are slow to read, so that is done only as far back as is asked. */
export function openLog(repository: Repository, commits: readonly Commit[]): Log {
  const positions = new Map(commits.map(({ hash }, position) => [hash, position]));
  const positionOf = (hash = ''): number => positions.get(hash) ?? 0;
  let detailed: readonly Commit[] = [];
  const withPaths: Log['withPaths'] = (count) => {
    const unread = commits.slice(detailed.length, count).map(({ hash }) => hash);
    detailed = detailed.concat(readWithPaths(repository, unread));
    return detailed;
  };
  const history: Log['history'] = ({ head, tags, candidates, paths }) => {
    const tip = typeof head === 'string' ? head : head.hash;
    const reached = new Set([tip]);
    let walked = positionOf(tip);
    const reaches = (commit: string): boolean => {
      const end = positions.get(commit) ?? commits.length;
      for (const { hash, parents } of commits.slice(walked, end))
        if (reached.has(hash)) for (const parent of parents) reached.add(parent);
      walked = Math.max(walked, end);
      return reached.has(commit);
    };
    const bases = candidates.map((list) => list.find(({ commit }) => reaches(commit))?.commit);
    const [oldest] = bases.includes(undefined) ? [] : bases.sort((a, b) => positionOf(b) - positionOf(a));
    const since = positions.has(tip) ? commitsBetween(commits, positionOf(tip), oldest) : [];
    const source = paths ? withPaths(positionOf(since.at(-1)?.hash) + 1) : commits;
    const read = since.map((commit) => source[positionOf(commit.hash)] ?? commit);
    return { head: tip, tags, commits: read, shallow: shallowCommits(repository) };
  };
  return { commits, withPaths, history };
}
