import { colour } from '../../core/text/colour.js';
import { printable, shortHash } from '../../core/text/printable.js';
import type { Repository } from '../../io/git/repository.js';
import { print, printJson, warn } from '../../io/terminal/output.js';
import { recoverRelease } from '../../jobs/release/recover.js';
import { undoRelease } from '../../jobs/release/undo.js';

export async function runUndo(
  repository: Repository,
  flags: { readonly json?: boolean; readonly force?: boolean },
): Promise<void> {
  const recovery = await recoverRelease(repository);
  if (recovery) warn(recovery.text);
  // The release that was cut off is the one that is meant, and the one before it has to stay.
  const { undone, text } = recovery?.undone
    ? { undone: recovery.undone, text: '' }
    : await undoRelease(repository, flags);
  if (text) warn(text);
  if (flags.json) return printJson(undone);
  const tags = printable(undone.tags.join(', '));
  const commit = undone.commit && `${tags ? ', and its' : 'the release'} commit ${shortHash(undone.commit)}`;
  print(`${colour.green('✔')} Took back ${tags}${commit ?? ''}.`);
}
