import { TagwrightError } from '../../core/errors/error.js';
import { type ContentChoices, type Contents, planContents } from '../../core/release/contents.js';
import { chosenDecisions, type DueDecision, isDue } from '../../core/release/plan.js';
import {
  asAlreadyWritten,
  hasSections,
  inPlaceOf,
  type Untagged,
  type Written,
  withoutSections,
} from '../../core/release/untagged.js';
import { readVersion } from '../../core/stamp/held-version.js';
import type { VersionChoices } from '../../core/version/choices.js';
import type { Decision } from '../../core/version/decision.js';
import { deliberateChoice } from '../../core/version/deliberate.js';
import type { Commit } from '../../core/version/history.js';
import { decideNext } from '../../core/version/next.js';
import { readContentFacts } from '../../project/content-facts.js';
import { type DecideOptions, decideVersions, readVersionFacts } from '../../project/facts.js';
import { type Project, projectAt } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { readUntagged } from '../../project/untagged.js';

/** A release that has its commit, and lacks only its tags. */
export interface Finished {
  readonly target: string;
  readonly decisions: readonly Decision[];
  readonly contents: Contents;
}

/** The first of these commits whose version the commits below it still call for, and whose notes cover them. */
export async function findFinished(
  project: Project,
  untagged: readonly Untagged[],
  options: DecideOptions,
): Promise<Finished | undefined> {
  for (const item of untagged) {
    if (!hasSections(project.files, item.written)) continue;
    const finished =
      (await finish(project, item, options).catch(unlessRefused)) ??
      (await finishWithHeld(project, item.commit, options).catch(unlessRefused));
    if (finished) return finished;
  }
  return undefined;
}

/** What a release writes, where it takes the place of those that `untagged` wrote. */
export async function planInPlaceOf(
  project: Project,
  due: readonly DueDecision[],
  untagged: readonly Untagged[],
  choices: ContentChoices,
): Promise<Contents> {
  const isReleased = ({ package: { name } }: Written): boolean => due.some((item) => item.package.name === name);
  const written = untagged.flatMap((item) => item.written).filter(isReleased);
  const contents = await planWithout(project, written, due, choices);
  return written.length === 0 ? contents : inPlaceOf(project.files, written, contents);
}

async function finish(
  project: Project,
  { commit, written }: Untagged,
  options: DecideOptions,
): Promise<Finished | undefined> {
  const then = projectAt(project, commit.hash);
  const choices = { ...options, ...(options.as ? {} : choiceIn(commit.message, written)) };
  const decisions = chosenDecisions(await decideVersions(then, choices), project.config, choices.package);
  const due = decisions.filter(isDue);
  const isCalledFor = ({ package: { name }, version }: Written): boolean =>
    due.some((decision) => decision.package.name === name && readVersion(decision.next.version) === version);
  if (!written.every(isCalledFor)) return undefined;
  const planned = await planWithout(then, written, due, { as: choices.as, date: new Date(commit.time * 1000) });
  const contents = asAlreadyWritten(then.files, written, planned);
  return contents && { target: commit.hash, decisions, contents };
}

/** A package may only have followed one that is not tagged, and that counts as released by this very commit. */
async function finishWithHeld(
  project: Project,
  { hash, parents: [heldAt] }: Commit,
  given: DecideOptions,
): Promise<Finished | undefined> {
  if (given.heldAt === heldAt || !(await hasUntaggedPackage(project))) return undefined;
  const then = projectAt(project, hash);
  const options = { ...given, heldAt };
  const facts = await readVersionFacts(then, options);
  const untagged = await readUntagged(then, facts.history, decideNext(facts, options));
  const item = untagged.find(({ commit }) => commit.hash === hash);
  return item && finish(project, item, options);
}

export async function hasUntaggedPackage(project: Project): Promise<boolean> {
  return (await listPackages(project)).some(({ tag }) => tag === false);
}

/** The version that `--as` chose, which a release commit records where it had no tag to do so. */
function choiceIn(message: string, written: readonly Written[]): VersionChoices {
  const as = deliberateChoice(message);
  const chosen = written.find(({ version }) => version.split('-', 1)[0] === as);
  return chosen ? { as, package: chosen.package.name } : {};
}

async function planWithout(
  project: Project,
  written: readonly Written[],
  due: readonly DueDecision[],
  choices: ContentChoices,
): Promise<Contents> {
  const facts = await readContentFacts(project);
  return planContents({ ...facts, files: withoutSections(facts.files, written) }, due, { ...choices, held: written });
}

/** A commit's own files may not allow a release at all, nor may an older commit whose version has since been taken. */
export function unlessRefused(error: unknown): undefined {
  if (error instanceof TagwrightError && !error.code.startsWith('forge')) return undefined;
  throw error;
}
