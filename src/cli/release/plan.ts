import { largePushWarnings } from '../../core/release/outgoing.js';
import { firstFew, printable } from '../../core/text/printable.js';
import { whyNoRelease } from '../../core/version/why-none.js';
import { findPages } from '../../io/forge/site.js';
import type { Repository } from '../../io/git/repository.js';
import { tell, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import type { Course, CourseChoices } from '../../jobs/deliver/course.js';
import { remindOfUnsent } from '../../jobs/deliver/reminder.js';
import { prepareRelease } from '../../jobs/release/prepare.js';
import { type ReleasePlan, reportPlan } from '../../jobs/release/report.js';
import { loadProject, type Project } from '../../project/open.js';

export type ReleaseFlags = CourseChoices & { readonly json?: boolean };

/** Makes every check that comes before a change, and tells the user what the plan has to say. */
export async function checkedCourse(repository: Repository, flags: ReleaseFlags): Promise<Course> {
  const project = await loadProject(repository);
  // Git may ask for a password, which a progress line would draw over.
  const course: Course =
    flags.push || flags.ci
      ? await (await import('../../jobs/deliver/course.js')).chooseCourse(project, flags)
      : { plan: await withProgress('Planning the release', () => prepareRelease(project, flags)) };
  const { plan, reason } = course;
  for (const warning of [...(plan?.warnings ?? []), ...pushWarnings(project, course)]) warn(warning);
  if (reason) tell(printable(reason));
  if (plan?.releases.length === 0) tell(printable(whatIsLeft(course) ?? whyNoRelease(plan.decisions)));
  if (plan) warnOfUnsent(repository, [...plan.stale, ...(course.delivery?.cargo.tags ?? [])]);
  return course;
}

/** Tags that this run is `dealing` with need no reminder. */
export function warnOfUnsent(repository: Repository, dealing?: readonly string[]): void {
  const unsent = remindOfUnsent(repository, dealing);
  if (unsent) warn(`${unsent.message}\n  ${unsent.hint}`);
}

export function reportCourse({ plan, reason }: Course): ReleasePlan & { readonly reason: string | null } {
  const planned = plan ? reportPlan(plan) : { releases: [], files: [], message: null, warnings: [] };
  return { ...planned, reason: reason ?? null };
}

/** Where no release is to be made, and one that was made earlier is still to be sent. */
function whatIsLeft({ delivery }: Course): string | undefined {
  if (!delivery) return undefined;
  const { state, cargo } = delivery;
  if (!cargo.branch && cargo.tags.length === 0) return undefined;
  return `Nothing new to release. What is left is to push ${firstFew(cargo.tags) || 'the last release commit'} to ${state.remote}.`;
}

function pushWarnings({ config, remote }: Project, { plan, delivery }: Course): string[] {
  const sent = delivery?.cargo ?? plan;
  const count = sent ? sent.tags.length + sent.floating.length : 0;
  if (count < 2) return [];
  const pages = findPages(remote()?.address, config.forge, process.env);
  return largePushWarnings(config.forge.kind ?? pages?.kind, count);
}
