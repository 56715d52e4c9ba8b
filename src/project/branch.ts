import { ciBranch } from '../io/ci/systems.js';
import { checkedOutBranch } from '../io/git/refs.js';
import type { Repository } from '../io/git/repository.js';

/** The branch that is checked out or, on a detached HEAD, the one that the CI system builds. */
export function currentBranch(repository: Repository): string | undefined {
  return checkedOutBranch(repository) ?? ciBranch(process.env);
}
