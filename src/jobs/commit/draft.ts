import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { noDraft, unreadableDraft } from '../../core/errors/prompt.js';
import { decodeText } from '../../core/text/encoding.js';
import { ownCommand } from '../../core/text/hints.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';

type GitFolder = Pick<Repository, 'gitDir'>;

/** What is stored, beside `format`. A reader passes over fields that it does not know. */
export interface Draft {
  readonly message: string;
  /** The commit that was checked out. Absent before the first one. */
  readonly head?: string;
}

const FORMAT = 1;

/** Keeps a message that did not become a commit, for `commit --retry`. Give it as Git would store it. */
export function saveDraft(repository: Repository, message: string): void {
  const draft: Draft = { message, head: findCommit(repository, 'HEAD') };
  replaceFile(draftPath(repository), `${JSON.stringify({ format: FORMAT, ...draft }, null, 2)}\n`);
}

export function loadDraft(repository: GitFolder): Draft {
  const path = draftPath(repository);
  if (!existsSync(path)) throw noDraft();
  const draft = draftIn(decodeText(readFileSync(path)).text);
  if (!draft) throw unreadableDraft(path);
  return draft;
}

export function discardDraft(repository: GitFolder): void {
  rmSync(draftPath(repository), { force: true });
}

/** The command that makes the same commit from the saved message. */
export function retryLine({ amend, args }: { readonly amend?: boolean; readonly args: readonly string[] }): string {
  return ownCommand('commit', '--retry', ...(amend ? ['--amend'] : []), ...(args.length > 0 ? ['--', ...args] : []));
}

/** Each worktree has its own, as it has its own index. */
function draftPath({ gitDir }: GitFolder): string {
  return join(gitDir, 'tagwright-draft.json');
}

function draftIn(stored: string): Draft | undefined {
  try {
    const { format, message, head } = JSON.parse(stored);
    if (format !== FORMAT || typeof message !== 'string') return undefined;
    return { message, head: typeof head === 'string' ? head : undefined };
  } catch {
    return undefined;
  }
}
