import { NO_CONTENTS } from '../../core/release/contents.js';
import { chosenDecisions, type DueDecision, isDue, type Plan } from '../../core/release/plan.js';
import { untaggedWarnings } from '../../core/release/untagged.js';
import { commitWarnings } from '../../core/release/warnings.js';
import { shortHash } from '../../core/text/printable.js';
import { once } from '../../core/text/remembered.js';
import { coreOf } from '../../core/version/arithmetic.js';
import { classifyBranch } from '../../core/version/branch.js';
import { passedOverWarnings } from '../../core/version/cautions.js';
import { checkChoices, type VersionChoices } from '../../core/version/choices.js';
import { deliberateTrailer } from '../../core/version/deliberate.js';
import { decideNext } from '../../core/version/next.js';
import { readUnseen } from '../../io/git/index-entries.js';
import { defaultBranches, resolveCommit } from '../../io/git/refs.js';
import { type Repository, requireWorkTree } from '../../io/git/repository.js';
import { pathsBetween } from '../../io/git/work-tree.js';
import { withMarked } from '../../io/git/work-tree-files.js';
import { readVersionFacts } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { reviewRelease } from '../../project/review/release.js';
import { readUntagged } from '../../project/untagged.js';
import { checkCommitted, checkNothingInProgress, checkReleaseBranch, checkUpToDate } from './checks.js';
import { sweptCommits } from './left-over.js';
import { chooseMessage } from './message.js';
import { currentRef } from './own-refs.js';
import { placeEdits } from './place-edits.js';
import { findStale, type Stranded, versionNames } from './stranded.js';
import { findFinished, planInPlaceOf } from './untagged.js';

/** What a user may choose about a release. Each is the flag of the same name. */
export interface ReleaseChoices extends VersionChoices {
  /** Release on a branch that is not a release branch. */
  readonly anyBranch?: boolean;
  /** Start a changelog where there is none. */
  readonly changelog?: boolean;
  readonly sign?: boolean;
  /** Write no file, and make no commit. */
  readonly tagOnly?: boolean;
  /** False writes and commits, on any branch, and leaves the tags to a release after the merge. */
  readonly tag?: boolean;
  readonly signoff?: boolean;
  /** False skips the pre-commit and commit-msg hooks. */
  readonly verify?: boolean;
}

/** Checks that a release may be made, and plans it. Nothing is written. */
export async function prepareRelease(opened: Project, choices: ReleaseChoices = {}): Promise<Plan> {
  const { repository, config } = opened;
  const { tagOnly = false, tag: isTagged = true, verify = true, sign = config.release.sign } = choices;
  checkChoices(choices);
  requireWorkTree(repository);
  checkNothingInProgress(repository);
  const head = resolveCommit(repository, 'HEAD');
  const stranded = findStale(
    repository,
    (name) => classifyBranch(name, config.branches, defaultBranches(repository)).releases,
  );
  const stale = stranded?.tags.map(({ name }) => name) ?? [];
  const tags = opened.tags().filter(({ name }) => !stale.includes(name));
  const index = once(() => readUnseen(repository));
  const project = { ...opened, tags: () => tags, files: withMarked(repository, opened.files, index) };

  const options = { ...choices, withoutTags: stale };
  const facts = await readVersionFacts(project, options);
  const atHead = chosenDecisions(decideNext(facts, options), config, choices.package);
  const branch = atHead[0]?.branch;
  if (branch && isTagged && !choices.anyBranch) checkReleaseBranch(repository, branch);
  if (branch && !tagOnly) checkUpToDate(repository, branch);

  const untagged = await readUntagged(project, facts.history, atHead, sweptCommits(repository));
  const finished = isTagged ? await findFinished(project, untagged, options) : undefined;
  const { target, decisions = atHead } = finished ?? {};
  const due = decisions.filter(isDue);
  const writes = due.length > 0 && !tagOnly && !finished;
  const contents =
    finished?.contents ??
    (due.length > 0 ? await planInPlaceOf(project, due, untagged, { ...choices, date: new Date() }) : NO_CONTENTS);
  const edits = placeEdits(repository, writes ? contents.edits : [], index);
  const committed = edits.filter((edit) => edit.committed).map(({ path }) => path);
  checkCommitted(repository, committed);

  const before = writes ? config.release.before : [];
  const after = due.length > 0 && isTagged ? config.release.after : [];
  const wording = { ...choices, trailers: isTagged ? [] : chosenVersions(due) };
  // A rerun of `--no-tag` finds its own commit.
  const passed = !isTagged && writes && edits.length === 0 ? [] : untagged;
  const versions = due.map(({ next }) => next);
  return {
    head,
    ref: currentRef(repository),
    target,
    decisions,
    releases: contents.releases,
    edits,
    message: committed.length + before.length > 0 ? await chooseMessage(project, versions, wording) : undefined,
    verify,
    tags: isTagged ? contents.tags : [],
    floating: isTagged ? contents.floating : [],
    stale,
    sign,
    before,
    after,
    warnings: [
      ...(stranded && due.length > 0 ? [clearingAway(stranded)] : []),
      ...(target ? leavingOut(repository, target, head, after) : untaggedWarnings(passed, due, writes)),
      ...passedOverWarnings(decisions),
      ...(tagOnly ? commitWarnings(due) : contents.warnings),
      ...(await reviewRelease(project, due, contents, { as: choices.as, tagOnly: !writes })),
    ],
  };
}

/** With no tag to record `--as`, the commit has to, or the release after the merge would choose again. */
function chosenVersions(due: readonly DueDecision[]): string[] {
  const chosen = due.filter(({ adjustments }) => adjustments.some(({ rule }) => rule === 'as'));
  return chosen.slice(0, 1).map(({ next }) => deliberateTrailer(coreOf(next.version)));
}

function clearingAway({ tags }: Stranded): string {
  const places = [...new Set(tags.map(({ commit }) => shortHash(commit)))].join(', ');
  return `${versionNames(tags).join(', ')} is taken off ${places}, which this branch no longer has.`;
}

function leavingOut(repository: Repository, target: string, head: string, after: readonly string[]): string[] {
  if (target === head || pathsBetween(repository, target, head).length === 0) return [];
  const commands = after.length > 0 ? ' The "release.after" commands see them all the same.' : '';
  return [`The changes since the release commit ${shortHash(target)} are left for the next release.${commands}`];
}
