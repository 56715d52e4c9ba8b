import { gitCommand } from '../../core/text/hints.js';
import { askRemoteTips } from '../../io/git/push.js';
import { findRepository, type Repository } from '../../io/git/repository.js';
import { notice } from '../lint/report/notice.js';
import { findUnsent, noteArrived, noteOffered } from '../release/unsent.js';
import { nameUnder, type Update } from './updates.js';

/** Notes the tags of a push that has passed, so that nobody is reminded to send them. */
export function witnessPush(repository: Repository, updates: readonly Update[]): void {
  const objects = updates.filter((update) => nameUnder('refs/tags/', update)).map(({ object }) => object);
  if (objects.length > 0) noteOffered(repository, objects);
}

/** Git is about to reject a forgotten release tag whose name a teammate's release has taken since, and names no way out. */
export function takenTags(repository: Repository, updates: readonly Update[], remote: string): string[] {
  const taken = updates.flatMap((update) => (update.exists && nameUnder('refs/tags/', update)) || []);
  const unsent = taken.length > 0 ? findUnsent(repository) : [];
  const names = unsent.filter(({ name, isFloating }) => !isFloating && taken.includes(name)).map(({ name }) => name);
  if (names.length === 0) return [];
  const fetch = gitCommand('fetch', remote, ...names.map((name) => `+refs/tags/${name}:refs/tags/${name}`));
  const message = `${remote} already has ${names.join(', ')} from another release.`;
  return [notice('warning', { code: 'tag-left-behind', message, hint: `Take that in place of yours with: ${fetch}` })];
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
