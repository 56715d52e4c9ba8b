import { noRemote, releasedElsewhere } from '../../core/errors/deliver.js';
import { namesOf, type ReleaseTag } from '../../core/release/outgoing.js';
import type { Plan } from '../../core/release/plan.js';
import { ciSubject } from '../../io/ci/systems.js';
import { checkedOutBranch, resolveCommit } from '../../io/git/refs.js';
import { requireWorkTree } from '../../io/git/repository.js';
import { fastForward } from '../../io/git/upstream.js';
import { loadProject, type Project, projectOf } from '../../project/open.js';
import { readReleaseTags } from '../../project/release-tags.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { flagsOf, particularsOf, type ReleaseChoices } from '../release/choices.js';
import { readJournal } from '../release/journal.js';
import { currentRef, isUnmoved } from '../release/own-refs.js';
import { prepareRelease } from '../release/prepare.js';
import { findStranded, unsentTags, versionNames } from '../release/stranded.js';
import { noteArrived } from '../release/unsent.js';
import { type Delivery, type DeliveryChoices, planDelivery, planRerun } from './delivery.js';
import { type Destination, findDestination } from './destination.js';
import { lookAhead } from './earlier.js';
import { notePushed } from './push.js';
import { askRemote, catchUp, hasMoved, hasTag, type RemoteState } from './remote.js';
import { goUnattended } from './unattended.js';

export type CourseChoices = ReleaseChoices & DeliveryChoices & { readonly dryRun?: boolean };

/** What a run of `release` is about to do. */
export interface Course {
  readonly plan?: Plan;
  /** Why there is no plan. */
  readonly reason?: string;
  /** Only with `--push`. */
  readonly delivery?: Delivery;
}

/** Asks the remote, and makes every check. It fetches what is missing, and nothing is released yet. */
export async function chooseCourse(opened: Project, given: CourseChoices): Promise<Course> {
  const { repository } = opened;
  requireWorkTree(repository);
  const { isPullRequest, tag } = ciSubject(process.env);
  if (given.ci && isPullRequest) return { reason: 'This job is for a pull request, so nothing is released.' };
  if (given.ci) process.env.GIT_TERMINAL_PROMPT = '0';
  const asksForNew = [given.branch, given.pre, given.as, given.anyBranch].some(Boolean);
  const isOnTag = !asksForNew && tag !== undefined && (given.ci === true || !checkedOutBranch(repository));
  const { choices, destination } =
    given.ci && !isOnTag
      ? await goUnattended(opened, given)
      : { choices: given, destination: findDestination(repository, given) };
  if (!destination) {
    if (given.push) throw noRemote();
    return isOnTag
      ? { reason: 'This job is for a tag, so nothing is released.' }
      : { plan: await prepareRelease(opened, choices) };
  }

  const { project, state } = await synchronise(opened, destination, given);
  const tags = await readReleaseTags(project);
  const head = resolveCommit(repository, 'HEAD');
  const rerun = (made: readonly ReleaseTag[]): Course => ({
    reason: `${namesOf(made).join(', ')} is already released from this commit.`,
    delivery: given.push ? planRerun({ project, state, tags }, made, given) : undefined,
  });

  if (isOnTag || (!asksForNew && destination.branch === undefined)) {
    const made = tags.filter((item) => item.commit === head && item.name === (tag ?? item.name) && hasTag(state, item));
    if (made.length > 0) return rerun(made);
    if (given.ci) return { reason: `This job is for ${tag}, which is not the tag of a release.` };
  }
  if (hasMoved(repository, state, head)) {
    const { made, onlyReleases } = await lookAhead({ project, state, tags }, head, choices);
    if (made.length > 0 && (given.ci || given.publish)) return rerun(made);
    if (made.some(({ commit }) => commit !== head)) throw releasedElsewhere(state, namesOf(made));
    if (given.ci && onlyReleases && state.tip && !given.dryRun) {
      // Another job's release, as of another package, may start no run that would make this one.
      fastForward(repository, state.tip);
      return chooseCourse(await loadProject(repository), given);
    }
    if (given.ci)
      return { reason: `A later push to ${state.branch} has overtaken this run, and its run will release.` };
  }
  const plan = await (given.ci ? prepareRelease(project, choices) : prepareInSequel(project, choices));
  return { plan, delivery: given.push ? planDelivery({ project, state, tags }, plan, given) : undefined };
}

/** A bare `--push` sends the release that was just made. It must not promote it, or add other packages, for good. */
async function prepareInSequel(project: Project, choices: ReleaseChoices): Promise<Plan> {
  const { repository } = project;
  const last = readJournal(repository, 'last');
  const flags = flagsOf(last?.particulars);
  const isWaiting =
    last &&
    flags.length > 0 &&
    flagsOf(particularsOf(choices)).length === 0 &&
    last.ref === currentRef(repository) &&
    unsentTags(repository, last).length > 0 &&
    (isUnmoved(repository, last) || findStranded(repository)?.copy);
  if (!isWaiting) return prepareRelease(project, choices);
  const plan = await prepareRelease(project, { ...choices, ...last.particulars });
  const warning = `This finishes the release that was made with ${flags.join(' ')}. For a further one, run this again.`;
  return { ...plan, warnings: [warning, ...plan.warnings] };
}

async function synchronise(
  project: Project,
  destination: Destination,
  { ci, dryRun }: CourseChoices,
): Promise<{ readonly project: Project; readonly state: RemoteState }> {
  const { repository } = project;
  const state = await askRemote(repository, destination);
  // A release that a rebase has left behind gives way to a teammate's of the same version.
  const yielding = versionNames(findStranded(repository)?.tags.filter((tag) => !hasTag(state, tag)) ?? []);
  // A workflow reads other branches too.
  await catchUp(
    repository,
    state,
    ci ? { history: (await loadWorkflow(project)) ? 'always' : 'if-shallow' } : { dryRun, yielding },
  );
  notePushed(repository, state);
  noteArrived(repository, state.refs.values());
  return { project: projectOf(repository, project), state };
}
