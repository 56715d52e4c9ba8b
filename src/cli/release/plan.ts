import type { Plan } from '../../core/release/plan.js';
import { headline } from '../../core/version/explain.js';
import type { Repository } from '../../io/git/repository.js';
import { tell, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { type Delivery, type DeliveryChoices, openDelivery } from '../../jobs/deliver/deliver.js';
import { prepareRelease, type ReleaseChoices } from '../../jobs/release/prepare.js';
import { loadProject } from '../../project/open.js';

export interface ReleaseFlags extends ReleaseChoices, DeliveryChoices {
  readonly json?: boolean;
  readonly push?: boolean;
}

/** Makes every check that comes before a change, and tells the user what the plan has to say. */
export async function checkedPlan(
  repository: Repository,
  flags: ReleaseFlags,
): Promise<{ readonly plan: Plan; readonly deliver?: Delivery }> {
  const project = await loadProject(repository);
  const deliver = flags.push ? await openDelivery(project, flags) : undefined;
  const plan = await withProgress('Planning the release', () => prepareRelease(project, flags));
  for (const warning of plan.warnings) warn(warning);
  if (plan.releases.length === 0) {
    tell([...plan.decisions.map(headline), '  See why with: tagwright next --explain'].join('\n'));
  }
  return { plan, deliver };
}
