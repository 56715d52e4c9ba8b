import { TagwrightError } from '../../core/errors/error.js';
import { stalePlan } from '../../core/errors/release.js';
import { wrongUsage } from '../../core/errors/usage.js';
import type { Plan } from '../../core/release/plan.js';
import { ownCommand } from '../../core/text/hints.js';
import type { Repository } from '../../io/git/repository.js';
import { onTerminal } from '../../io/prompt/asker.js';
import { hasTerminal } from '../../io/prompt/keyboard.js';
import { tell, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { type Agreed, ifAboutVersion, interview } from '../../jobs/by-hand/interview.js';
import { EditedNotes } from '../../jobs/by-hand/notes.js';
import { type Course, chooseCourse } from '../../jobs/deliver/course.js';
import { prepareRelease } from '../../jobs/release/prepare.js';
import { recoverRelease } from '../../jobs/release/recover.js';
import { readVersionFacts } from '../../project/facts.js';
import { loadProject } from '../../project/open.js';
import { runDryRun } from './dry-run.js';
import { followCourse } from './make.js';
import { type ReleaseFlags, warnOfUnsent } from './plan.js';

export async function runByHand(repository: Repository, flags: ReleaseFlags): Promise<void> {
  if (!hasTerminal()) {
    throw wrongUsage(
      '--interactive asks questions, and there is no terminal to ask on.',
      `Leave it out. To see what a release would do, run: ${ownCommand('release', '--dry-run')}`,
    );
  }
  const recovery = flags.dryRun ? undefined : await recoverRelease(repository);
  if (recovery) warn(recovery.text);
  const first = await checkFirst(repository, flags).catch(ifAboutVersion);
  const stale = first instanceof TagwrightError ? [] : first?.stale;
  warnOfUnsent(repository, stale);

  const project = await loadProject(repository);
  // Only with an `as` are the facts read that a chosen version needs.
  const facts = await readVersionFacts(project, { ...flags, as: 'major', withoutTags: stale });
  const notes = new EditedNotes(repository, facts);
  const saveNotes = (): void => {
    const file = notes.save();
    if (file) warn(`Your notes are saved in ${file}`);
  };
  try {
    const agreed = await onTerminal(repository, (asker) => interview({ asker, project, facts, notes, flags, first }));
    if (!agreed) {
      saveNotes();
      return tell('Nothing has changed.');
    }
    if (flags.dryRun) return await runDryRun(repository, agreed.flags);
    const { plan: final = agreed.plan, delivery } = await withRemoteAsked(repository, agreed);
    await followCourse(repository, { plan: notes.applyTo(final, agreed.flags.as), delivery }, agreed.flags);
  } catch (error) {
    saveNotes();
    throw error;
  }
}

/** What would stop any release is said before the first question. */
async function checkFirst(repository: Repository, flags: ReleaseFlags): Promise<Plan | undefined> {
  const project = await loadProject(repository);
  // The package that `--as` is for may be yet to be asked for.
  const choices = { ...flags, as: flags.package === undefined && project.config.packages ? undefined : flags.as };
  if (flags.push) return (await chooseCourse(project, choices)).plan;
  return withProgress('Planning the release', () => prepareRelease(project, choices));
}

/** The remote may have tags that change the plan. Then it is no longer the one that was agreed to. */
async function withRemoteAsked(repository: Repository, { plan, flags }: Agreed): Promise<Course> {
  if (!flags.push) return { plan };
  const course = await chooseCourse(await loadProject(repository), flags);
  const outline = (item?: Plan): string =>
    JSON.stringify([item?.head, item?.releases.map(({ decision: { next } }) => [next.tag, next.previous?.name])]);
  if (outline(course.plan) !== outline(plan)) throw stalePlan('The history');
  return course;
}
