import { wrongUsage } from '../core/errors/usage.js';
import type { Plan } from '../core/release/plan.js';
import type { Repository } from '../io/git/repository.js';
import { applyPlan } from '../jobs/release/apply.js';
import type { ReleaseChoices } from '../jobs/release/choices.js';
import { prepareRelease } from '../jobs/release/prepare.js';
import { type ReleasePlan, reportPlan } from '../jobs/release/report.js';
import { openProject } from '../project/open.js';

export interface ReleaseOptions extends ReleaseChoices {
  /** Any folder of the repository. By default, the current one. */
  readonly cwd?: string;
}

/** The whole plan behind each report, so that its form can change without breaking a caller. */
const planned = new WeakMap<ReleasePlan, { readonly repository: Repository; readonly plan: Plan }>();

/** Checks that a release may be made, and says what it would do. Nothing is written. */
export async function planRelease({ cwd = '.', ...choices }: ReleaseOptions = {}): Promise<ReleasePlan> {
  const project = await openProject(cwd);
  const plan = await prepareRelease(project, choices);
  const report = reportPlan(plan);
  planned.set(report, { repository: project.repository, plan });
  return report;
}

/** Makes the release that `planRelease` planned, locally, whole or not at all. An aborted `signal` takes it back. */
export async function applyRelease(
  plan: ReleasePlan,
  { signal }: { readonly signal?: AbortSignal } = {},
): Promise<{ readonly commit: string | null }> {
  const found = planned.get(plan);
  if (!found) throw wrongUsage('This plan did not come from planRelease.', 'Pass the very object that it returned.');
  const { commit = null } = await applyPlan(found.repository, found.plan, { signal });
  return { commit };
}
