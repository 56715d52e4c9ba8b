import { join } from 'node:path';
import type { Repository } from '../../io/git/repository.js';

/** A release keeps its journal as `running`, and leaves it as `last` for `--undo`, or as `failed` with what is left. */
export type Slot = 'running' | 'last' | 'failed';

export function fileOf({ gitDir }: Repository, slot: Slot): string {
  return join(gitDir, 'tagwright', `${slot}-release.json`);
}
