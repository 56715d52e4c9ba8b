import { releaseStranded } from '../../core/errors/release.js';
import type { Repository } from '../../io/git/repository.js';
import { notice } from '../lint/report/notice.js';
import { isStranded, unsentRelease } from '../release/stranded.js';
import type { PushedCommits } from './pushed-commits.js';
import { nameUnder, type Update } from './updates.js';

/** Refuses a release's tags once its branch is rewritten, and says to take the release back before any rewording. */
export function notesOnRelease(repository: Repository, updates: readonly Update[], commits: PushedCommits): string[] {
  const release = unsentRelease(repository);
  if (!release) return [];
  const { tags, ref, tip } = release;
  const sendsTags = updates.some((update) => tags.includes(nameUnder('refs/tags/', update) ?? ''));
  if (sendsTags && isStranded(repository, release)) return [notice('error', releaseStranded(tags, ref))];
  const isInTheWay = !commits.passed && commits.sent.some(({ hash }) => hash === tip);
  return isInTheWay ? ['  A release stands on these commits. First take it back with: tagwright release --undo'] : [];
}
