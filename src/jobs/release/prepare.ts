import { NO_CONTENTS, planContents } from '../../core/release/contents.js';
import { chosenDecisions, isDue, type Plan } from '../../core/release/plan.js';
import type { VersionChoices } from '../../core/version/choices.js';
import { resolveCommit } from '../../io/git/refs.js';
import { requireWorkTree } from '../../io/git/repository.js';
import { readContentFacts } from '../../project/content-facts.js';
import { decideVersions } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import {
  checkCommitted,
  checkNothingInProgress,
  checkNotStranded,
  checkReleaseBranch,
  checkUpToDate,
} from './checks.js';
import { chooseMessage } from './message.js';
import { placeEdits } from './place-edits.js';

/** What a user may choose about a release. Each is the flag of the same name. */
export interface ReleaseChoices extends VersionChoices {
  /** Release on a branch that is not a release branch. */
  readonly anyBranch?: boolean;
  /** Start a changelog where there is none. */
  readonly changelog?: boolean;
  readonly sign?: boolean;
}

/** Checks that a release may be made, and plans it. Nothing is written. */
export async function prepareRelease(project: Project, choices: ReleaseChoices = {}): Promise<Plan> {
  const { repository, config } = project;
  requireWorkTree(repository);
  checkNothingInProgress(repository);
  checkNotStranded(repository);
  const head = resolveCommit(repository, 'HEAD');
  const decisions = chosenDecisions(await decideVersions(project, choices), config, choices.package);
  const due = decisions.filter(isDue);
  const branch = decisions[0]?.branch;
  if (branch && !choices.anyBranch) checkReleaseBranch(repository, branch);
  if (branch) checkUpToDate(repository, branch);

  const { releases, tags, warnings, ...contents } =
    due.length > 0
      ? await planContents(await readContentFacts(project), due, { ...choices, date: new Date() })
      : NO_CONTENTS;
  const edits = placeEdits(repository, contents.edits);
  const committed = edits.filter((edit) => edit.committed).map(({ path }) => path);
  checkCommitted(repository, committed);
  const { before, after } = due.length > 0 ? config.release : { before: [], after: [] };
  const versions = due.map(({ next }) => next);
  const message = committed.length + before.length > 0 ? await chooseMessage(project, versions) : undefined;
  const sign = choices.sign ?? config.release.sign;
  return { head, decisions, releases, edits, message, tags, sign, before, after, warnings };
}
