import { editsInTheWay } from '../../core/errors/release.js';
import { mayWrite, mentions } from '../../core/release/command-text.js';
import type { DueDecision } from '../../core/release/plan.js';
import { releaseCommitMatcher } from '../../core/version/release-message.js';
import type { Unseen } from '../../io/git/index-entries.js';
import { readWithPaths } from '../../io/git/log.js';
import type { Uncommitted } from '../../io/git/work-tree.js';
import type { Project } from '../../project/open.js';
import { readIfThere } from './fingerprint.js';
import { leftByCommands } from './left-over.js';
import { checkCommittable } from './place-edits.js';
import { readCommand } from './signs.js';

/**
 * Refuses where the `before` commands look set to write a file that the release commit could not take: by their text,
 * or because the last release commit changed it. Edits to other files are no matter.
 */
export function checkCommandsCanWrite(
  { repository, config }: Project,
  due: readonly DueDecision[],
  { tracked }: Uncommitted,
  index: () => Unseen,
): void {
  const { before, message } = config.release;
  if (before.length === 0) return;
  const text = before.map((command) => readCommand(repository, command)).join('\n');
  const isWritten = mayWrite(text);
  const marked = [...index().marked.keys()].filter((path) => mentions(text, path) && isWritten(path, false));
  checkCommittable(repository, marked, index());

  const leftOver = leftByCommands(repository);
  const edited = tracked.filter((path) => !leftOver.has(path));
  if (edited.length === 0) return;
  const last = due.flatMap(({ next }) => next.previous ?? []);
  const isRelease = releaseCommitMatcher(message);
  const commits = readWithPaths(repository, [...new Set(last.map(({ commit }) => commit))]);
  const usual = new Set(commits.flatMap((commit) => (isRelease(commit.message) && commit.paths) || []));
  const holdsVersion = (path: string): boolean => {
    const bytes = readIfThere(repository, path);
    return last.some(({ version }) => bytes?.includes(version.version));
  };
  const inTheWay = edited.filter((path) => usual.has(path) || isWritten(path, holdsVersion(path)));
  if (inTheWay.length > 0) throw editsInTheWay(inTheWay, 'foreseen');
}
