import type { Explanation } from '../../core/errors/error.js';
import { gitCommand } from '../../core/text/hints.js';
import { reachedBy } from '../../io/git/ancestry.js';
import { checkedOutBranch, findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { findUnsent } from '../release/unsent.js';
import { findDestination, refspecsOf } from './destination.js';

const MOST_NAMED = 5;

/** Names the release tags that the remote lacks, but for those that are `outgoing` now. It asks no network. */
export function remindOfUnsent(
  repository: Repository,
  outgoing: readonly string[] = [],
): (Explanation & { readonly code: string }) | undefined {
  const unsent = findUnsent(repository).filter(({ name }) => !outgoing.includes(name));
  const destination = unsent.length > 0 && findDestination(repository, {});
  if (!destination) return undefined;
  // A release that is neither on the remote nor on this branch is another branch's to send, or a rebase has left it behind.
  const head = checkedOutBranch(repository) && findCommit(repository, 'HEAD');
  const reached = reachedBy(repository, head ? [head] : [], [...new Set(unsent.map(({ commit }) => commit))]);
  const owed = unsent.filter(({ commit, isCommitSent }) => isCommitSent || reached.has(commit));
  const releases = owed.filter(({ isFloating }) => !isFloating);
  if (releases.length === 0) return undefined;

  const tags = releases.map(({ name }) => name);
  const floating = owed
    .filter((tag) => tag.isFloating && releases.some(({ commit }) => commit === tag.commit))
    .map(({ name }) => name);
  const branch = releases.some(({ isCommitSent }) => !isCommitSent);
  const refspecs = refspecsOf(repository, destination, { branch, tags, floating });
  const command = gitCommand('push', ...(refspecs.length > 1 ? ['--atomic'] : []), destination.remote, ...refspecs);
  const names = tags.length > MOST_NAMED ? `${tags.length} release tags` : tags.join(', ');
  const [verb, pronoun] = tags.length > 1 ? ['were', 'them'] : ['was', 'it'];
  return {
    code: 'tag-left-behind',
    message: `${names} ${verb} made here, and not pushed to ${destination.remote}.`,
    hint: `Send ${pronoun} with: ${command}`,
  };
}
