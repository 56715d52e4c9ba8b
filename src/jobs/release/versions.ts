import type { Contents } from '../../core/release/contents.js';
import { chosenDecisions, type DueDecision, isDue } from '../../core/release/plan.js';
import type { Untagged } from '../../core/release/untagged.js';
import type { Decision } from '../../core/version/decision.js';
import { decideNext } from '../../core/version/next.js';
import { type DecideOptions, readVersionFacts } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { readUntagged } from '../../project/untagged.js';
import { checkReleaseBranch, checkUpToDate } from './checks.js';
import type { ReleaseChoices } from './choices.js';
import { sweptCommits } from './left-over.js';
import { findUnpushedCopy } from './stranded.js';
import { findFinished, hasUntaggedPackage } from './untagged.js';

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
  const options = { ...choices, withoutTags: stale };
  // As a rebase takes a release's tags away, so it does the versions of packages that are not tagged.
  const copy = (await hasUntaggedPackage(project)) ? findUnpushedCopy(project.repository) : undefined;
  const afresh = { ...options, heldAt: copy?.parents[0] };
  const versions = await decideWith(project, afresh);
  const contents = versions.finished?.contents;
  if (!copy || !contents || contents.tags.length > 0) return versions;
  // With no tag to make, the commit stands as it is, unless its notes have the hashes from before the rebase.
  return decideWith(project, contents.warnings.length > 0 ? { ...afresh, tag: false } : options);
}

async function decideWith(project: Project, options: ReleaseChoices & DecideOptions): Promise<Versions> {
  const { repository, config } = project;
  const isTagged = options.tag !== false;
  const facts = await readVersionFacts(project, options);
  const atHead = chosenDecisions(decideNext(facts, options), config, options.package);
  const branch = atHead[0]?.branch;
  if (branch && isTagged && !options.anyBranch) checkReleaseBranch(repository, branch);
  if (branch && !options.tagOnly) checkUpToDate(repository, branch);

  const untagged = await readUntagged(project, facts.history, atHead, sweptCommits(repository));
  const finished = isTagged ? await findFinished(project, untagged, options) : undefined;
  const decisions = finished?.decisions ?? atHead;
  return { decisions, due: decisions.filter(isDue), untagged, finished };
}
