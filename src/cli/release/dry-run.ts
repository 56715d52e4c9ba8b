import { inOrder } from '../../core/release/outgoing.js';
import { gitCommand } from '../../core/text/hints.js';
import type { Repository } from '../../io/git/repository.js';
import { print, printJson, tell } from '../../io/terminal/output.js';
import type { Course } from '../../jobs/deliver/course.js';
import { refspecsOf } from '../../jobs/deliver/destination.js';
import { previewContents } from '../../jobs/release/preview.js';
import { step, summarisePlan } from '../../jobs/release/summary.js';
import { checkedCourse, type ReleaseFlags, reportCourse } from './plan.js';

export async function runDryRun(repository: Repository, flags: ReleaseFlags): Promise<void> {
  const course = await checkedCourse(repository, flags);
  if (flags.json) return printJson(reportCourse(course));
  const steps = stepsOf(repository, course, flags);
  if (steps.length === 0) return;
  print(steps.join('\n'));
  if (course.plan) for (const text of previewContents(course.plan)) print(text);
  tell('\nThis was a dry run: nothing has changed.');
}

function stepsOf(repository: Repository, { plan, delivery }: Course, { draft }: ReleaseFlags): string[] {
  const making = plan && plan.releases.length > 0 ? [summarisePlan(plan)] : [];
  if (!delivery) return making;
  const { state, cargo, forge, releases } = delivery;
  const refspecs = refspecsOf(repository, state, cargo);
  return [
    ...making,
    ...(refspecs.length > 0 ? [step('run', gitCommand('push', '--atomic', state.remote, ...refspecs))] : []),
    ...inOrder(forge ? releases : []).map(({ name }) => step('publish', draft ? `${name} (draft)` : name)),
  ];
}
