import { inTurn, ownCommand } from '../text/hints.js';
import { shortHash } from '../text/printable.js';

/** A release commit that is not pushed, and whose files have changed on the remote too. */
export interface Clash {
  readonly commit: string;
  /** Whether nothing was committed on top of it. */
  readonly canUndo: boolean;
}

/** How to get the remote's commits with `pull`, which would stop at a conflict in the release commit. */
export function aroundClash({ commit, canUndo }: Clash, pull: string): string {
  const cause = `They change the same files as your release commit ${shortHash(commit)}, which is not pushed.`;
  const way = canUndo
    ? `Take it back, and pull: ${inTurn(ownCommand('release', '--undo'), pull)}`
    : `Pull them with: ${pull}\nIf that stops at the release commit, leave it out with: git rebase --skip`;
  return `${cause}\n${way}\nThen release again.`;
}
