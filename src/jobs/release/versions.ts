import type { Contents } from '../../core/release/contents.js';
import { chosenDecisions, type DueDecision, isDue } from '../../core/release/plan.js';
import type { Untagged } from '../../core/release/untagged.js';
import type { Decision } from '../../core/version/decision.js';
import { decideNext } from '../../core/version/next.js';
import { readVersionFacts } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { readUntagged } from '../../project/untagged.js';
import { checkReleaseBranch, checkUpToDate } from './checks.js';
import type { ReleaseChoices } from './choices.js';
import { sweptCommits } from './left-over.js';
import { findFinished } from './untagged.js';

/** What there is to release. */
export interface Versions {
  /** Every package that was considered, due or not. */
  readonly decisions: readonly Decision[];
  readonly due: readonly DueDecision[];
  /** The release commits that have no tag, newest first. */
  readonly untagged: readonly Untagged[];
  /** The one among those that this release only has to tag. */
  readonly finished?: { readonly target: string; readonly contents: Contents };
}

/** Decides the versions as if the `stale` tags were gone, and checks that the branch may release them. */
export async function chooseVersions(
  project: Project,
  choices: ReleaseChoices,
  stale: readonly string[],
): Promise<Versions> {
  const { repository, config } = project;
  const isTagged = choices.tag !== false;
  const options = { ...choices, withoutTags: stale };
  const facts = await readVersionFacts(project, options);
  const atHead = chosenDecisions(decideNext(facts, options), config, choices.package);
  const branch = atHead[0]?.branch;
  if (branch && isTagged && !choices.anyBranch) checkReleaseBranch(repository, branch);
  if (branch && !choices.tagOnly) checkUpToDate(repository, branch);

  const untagged = await readUntagged(project, facts.history, atHead, sweptCommits(repository));
  const finished = isTagged ? await findFinished(project, untagged, options) : undefined;
  const decisions = finished?.decisions ?? atHead;
  return { decisions, due: decisions.filter(isDue), untagged, finished };
}
