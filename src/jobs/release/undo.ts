import { causeOf } from '../../core/errors/error.js';
import { alreadyPushed, builtUpon, nothingToUndo, remoteSilent } from '../../core/errors/release.js';
import { shortHash } from '../../core/text/printable.js';
import { checkedOutBranch, findCommit } from '../../io/git/refs.js';
import { listRemotes } from '../../io/git/remotes.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { pathsBetween } from '../../io/git/work-tree.js';
import { checkCommitted, checkNothingInProgress } from './checks.js';
import { type Journal, readJournal, removeJournal, writeJournal } from './journal.js';
import { withLock } from './lock.js';
import type { Recovery } from './recover.js';
import { rollBack, standingTags, undoneBy } from './roll-back.js';
import { isStranded, rewrittenCommit } from './stranded.js';

/** Takes back the last release. `force` goes on when a remote gives no answer, but never when it has the release. */
export async function undoRelease(
  repository: Repository,
  { force }: { readonly force?: boolean },
): Promise<Required<Recovery>> {
  return withLock(repository, async () => {
    checkNothingInProgress(repository);
    const last = readJournal(repository, 'last');
    if (!last || standingTags(repository, last).length === 0) throw nothingToUndo();
    await checkUnpushed(repository, last, force === true);
    const journal = isStranded(repository, last) ? afterRewrite(repository, last) : last;
    if (journal.tip !== journal.from) checkNotBuiltUpon(repository, journal);

    writeJournal(repository, 'running', { ...journal, undoing: true });
    const copies = rollBack(repository, journal);
    removeJournal(repository, 'last');
    removeJournal(repository, 'running');
    return { undone: undoneBy(journal), text: copies.trim() };
  });
}

/** The release as it now lies: its tags where they were, and its commit, if any is left, as it was rewritten. */
function afterRewrite(repository: Repository, last: Journal): Journal {
  const { hash: tip = last.tip, parents: [from = tip] = [] } = rewrittenCommit(repository, last) ?? {};
  return { ...last, tagged: last.tip, from, tip, files: [], touched: pathsBetween(repository, from, tip) };
}

async function checkUnpushed(repository: Repository, journal: Journal, force: boolean): Promise<void> {
  const { tags, commit } = undoneBy(journal);
  const refuse = (what: string, remote: string): never => {
    writeJournal(repository, 'last', { ...journal, pushed: true });
    throw alreadyPushed(what, remote);
  };
  const [fetched] = commit ? remoteBranchesWith(repository, commit) : [];
  if (fetched) refuse('The release commit', fetched);
  for (const { name } of listRemotes(repository)) {
    const { listRemoteRefs } = await import('../../io/git/transfer.js');
    const refs = await listRemoteRefs(repository, name).catch((error: unknown) => {
      if (journal.pushed) refuse(tags.join(', '), name);
      if (force) return new Map<string, string>();
      throw remoteSilent(name, causeOf(error));
    });
    // A tag of the same name on another commit is someone else's release, and the very reason to take ours back.
    const tag = tags.find((tag) => refs.get(`refs/tags/${tag}^{}`) === findCommit(repository, `refs/tags/${tag}`));
    if (tag) refuse(tag, name);
    if (commit && [...refs.values()].includes(commit)) refuse('The release commit', name);
  }
}

function checkNotBuiltUpon(repository: Repository, { ref, tip, files, touched }: Journal): void {
  const branch = ref.replace(/^refs\/heads\//, '');
  const isCheckedOut = (checkedOutBranch(repository) ?? 'HEAD') === branch && findCommit(repository, 'HEAD') === tip;
  if (!isCheckedOut) throw builtUpon(branch, shortHash(tip));
  checkCommitted(repository, [...files.map(({ path }) => path), ...touched]);
}
