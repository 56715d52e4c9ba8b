import { failedWith, TagwrightError } from '../../core/errors/error.js';
import { editorFailed } from '../../core/errors/prompt.js';
import { notReleaseBranch, stalePlan } from '../../core/errors/release.js';
import { cancelled } from '../../core/errors/usage.js';
import { goModulePath, outOfRange, versionNotHigher, versionTaken } from '../../core/errors/version.js';
import type { Sheet } from '../../core/release/edited-notes.js';
import { isDue, type Plan } from '../../core/release/plan.js';
import { counted } from '../../core/text/printable.js';
import type { VersionFacts } from '../../core/version/next.js';
import { type Asker, Interrupted, type MenuItem } from '../../io/prompt/asker.js';
import { connectForge } from '../../project/forge.js';
import type { Project } from '../../project/open.js';
import type { CourseChoices } from '../deliver/course.js';
import { findDestination } from '../deliver/destination.js';
import { prepareRelease } from '../release/prepare.js';
import type { EditedNotes } from './notes.js';
import { planScreen, sheetTitle, warningScreen } from './screens.js';
import { askVersion, orBack } from './version.js';

export interface Interview {
  readonly asker: Asker;
  readonly project: Project;
  readonly facts: VersionFacts;
  readonly notes: EditedNotes;
  readonly flags: CourseChoices;
  /** What the flags alone give: a plan, or why there is none. */
  readonly first: Plan | TagwrightError | undefined;
}

/** The release that the user has agreed to, and the flags that make it. */
export interface Agreed {
  readonly plan: Plan;
  readonly flags: CourseChoices;
}

type Sending = Pick<CourseChoices, 'push' | 'publish'>;

/** Gives back a refusal that another version may get past, and throws any other. */
export function ifAboutVersion(error: unknown): TagwrightError {
  const isAbout = failedWith(error, notReleaseBranch, versionTaken, versionNotHigher, outOfRange, goModulePath);
  if (isAbout && error instanceof TagwrightError) return error;
  throw error;
}

/** Puts every question before anything changes. Undefined is for no release. */
export async function interview(held: Interview): Promise<Agreed | undefined> {
  const { asker, project, facts, first } = held;
  const { as, pre, package: name } = held.flags;
  const onlyPreReleases = failedWith(first, notReleaseBranch);
  const explain = ({ message, hint }: TagwrightError): void => asker.show(`${warningScreen(`${message}\n${hint}`)}\n`);
  if (first instanceof TagwrightError) explain(first);
  const waiting = first && 'target' in first && first.target && !as ? first.decisions.filter(isDue) : undefined;
  try {
    for (;;) {
      const picked = await askVersion({ asker, facts, given: { as, pre, package: name }, waiting, onlyPreReleases });
      if (!picked) return undefined;
      const flags = { ...held.flags, ...picked };
      const plan = await prepareRelease(project, flags).catch(ifAboutVersion);
      if (plan instanceof TagwrightError) {
        explain(plan);
        continue;
      }
      if (plan.releases.length === 0) throw stalePlan('The history');
      const sending = flags.dryRun ? {} : await review(held, plan);
      if (sending !== 'back') return { plan, flags: { ...flags, ...sending } };
    }
  } catch (error) {
    throw error instanceof Interrupted ? cancelled('Nothing has changed.') : error;
  }
}

async function review(held: Interview, plan: Plan): Promise<Sending | 'back'> {
  const { asker, notes } = held;
  const [first, ...others] = plan.tags;
  const action = first ? `tag ${others.length > 0 ? counted(plan.tags.length, 'release') : first.name}` : 'commit';
  const show = (): void =>
    asker.show(planScreen(plan, notes.sheets(plan), [...plan.warnings, ...notes.warnings(plan)]));
  const items: MenuItem<'yes' | 'edit' | 'back' | 'no'>[] = [
    { title: `Yes, ${action}`, value: 'yes' },
    ...(notes.sheets(plan).length > 0 ? [{ title: 'Edit the notes', value: 'edit' as const }] : []),
    { title: 'Choose another version', value: 'back' },
    { title: 'No, cancel', value: 'no' },
  ];
  show();
  for (;;) {
    const answer = await orBack(asker.menu({ label: 'Release?', items, canGoBack: true }));
    if (answer === 'no') throw new Interrupted();
    if (answer === 'back') return answer;
    if (answer === 'edit') {
      if (await edit(held, notes.sheets(plan))) show();
      continue;
    }
    const sending = await orBack(askToPush(held));
    if (sending !== 'back') return sending;
  }
}

/** Whether the editor was used. */
async function edit({ asker, notes }: Interview, sheets: readonly Sheet[]): Promise<boolean> {
  const items = sheets.map((value) => ({ title: sheetTitle(value), value }));
  const sheet = sheets.length > 1 ? await orBack(asker.menu({ label: 'Notes', items, canGoBack: true })) : sheets[0];
  if (!sheet || sheet === 'back') return false;
  try {
    notes.set(sheet, asker.edit(sheet.text, 'RELEASE_NOTES.md').replace(/^\s*\n/, ''));
    return true;
  } catch (error) {
    if (!(error instanceof TagwrightError && failedWith(error, editorFailed))) throw error;
    asker.show(warningScreen(`${error.message}\n${error.hint}`));
    return false;
  }
}

/** A push cannot be taken back, so Enter alone makes one only where a flag has asked for it. */
async function askToPush({ asker, project, flags }: Interview): Promise<Sending> {
  const destination = findDestination(project.repository, flags);
  // The commit for a pull request goes to a branch of its own, which the printed command names.
  if (!destination || (flags.tag === false && !flags.push)) return {};
  const [keep, push] = [false, true].map((isPushed) => ({ push: isPushed, publish: false }));
  const publish = { push: true, publish: true };
  const items = [
    { title: 'No, keep it here', value: keep },
    { title: `Yes, push to ${destination.remote}`, value: push },
    ...(flags.tag !== false && hasForge(project)
      ? [{ title: 'Push, and create the release page', value: publish }]
      : []),
  ];
  const initial = flags.publish ? publish : flags.push ? push : keep;
  return (await asker.menu({ label: 'Push?', items, initial, canGoBack: true })) ?? {};
}

function hasForge(project: Project): boolean {
  try {
    connectForge(project);
    return true;
  } catch (error) {
    if (error instanceof TagwrightError) return false;
    throw error;
  }
}
