import type { Config } from '../settings/config.js';
import { type Aim, aimAs, aimByCommits, atLeastPatch, type Initial, raise } from './aim.js';
import { bumpBetween, bumped, coreOf, highestVersion, isAbove } from './arithmetic.js';
import { type Branch, isInLine } from './branch.js';
import type { Decision } from './decision.js';
import { releasedDependencies } from './package.js';
import { aimByFooter, footerChoices } from './release-as.js';
import { type Purpose, settle } from './settle.js';
import type { Survey } from './survey.js';
import { sharesOneTag } from './tag-format.js';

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

/** What a package's own commits call for. */
interface Own {
  readonly survey: Survey;
  readonly aim: Aim;
  readonly decision: Decision;
}

export const FIRST_VERSION = '0.1.0';

/** The next version of each package. Refusals are thrown. */
export function decide(surveys: readonly Survey[], config: Config, question: Question): Decision[] {
  const { branch, purpose = 'release', as, manifestVersions, workflow } = question;
  const isShared = config.versioning !== 'independent';
  const declaredBy = ({ package: { folder } }: Survey): string | undefined =>
    config.initialVersion ?? manifestVersions?.get(folder);
  const initialOf = (survey: Survey): Initial => ({
    version: coreOf(declaredBy(survey) ?? FIRST_VERSION),
    isBumped: config.bump.fromManifest && !config.initialVersion && manifestVersions?.has(survey.package.folder),
  });
  const branchOf = (survey: Survey): Branch => (config.packages && !isShared ? asFor(survey, branch) : branch);
  const chosen = as ? chosenByAs(surveys, config, as.package) : [];
  const footerOf = footerChoices(surveys, config);
  const choosable = isShared ? chosenByAs(surveys, config, undefined) : surveys;
  const ownAim = (survey: Survey): Aim => workflow?.(survey) ?? aimByCommits(survey, config.bump, initialOf(survey));
  const aimOf = (survey: Survey): Aim =>
    as && chosen.includes(survey)
      ? aimAs(survey, as.value, declaredBy(survey))
      : aimByFooter(ownAim(survey), survey, choosable.includes(survey) ? footerOf(survey) : { unmet: [] });

  const own = surveys.map((survey) => {
    const aim = aimOf(survey);
    return { survey, aim, decision: settle(survey, aim, branchOf(survey), isShared ? 'build' : purpose) };
  });
  const shared = isShared && own.some(({ decision }) => decision.next) ? sharedVersion(own) : undefined;

  const beside = (others: readonly Decision[], { survey, aim, decision }: Own): Decision => {
    const followed = releasedDependencies(survey.package, others).map(({ name }) => name);
    let final = aim;
    if (shared && (followed.length > 0 || decision.next || joins(survey, shared, config))) {
      const text = `${config.versioning === 'fixed' ? 'all' : 'the released'} packages share one version`;
      final = { ...raise(aim, shared, { rule: 'fixed', text }), forced: true };
    } else if (followed.length > 0) {
      final = atLeastPatch(aim, survey, initialOf(survey), {
        rule: 'dependency',
        text: `follows ${followed.join(', ')}`,
      });
    }
    return final === aim ? decision : settle(survey, final, branchOf(survey), purpose);
  };
  const decisions = untilSettled(own, beside);
  if (purpose === 'release') return decisions;
  return own.map(({ survey, aim }, index) => {
    const decision = decisions[index];
    if (decision?.next) return decision;
    const text = 'no release is due, so a build takes the next patch';
    return settle(
      survey,
      atLeastPatch(aim, survey, initialOf(survey), { rule: 'build', text }),
      branchOf(survey),
      purpose,
    );
  });
}

/** A dependent's release may release its own dependents, so this goes round until no further package is due. */
function untilSettled(own: readonly Own[], beside: (due: readonly Decision[], item: Own) => Decision): Decision[] {
  let due: Decision[] = [];
  for (;;) {
    const decisions = own.map((item) => beside(due, item));
    const now = decisions.filter(({ next }) => next);
    if (now.length <= due.length || own.every(({ survey }) => survey.package.dependsOn.length === 0)) return decisions;
    due = now;
  }
}

/** Of linked packages, `--as` is for those that have changed, or for all where none has. */
function chosenByAs(surveys: readonly Survey[], { versioning }: Config, name: string | undefined): readonly Survey[] {
  if (versioning === 'fixed') return surveys;
  if (name !== undefined) return surveys.filter((survey) => survey.package.name === name);
  const changed = surveys.filter(({ changes }) => changes.length > 0);
  return changed.length > 0 ? changed : surveys;
}

/** Whether a package goes to the shared version though nothing of its own calls for a release. */
function joins({ base, changes }: Survey, shared: string, config: Config): boolean {
  if (config.versioning === 'fixed') return true;
  // A shared tag leaves these changes behind it for good. And no package stays behind in an earlier major.
  return sharesOneTag(config) && (changes.length > 0 || !base || bumpBetween(base.version.version, shared) === 'major');
}

/** A maintenance branch's range cannot fit several versions, so it limits only the packages that are in it. */
function asFor({ base }: Survey, branch: Branch): Branch {
  return branch.line && !(base && isInLine(base.version.version, branch.line))
    ? { ...branch, line: undefined }
    : branch;
}

/** The highest aim of any package. One that lags behind the others takes its bump from the highest base. */
function sharedVersion(own: readonly Own[]): string | undefined {
  const top = highestVersion(own.map(({ survey }) => survey.base && coreOf(survey.base.version)));
  return highestVersion(
    own.map(({ survey: { base, changes }, aim: { core }, decision: { next } }) => {
      if (!core || !top || isAbove(core, top)) return core;
      const isFeature = changes.some(({ bump }) => bump === 'minor' || bump === 'major');
      return bumped(top, base && next ? next.bump : isFeature ? 'minor' : 'patch');
    }),
  );
}
