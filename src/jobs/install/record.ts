import { digest } from '../../io/disk/digest.js';
import type { Repository } from '../../io/git/repository.js';
import { readBytes } from './files.js';
import { clonePath, fromRoot } from './places.js';
import type { FileStep } from './plan.js';
import { readStored } from './stored.js';

/** A file of the project that `init` wrote. */
export interface Edit {
  /** Its earlier bytes, in base64. Absent where `init` created it. */
  readonly before?: string;
  /** The digest of what `init` left, which tells whether someone has edited it since. */
  readonly after: string;
}

/** What `init` found in this clone, so that `--remove` can put it back. */
export interface InstallRecord {
  /** The repository's own `core.hooksPath`. */
  readonly hooksPath?: string;
  /** husky's folder, where it is we who switched husky on. */
  readonly ownHusky?: string;
  /** The checkout that worktrees borrow from. */
  readonly home: string;
  /** By path from the root. */
  readonly edits: Readonly<Record<string, Edit>>;
}

export function recordPath(repository: Repository): string {
  return clonePath(repository, 'install.json');
}

export function readRecord(repository: Repository): InstallRecord | undefined {
  return readStored(recordPath(repository), ({ home, edits }) => typeof home === 'string' && edits instanceof Object);
}

export function recordEdits(
  repository: Repository,
  earlier: InstallRecord['edits'],
  steps: readonly FileStep[],
): InstallRecord['edits'] {
  const edits = { ...earlier };
  for (const { path, content } of steps) {
    const name = fromRoot(repository, path);
    edits[name] = {
      before: originalOf(path, earlier[name])?.toString('base64'),
      after: content ? digest(content) : '',
    };
  }
  return edits;
}

/** What a file held before `init`, or what it holds now if someone has edited it since. */
export function originalOf(path: string, edit: Edit | undefined): Buffer | undefined {
  const current = readBytes(path);
  return edit?.after === (current ? digest(current) : '') ? bytesBefore(edit) : current;
}

export function bytesBefore(edit: Edit | undefined): Buffer | undefined {
  return edit?.before === undefined ? undefined : Buffer.from(edit.before, 'base64');
}
