import { type Contents, NO_CONTENTS } from '../../core/release/contents.js';
import type { DueDecision, Plan } from '../../core/release/plan.js';
import { once } from '../../core/text/remembered.js';
import { coreOf } from '../../core/version/arithmetic.js';
import { checkChoices } from '../../core/version/choices.js';
import { deliberateTrailer } from '../../core/version/deliberate.js';
import { readUnseen, type Unseen } from '../../io/git/index-entries.js';
import { resolveCommit } from '../../io/git/refs.js';
import { requireWorkTree } from '../../io/git/repository.js';
import { readUncommitted } from '../../io/git/work-tree.js';
import { withMarked } from '../../io/git/work-tree-files.js';
import { type Project, projectAt } from '../../project/open.js';
import { checkCommitted, checkNothingInProgress } from './checks.js';
import { particularsOf, type ReleaseChoices } from './choices.js';
import { checkCommandsCanWrite } from './foresee.js';
import { chooseMessage } from './message.js';
import { currentRef } from './own-refs.js';
import { placeEdits } from './place-edits.js';
import { findStale } from './stranded.js';
import { planInPlaceOf, unlessRefused } from './untagged.js';
import { chooseVersions, type Versions } from './versions.js';
import { planWarnings } from './warnings.js';

type CommitPlan = Pick<Plan, 'edits' | 'before' | 'message'>;

const NO_COMMIT: CommitPlan = { edits: [], before: [] };

/** Checks that a release may be made, and plans it. Nothing is written. */
export async function prepareRelease(opened: Project, choices: ReleaseChoices = {}): Promise<Plan> {
  const { repository, config } = opened;
  checkChoices(choices);
  requireWorkTree(repository);
  checkNothingInProgress(repository);
  const head = resolveCommit(repository, 'HEAD');
  const stranded = findStale(opened);
  const stale = stranded?.tags.map(({ name }) => name) ?? [];
  const tags = stranded ? opened.tags().filter(({ name }) => !stale.includes(name)) : opened.tags();
  const index = once(() => readUnseen(repository));
  const project = { ...opened, tags: () => tags, files: withMarked(repository, opened.files, index) };

  const versions = await chooseVersions(project, choices, stale);
  const { decisions, due, finished } = versions;
  const contents = await contentsOf(project, versions, choices);
  const writes = due.length > 0 && !choices.tagOnly && !finished;
  const isTagged = due.length > 0 && choices.tag !== false;
  const plan = {
    head,
    ref: currentRef(repository),
    target: finished?.target,
    particulars: particularsOf(choices),
    decisions,
    releases: contents.releases,
    ...(writes ? await planCommit(project, versions, contents, index, choices) : NO_COMMIT),
    verify: choices.verify ?? true,
    tags: isTagged ? contents.tags : [],
    floating: isTagged ? contents.floating : [],
    stale,
    sign: choices.sign ?? config.release.sign,
    after: isTagged ? config.release.after : [],
  };
  return { ...plan, warnings: await planWarnings(project, plan, { ...versions, choices, stranded, contents, writes }) };
}

async function contentsOf(
  project: Project,
  { due, untagged, finished }: Versions,
  choices: ReleaseChoices,
): Promise<Contents> {
  if (finished) return finished.contents;
  return due.length > 0 ? planInPlaceOf(project, due, untagged, { ...choices, date: new Date() }) : NO_CONTENTS;
}

async function planCommit(
  project: Project,
  versions: Versions,
  contents: Contents,
  index: () => Unseen,
  choices: ReleaseChoices,
): Promise<CommitPlan> {
  const { repository, config } = project;
  const { due } = versions;
  const { before } = config.release;
  const edits = placeEdits(repository, contents.edits, index);
  const committed = edits.filter((edit) => edit.committed).map(({ path }) => path);
  const uncommitted = readUncommitted(repository);
  checkCommitted(uncommitted, committed);
  if (uncommitted.tracked.length > 0) checkCommitted(uncommitted, await pathsByHead(project, versions, choices));
  checkCommandsCanWrite(project, due, uncommitted, index);
  if (committed.length + before.length === 0) return { edits, before };
  const trailers = choices.tag === false ? chosenVersions(due) : [];
  const released = due.map(({ next }) => next);
  return { edits, before, message: await chooseMessage(project, released, { ...choices, trailers }) };
}

/**
 * The files that the release would write if nothing were edited. One that has been moved, or has the new version already,
 * needs no write, and the tag would have it as it is in HEAD.
 */
async function pathsByHead(project: Project, versions: Versions, choices: ReleaseChoices): Promise<string[]> {
  const committed = projectAt(project, resolveCommit(project.repository, 'HEAD'));
  const contents = await contentsOf(committed, versions, choices).catch(unlessRefused);
  return contents?.edits.map(({ path }) => path) ?? [];
}

/** With no tag to record `--as`, the commit has to, or the release after the merge would choose again. */
function chosenVersions(due: readonly DueDecision[]): string[] {
  const chosen = due.filter(({ adjustments }) => adjustments.some(({ rule }) => rule === 'as'));
  return chosen.slice(0, 1).map(({ next }) => deliberateTrailer(coreOf(next.version)));
}
