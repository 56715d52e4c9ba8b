import type { Config } from '../settings/config.js';
import { type Aim, aimAs, aimByCommits, atLeastPatch, raise } from './aim.js';
import { bumped, coreOf, isAbove } from './arithmetic.js';
import type { Branch } from './branch.js';
import { isInLine } from './branch.js';
import type { Decision } from './decision.js';
import { dependsOn, followLinks, type Package } from './package.js';
import { type Purpose, settle } from './settle.js';
import type { Survey } from './survey.js';

/** What the caller asks, and the facts that history does not hold. */
export interface Question {
  readonly branch: Branch;
  readonly purpose?: Purpose;
  /** `--as`, for the package that is named, or else for all. */
  readonly as?: { readonly value: string; readonly package?: string };
  /** The version in the manifest of each package that has had no release, by folder. */
  readonly manifestVersions?: ReadonlyMap<string, string>;
  /** A branch workflow's answer, which takes the place of base + bump. */
  readonly workflow?: (survey: Survey) => Aim;
}

export const FIRST_VERSION = '0.1.0';

/** The next version of each package. Refusals are thrown. */
export function decide(surveys: readonly Survey[], config: Config, question: Question): Decision[] {
  const { branch, purpose = 'release', as, manifestVersions, workflow } = question;
  const isFixed = config.versioning === 'fixed';
  const declaredBy = ({ package: { folder } }: Survey): string | undefined =>
    config.initialVersion ?? manifestVersions?.get(folder);
  const initialOf = (survey: Survey): string => coreOf(declaredBy(survey) ?? FIRST_VERSION);
  const branchOf = (survey: Survey): Branch => (config.packages && !isFixed ? asFor(survey, branch) : branch);
  const isChosen = ({ package: { name } }: Survey): boolean => isFixed || (as?.package ?? name) === name;
  const aimOf = (survey: Survey): Aim =>
    as && isChosen(survey)
      ? aimAs(survey, as.value, declaredBy(survey))
      : (workflow?.(survey) ?? aimByCommits(survey, config.bump, initialOf(survey)));

  const own = surveys.map((survey) => {
    const aim = aimOf(survey);
    return { survey, aim, decision: settle(survey, aim, branchOf(survey), isFixed ? 'build' : purpose) };
  });
  const released = releasedPackages(own.map(({ decision }) => decision));
  const shared = isFixed && released.length > 0 ? sharedVersion(own) : undefined;

  return own.map(({ survey, aim: ownAim, decision }) => {
    let aim = ownAim;
    const followed = released.filter((other) => dependsOn(survey.package, other)).map(({ name }) => name);
    if (shared) {
      aim = { ...raise(aim, shared, { rule: 'fixed', text: 'all packages share one version' }), forced: true };
    } else if (followed.length > 0) {
      aim = atLeastPatch(aim, survey, initialOf(survey), {
        rule: 'dependency',
        text: `follows ${followed.join(', ')}`,
      });
    } else if (purpose === 'build' && !decision.next) {
      const text = 'no release is due, so a build takes the next patch';
      aim = atLeastPatch(aim, survey, initialOf(survey), { rule: 'build', text });
    }
    return aim === ownAim ? decision : settle(survey, aim, branchOf(survey), purpose);
  });
}

/** A line's name cannot speak for all of several versions, so it holds only the packages that are in it. */
function asFor({ base }: Survey, branch: Branch): Branch {
  return branch.line && !(base && isInLine(base.version.version, branch.line))
    ? { ...branch, line: undefined }
    : branch;
}

/** The packages that are due, and those that depend on them. */
function releasedPackages(decisions: readonly Decision[]): Package[] {
  const packagesOf = (list: readonly Decision[]): Package[] => list.map((decision) => decision.package);
  const due = decisions.filter(({ next }) => next);
  return followLinks(packagesOf(decisions), packagesOf(due), (from, to) => dependsOn(to, from));
}

/** The highest aim of any package. One that lags behind the others takes its bump from the highest base. */
function sharedVersion(own: readonly { survey: Survey; aim: Aim; decision: Decision }[]): string | undefined {
  const top = highestVersion(own.map(({ survey }) => survey.base && coreOf(survey.base.version)));
  return highestVersion(
    own.map(({ survey: { base, changes }, aim: { core }, decision: { next } }) => {
      if (!core || !top || isAbove(core, top)) return core;
      const isFeature = changes.some(({ bump }) => bump === 'minor' || bump === 'major');
      return bumped(top, base && next ? next.bump : isFeature ? 'minor' : 'patch');
    }),
  );
}

function highestVersion(versions: readonly (string | undefined)[]): string | undefined {
  return versions.reduce((top, version) => (version && (!top || isAbove(version, top)) ? version : top), undefined);
}
