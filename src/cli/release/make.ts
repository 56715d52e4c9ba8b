import { colour } from '../../core/text/colour.js';
import { printable } from '../../core/text/printable.js';
import { shellLine } from '../../core/text/shell.js';
import type { Repository } from '../../io/git/repository.js';
import { print, printJson, tell, warn } from '../../io/terminal/output.js';
import { holdingSignals } from '../../io/terminal/signals.js';
import { type Delivered, pushArguments } from '../../jobs/deliver/deliver.js';
import { applyPlan } from '../../jobs/release/apply.js';
import { recoverRelease } from '../../jobs/release/recover.js';
import { reportPlan } from '../../jobs/release/report.js';
import { step, summarisePlan } from '../../jobs/release/summary.js';
import { checkedPlan, type ReleaseFlags } from './plan.js';

export async function runRelease(repository: Repository, flags: ReleaseFlags): Promise<void> {
  // This comes before the configuration is read, as package.json may be among the files that it puts back.
  const recovery = await recoverRelease(repository);
  if (recovery) warn(recovery.text);

  const { plan, deliver } = await checkedPlan(repository, flags);
  const applied = await holdingSignals((signal) => applyPlan(repository, plan, { signal, onOutput: tell }));
  const isMade = plan.releases.length > 0;
  if (isMade && !flags.json) print(summarisePlan(plan, applied));

  const delivered: Delivered = deliver ? await deliver(plan) : { pushed: [], published: [] };
  if (flags.json) return printJson({ ...reportPlan(plan), commit: applied.commit ?? null, ...delivered });
  for (const tag of delivered.pushed) print(step('push', tag));
  for (const { url } of delivered.published) print(step('publish', url));
  if (isMade && !deliver) {
    tell(`${colour.green('✔')} Released here, and nothing is pushed. To send it:`);
    print(printable(shellLine(['git', 'push', ...pushArguments(repository, plan)])));
  }
}
