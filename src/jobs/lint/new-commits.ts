import { branchesUnder } from '../../io/git/push.js';
import type { Repository } from '../../io/git/repository.js';
import { currentBranch } from '../../project/branch.js';

const TRUNK = /^(?:main|master)$/;

/** What a forge gives as the start of a branch's first push. */
export function isZeroHash(revision: string | undefined): boolean {
  return /^(?:0{40}|0{64})$/.test(revision ?? '');
}

/**
 * The tips of the branches that were there before the one at `tip`. A branch that has `tip` too is the pushed one, or
 * was built on it, unless it is the trunk. Local branches count only where no remote has any.
 */
export function earlierBranches(repository: Repository, tip: string): string[] {
  const own = currentBranch(repository);
  const among = (prefix: string, nameOf: (name: string) => string): string[] => {
    const all = branchesUnder(repository, prefix).filter(({ name }) => ![own, 'HEAD'].includes(nameOf(name)));
    const later = new Set(branchesUnder(repository, prefix, [`--contains=${tip}`]).map(({ name }) => name));
    const isTrunk = (name: string): boolean => own !== undefined && TRUNK.test(nameOf(name));
    return all.filter(({ name }) => !later.has(name) || isTrunk(name)).map(({ commit }) => commit);
  };
  const remote = among('refs/remotes/', (name) => name.replace(/^[^/]*\//, ''));
  return remote.length > 0 ? remote : among('refs/heads/', (name) => name);
}
