import { nothingStaged } from '../../core/errors/prompt.js';
import { cancelled } from '../../core/errors/usage.js';
import { type CommitCall, type Contents, contentsOf, stageFiles } from '../../io/git/own-commit.js';
import { readUncommitted } from '../../io/git/work-tree.js';
import { type Asker, Interrupted } from '../../io/prompt/asker.js';

/**
 * Has the user pick from the changed files, where Git has nothing to commit. They stay staged whatever follows, as
 * after `git add`, so that a retry finds them. `flags` are those of ours that a second try needs.
 */
export async function pickContents(call: CommitCall, flags: readonly string[], asker?: Asker): Promise<Contents> {
  const { tracked, untracked } = readUncommitted(call.repository);
  const items = [
    ...tracked.map((path) => ({ value: path, title: path })),
    ...untracked.map((path) => ({ value: path, title: `${path} (new)` })),
  ];
  const namesPaths = call.args.some((arg) => !arg.startsWith('-'));
  if (namesPaths && items.length > 0) throw nothingStaged({ tracked, untracked });
  const again = { flags, args: call.args };
  if (!asker || items.length === 0) throw nothingStaged({ tracked, untracked }, again);
  asker.show('Nothing is staged. Pick what to commit.');
  try {
    stageFiles(call.repository, await asker.pick({ label: 'Files', items }));
  } catch (thrown) {
    throw thrown instanceof Interrupted ? cancelled('Nothing was staged or committed.') : thrown;
  }
  const contents = contentsOf(call);
  // A file may differ from the index alone, or only in line ends that Git converts.
  if (contents.isEmpty) throw nothingStaged(readUncommitted(call.repository));
  return contents;
}
