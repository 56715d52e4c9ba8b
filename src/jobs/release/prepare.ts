import { type DueDecision, isDue, type Plan, type PlannedRelease, planTags } from '../../core/release/plan.js';
import { commitWarnings } from '../../core/release/warnings.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import { planVersionFiles } from '../../core/stamp/plan.js';
import type { VersionChoices } from '../../core/version/choices.js';
import type { Decision } from '../../core/version/decision.js';
import { dependsOn, followLinks, releasedDependencies } from '../../core/version/package.js';
import { resolveCommit } from '../../io/git/refs.js';
import { requireWorkTree } from '../../io/git/repository.js';
import { decideVersions } from '../../project/facts.js';
import { openNotes, planChangelog } from '../../project/notes.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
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

interface Contents {
  readonly releases: readonly PlannedRelease[];
  readonly edits: readonly FileEdit[];
  readonly warnings: readonly string[];
}

/** Checks that a release may be made, and plans it. Nothing is written. */
export async function prepareRelease(project: Project, choices: ReleaseChoices = {}): Promise<Plan> {
  const { repository, config } = project;
  requireWorkTree(repository);
  checkNothingInProgress(repository);
  checkNotStranded(repository);
  const head = resolveCommit(repository, 'HEAD');
  const decisions = chosen(await decideVersions(project, choices), project, choices.package);
  const due = decisions.filter(isDue);
  const branch = decisions[0]?.branch;
  if (branch && !choices.anyBranch) checkReleaseBranch(repository, branch);
  if (branch) checkUpToDate(repository, branch);

  const { releases, warnings, ...contents } = await planContents(project, due, choices);
  const edits = placeEdits(repository, contents.edits);
  const committed = edits.filter((edit) => edit.committed).map(({ path }) => path);
  checkCommitted(repository, committed);
  const { before, after } = due.length > 0 ? config.release : { before: [], after: [] };
  const versions = due.map(({ next }) => next);
  const message = committed.length + before.length > 0 ? await chooseMessage(project, versions) : undefined;
  const [tags, sign] = [planTags(releases, choices.as), choices.sign ?? config.release.sign];
  return { head, decisions, releases, edits, message, tags, sign, before, after, warnings };
}

/** A package that is named takes along the due packages that it is tied to, or their ranges would not hold. */
function chosen(decisions: readonly Decision[], { config }: Project, name: string | undefined): readonly Decision[] {
  if (name === undefined || config.versioning === 'fixed') return decisions;
  const due = decisions.filter(isDue).map((decision) => decision.package);
  const named = due.filter((item) => item.name === name);
  const tied = followLinks(due, named, (a, b) => dependsOn(a, b) || dependsOn(b, a));
  return decisions.filter((decision) => decision.package.name === name || tied.includes(decision.package));
}

async function planContents(project: Project, due: readonly DueDecision[], choices: ReleaseChoices): Promise<Contents> {
  if (due.length === 0) return { releases: [], edits: [], warnings: [] };
  const writeNotes = await openNotes(project);
  const date = new Date();
  const noted = due.map((decision) => {
    const { version, tag, previous, changes } = decision.next;
    const dependencies = releasedDependencies(decision.package, due);
    const release = { version, tag, previousTag: previous?.name, date, changes, package: decision.package };
    return { decision, version, ...writeNotes({ ...release, dependencies }) };
  });
  const stamps = due.map(({ package: item, base, preReleases, next }) => ({
    package: item,
    current: [...preReleases, ...(base ? [base] : [])].map(({ version }) => version.version),
    version: next.version,
  }));
  const stamped = await planVersionFiles(project.repository.root, stamps, await listPackages(project));
  const create = choices.changelog === true;
  const changelogs = noted.flatMap((item) => planChangelog(project, item.decision.package, item, { create }) ?? []);
  return {
    releases: noted.map(({ decision, body }) => ({ decision, notes: body })),
    edits: [...stamped.edits, ...changelogs],
    warnings: [
      ...commitWarnings(due),
      ...stamped.passedOver.map(({ path, why }) => `${path} is left as it is: ${why}`),
    ],
  };
}
