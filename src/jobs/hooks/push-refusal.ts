import { colour } from '../../core/text/colour.js';
import { gitCommand, ownCommand } from '../../core/text/hints.js';
import { printable, shortHash } from '../../core/text/printable.js';
import type { Commit } from '../../core/version/history.js';
import { reachedBy } from '../../io/git/ancestry.js';
import { branchesUnder } from '../../io/git/push.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import type { CommitVerdict } from '../lint/range.js';
import { headerOf } from '../lint/report/place.js';
import { explainCommits, rowsOf } from '../lint/report/text.js';
import { HOW_TO_ALLOW } from '../lint/work-in-progress.js';
import type { Temporary } from './pushed-temporary.js';

/** What leaves room for the way out, and for Git's own last words, on a screen of 80 by 24. */
const ROWS = 17;
const COLUMNS = 78;
const MOST_LISTED = 5;

/** The refused commits in full where they fit a screen. Otherwise a few, each with its first error, and a count. */
export function describeRefused(failed: readonly CommitVerdict[]): string[] {
  const inFull = explainCommits(failed.slice(0, ROWS));
  if (rowsOf(inFull.join('\n')) <= ROWS) return inFull;
  const fitted = (text: string, room: number): string => {
    const characters = [...printable(text).replace(/\s/g, ' ')];
    return characters.length > room ? `${characters.slice(0, room - 1).join('')}…` : characters.join('');
  };
  const listed = failed.slice(0, MOST_LISTED).flatMap((verdict) => {
    const { name = '', message = '' } = verdict.problems.find(({ level }) => level === 'error') ?? {};
    return [
      `${colour.yellow(shortHash(verdict.commit))} ${fitted(headerOf(verdict), COLUMNS - 8)}`,
      `  ${colour.red('✖')} ${fitted(message, COLUMNS - 6 - name.length)}  ${colour.dim(name)}`,
    ];
  });
  const more = failed.length > MOST_LISTED ? [`… and ${failed.length - MOST_LISTED} more`] : [];
  const namesSetting = failed.some(({ problems }) => problems.some(({ advice }) => advice?.includes(HOW_TO_ALLOW)));
  return [...listed, ...more, ...(namesSetting ? [HOW_TO_ALLOW] : []), ''];
}

/** The commands that get the push through. `failed` and `sent` have the newest commit first. */
export function waysOut(
  repository: Repository,
  failed: readonly (CommitVerdict | Temporary)[],
  sent: readonly Commit[],
): string[] {
  const temporary = failed.findLast((verdict) => 'among' in verdict);
  const worded = failed.filter((verdict) => !('among' in verdict)).map(({ commit }) => commit);
  const rebase = (commits: readonly Commit[], commit: string, ...flags: string[]): string => {
    const merges = commits.some(({ parents }) => parents.length > 1) ? ['--rebase-merges'] : [];
    const base = commits.at(-1)?.parents[0]?.slice(0, 12) ?? '--root';
    return gitCommand('rebase', '--interactive', ...flags, ...merges, base, ...(branchWith(repository, commit) ?? []));
  };
  const reword = (oldest: string): string => {
    const branch = branchWith(repository, oldest);
    // A server knows nothing of the user's install, and `reword` leaves alone what another remote has.
    const remotes = branchesUnder(repository, 'refs/remotes/').map(({ commit }) => commit);
    return branch && reachedBy(repository, remotes, [oldest]).size === 0
      ? ownCommand('reword', ...branch)
      : rebase(sent.slice(0, sent.findIndex(({ hash }) => hash === oldest) + 1), oldest);
  };
  const oldest = worded.at(-1);
  return [
    ...(oldest ? [`Reword with: ${reword(oldest)}`] : []),
    ...(temporary ? [`Squash or reword with: ${rebase(temporary.among, temporary.commit, '--autosquash')}`] : []),
  ].map((line) => `  ${printable(line)}`);
}

/** The step before those, where a rebase would leave the pushed tags on the old commits. */
export function untagFirst(failed: readonly (CommitVerdict | Temporary)[]): string[] {
  const tags = failed.flatMap((verdict) => ('among' in verdict && verdict.tags) || []);
  const command = gitCommand('tag', '--delete', ...new Set(tags));
  return tags.length > 0 ? [`  Tag again afterwards. First delete with: ${printable(command)}`] : [];
}

/** The word that names a local branch with this commit: none for the one checked out. Undefined where no branch has it. */
function branchWith(repository: Repository, commit: string): string[] | undefined {
  if (!repository.hasWorkTree) return undefined;
  const head = findCommit(repository, 'HEAD');
  if (head && reachedBy(repository, [head], [commit]).size > 0) return [];
  const [branch] = branchesUnder(repository, 'refs/heads/', [`--contains=${commit}`]);
  return branch && [branch.name];
}
