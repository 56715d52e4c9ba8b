import { askRemoteTips } from '../../io/git/push.js';
import { findRepository, type Repository } from '../../io/git/repository.js';
import { findUnsent, noteArrived, noteOffered } from '../release/unsent.js';
import { nameUnder, type Update } from './updates.js';

/** Notes the tags of a push that has passed, so that nobody is reminded to send them. */
export function witnessPush(repository: Repository, updates: readonly Update[]): void {
  const objects = updates.filter((update) => nameUnder('refs/tags/', update)).map(({ object }) => object);
  if (objects.length > 0) noteOffered(repository, objects);
}

/**
 * Git does not list the refs that the remote has already. So a push with nothing to send may be that of a tag which got
 * there unseen, as with `--no-verify`.
 */
export function witnessIdlePush(cwd: string, address: string | undefined): void {
  const repository = findRepository(cwd);
  if (repository && address && findUnsent(repository).length > 0) {
    noteArrived(repository, askRemoteTips(repository, address));
  }
}
