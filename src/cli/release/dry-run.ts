import { shellLine } from '../../core/text/shell.js';
import type { Repository } from '../../io/git/repository.js';
import { print, printJson, tell } from '../../io/terminal/output.js';
import { pushArguments } from '../../jobs/deliver/deliver.js';
import { previewContents } from '../../jobs/release/preview.js';
import { reportPlan } from '../../jobs/release/report.js';
import { step, summarisePlan } from '../../jobs/release/summary.js';
import { checkedPlan, type ReleaseFlags } from './plan.js';

export async function runDryRun(repository: Repository, flags: ReleaseFlags): Promise<void> {
  const { plan } = await checkedPlan(repository, flags);
  if (flags.json) return printJson(reportPlan(plan));
  if (plan.releases.length === 0) return;
  print(summarisePlan(plan));
  if (flags.push) print(step('run', shellLine(['git', 'push', ...pushArguments(repository, plan)])));
  if (flags.publish) for (const { name } of plan.tags) print(step('publish', flags.draft ? `${name} (draft)` : name));
  for (const text of previewContents(plan)) print(text);
  tell('\nThis was a dry run: nothing has changed.');
}
