import type { Contents } from '../../core/release/contents.js';
import type { Plan } from '../../core/release/plan.js';
import { untaggedWarnings } from '../../core/release/untagged.js';
import { commitWarnings } from '../../core/release/warnings.js';
import { gitCommand, inTurn, ownCommand } from '../../core/text/hints.js';
import { firstFew, shortHash } from '../../core/text/printable.js';
import { passedOverWarnings } from '../../core/version/cautions.js';
import { listRemotes } from '../../io/git/remotes.js';
import type { Repository } from '../../io/git/repository.js';
import { pathsBetween, uncommittedPaths } from '../../io/git/work-tree.js';
import type { Project } from '../../project/open.js';
import { reviewRelease } from '../../project/review/release.js';
import type { ReleaseChoices } from './choices.js';
import { leftByCommands } from './left-over.js';
import { type Stranded, versionNames } from './stranded.js';
import type { Versions } from './versions.js';

/** What a plan was made from. */
interface Grounds extends Versions {
  readonly choices: ReleaseChoices;
  readonly stranded?: Stranded;
  readonly contents: Contents;
  /** Whether the release writes its contents, and does not only tag. */
  readonly writes: boolean;
}

/** All that the user should hear before a plan is carried out. */
export async function planWarnings(
  project: Project,
  { head, target, edits, before, after }: Omit<Plan, 'warnings'>,
  { choices, stranded, decisions, due, untagged, contents, writes }: Grounds,
): Promise<string[]> {
  // A rerun of `--no-tag` finds its own commit.
  const passed = choices.tag === false && writes && edits.length === 0 ? [] : untagged;
  return [
    ...(stranded && due.length > 0 ? [clearingAway(project.repository, stranded)] : []),
    ...(target ? leavingOut(project.repository, target, head, after) : untaggedWarnings(passed, due, writes)),
    ...(before.length > 0 ? leftFromBefore(project.repository) : []),
    ...passedOverWarnings(decisions),
    ...(choices.tagOnly ? commitWarnings(due) : contents.warnings),
    ...(await reviewRelease(project, due, contents, { as: choices.as, tagOnly: !writes })),
  ];
}

function clearingAway(repository: Repository, { tags }: Stranded): string {
  const names = versionNames(tags);
  const commits = [...new Set(tags.map(({ commit }) => shortHash(commit)))].join(', ');
  const fact = `${firstFew(names)} ${names.length > 1 ? 'are' : 'is'} taken off ${commits}, which this branch no longer has.`;
  if (listRemotes(repository).length === 0) return fact;
  const remedy = inTurn(ownCommand('release', '--undo'), gitCommand('fetch', '--tags'));
  return `${fact}\n  If a push sent that release without its branch, go back to it with: ${remedy}`;
}

function leavingOut(repository: Repository, target: string, head: string, after: readonly string[]): string[] {
  if (target === head || pathsBetween(repository, target, head).length === 0) return [];
  const commands = after.length > 0 ? ' The "release.after" commands see them all the same.' : '';
  return [`The changes since the release commit ${shortHash(target)} are left for the next release.${commands}`];
}

/** A build that takes them to be up to date does not write them again. */
function leftFromBefore(repository: Repository): string[] {
  const left = [...leftByCommands(repository)];
  const uncommitted = left.length > 0 ? uncommittedPaths(repository) : new Set();
  const names = firstFew(left.filter((path) => uncommitted.has(path)));
  if (!names) return [];
  return [
    `The changes in ${names} are from an earlier attempt. They are released only if "release.before" writes them again.`,
  ];
}
