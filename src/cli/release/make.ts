import type { Plan } from '../../core/release/plan.js';
import { colour } from '../../core/text/colour.js';
import { gitCommand, ownCommand } from '../../core/text/hints.js';
import { printable } from '../../core/text/printable.js';
import type { Repository } from '../../io/git/repository.js';
import { print, tell, warn } from '../../io/terminal/output.js';
import { holdingSignals } from '../../io/terminal/signals.js';
import type { Course } from '../../jobs/deliver/course.js';
import { pushArguments } from '../../jobs/deliver/destination.js';
import { applyPlan } from '../../jobs/release/apply.js';
import { recoverRelease } from '../../jobs/release/recover.js';
import { summarisePlan } from '../../jobs/release/summary.js';
import { checkedCourse, type ReleaseFlags } from './plan.js';
import { type Outcome, reportOutcome } from './report.js';

export async function runRelease(repository: Repository, flags: ReleaseFlags): Promise<void> {
  // This comes before the configuration is read, as package.json may be among the files that it puts back.
  const recovery = await recoverRelease(repository);
  if (recovery) warn(recovery.text);
  const course = await checkedCourse(repository, flags);
  await reportOutcome(await followCourse(repository, course, flags), flags);
}

/** Makes the release, and sends it or says how to. */
export async function followCourse(repository: Repository, course: Course, flags: ReleaseFlags): Promise<Outcome> {
  const { plan, delivery } = course;
  const isNew = plan !== undefined && plan.releases.length > 0;
  const commit = isNew ? await make(repository, plan, flags) : undefined;
  const isIdle = isNew && commit === undefined && plan.tags.length === 0;
  if (isIdle) tell(`There is nothing to commit. Tag the release with: ${ownCommand('release')}`);
  if (delivery) return (await import('./send.js')).send(repository, { ...course, delivery, commit }, flags);
  if (isNew && !isIdle && !flags.json) tellHowToSend(repository, plan, flags);
  return { ...course, commit };
}

async function make(repository: Repository, plan: Plan, { json, ci }: ReleaseFlags): Promise<string | undefined> {
  const applied = await holdingSignals((signal) =>
    applyPlan(repository, plan, { signal, onOutput: tell, isAlone: ci }),
  );
  if (!json) print(summarisePlan(plan, applied));
  for (const warning of applied.warnings) warn(warning);
  return applied.commit;
}

function tellHowToSend(repository: Repository, plan: Plan, flags: ReleaseFlags): void {
  const args = pushArguments(repository, plan, flags);
  const [done, next] =
    flags.tag === false
      ? ['Committed here, with no tag.', 'Send it for a pull request, and release once that is merged:']
      : ['Released here, and nothing is pushed.', 'To send it:'];
  tell(`${colour.green('✔')} ${done} ${args ? next : 'This repository has no remote.'}`);
  if (args) print(printable(gitCommand('push', ...args)));
}
