import type { Config } from '../settings/config.js';
import { remembered } from '../text/remembered.js';
import { type Aim, aimAs, aimByCommits, atLeastPatch, raise } from './aim.js';
import { bumpBetween, bumped, coreOf, highestVersion, isAbove, NO_VERSION } from './arithmetic.js';
import { type Branch, isInLine } from './branch.js';
import type { Decision } from './decision.js';
import { type Initial, initialFor } from './initial.js';
import { releasedDependencies } from './package.js';
import { aimByFooter, footerChoices } from './release-as.js';
import { type Purpose, settle } from './settle.js';
import { type Sharing, sharingOf } from './sharing.js';
import type { Survey } from './survey.js';
import { sharesOneTag } from './tag-format.js';

/** What the caller asks, and the facts that history does not hold. */
export interface Question {
  readonly branch: Branch;
  readonly purpose?: Purpose;
  /** `--as`, for the package that is named, or else for all. */
  readonly as?: { readonly value: string; readonly package?: string };
  /** The version in the manifest of each package that has had no release, or that an untagged one follows, by folder. */
  readonly manifestVersions?: ReadonlyMap<string, string>;
  /** A branch workflow's answer, which takes the place of base + bump. */
  readonly workflow?: (survey: Survey) => Aim;
}

/** Where a package is heading, and what that comes to. */
interface Aimed {
  readonly survey: Survey;
  readonly sharing?: Sharing;
  readonly aim: Aim;
  readonly decision: Decision;
}

/** The next version of each package. Refusals are thrown. */
export function decide(surveys: readonly Survey[], config: Config, question: Question): Decision[] {
  const { branch, purpose = 'release', as, manifestVersions, workflow } = question;
  const isShared = config.versioning !== 'independent';
  const declaredBy = ({ package: { folder } }: Survey): string | undefined =>
    config.initialVersion ?? manifestVersions?.get(folder);
  const initialOf = (survey: Survey): Initial => initialFor(survey, config, declaredBy(survey));
  const branchOf = (survey: Survey): Branch => (config.packages && !isShared ? asFor(survey, branch) : branch);
  const chosen = as ? chosenByAs(surveys, config, as.package) : [];
  const footerOf = footerChoices(surveys, config);
  const choosable = isShared ? chosenByAs(surveys, config, undefined) : surveys;
  const ownAim = (survey: Survey): Aim => workflow?.(survey) ?? aimByCommits(survey, config.bump, initialOf(survey));
  const aimOf = (survey: Survey): Aim =>
    as && chosen.includes(survey)
      ? aimAs(survey, as.value, declaredBy(survey))
      : aimByFooter(ownAim(survey), survey, choosable.includes(survey) ? footerOf(survey) : { unmet: [] });

  const own = surveys.map((survey): Aimed => {
    const [aim, sharing] = [aimOf(survey), sharingOf(config, survey.package)];
    return { survey, sharing, aim, decision: settle(survey, aim, branchOf(survey), sharing ? 'build' : purpose) };
  });
  const aimedAt = (item: Aimed, aim: Aim, as: Purpose): Aimed => ({
    ...item,
    aim,
    decision: settle(item.survey, aim, branchOf(item.survey), as),
  });
  // A release commit that waits for its tags has moved the untagged packages already, and for good.
  const waitsAt = ({ package: { folder }, base }: Survey): string | undefined => {
    const held = manifestVersions?.get(folder);
    return held && base && isAbove(held, base.version.version) ? held : undefined;
  };
  const isAhead = ({ survey: { base }, sharing }: Aimed): boolean =>
    base?.isHeld === true &&
    own.some(({ sharing: other, survey }) => other === sharing && waitsAt(survey) === base.version.version);
  const decisions = untilSettled(own, (due) => {
    const unwritten = due.filter(({ package: { folder }, next }) => manifestVersions?.get(folder) !== next?.version);
    const following = own.map((item) => {
      const leading = item.survey.package.tag === false ? unwritten : due;
      const aim = aimAsDependent(item.aim, item.survey, initialOf(item.survey), leading, config);
      return aim === item.aim ? item : aimedAt(item, aim, item.sharing ? 'build' : purpose);
    });
    // Where all share a version, what a package follows has set that already.
    const sharedBy = remembered((sharing: Sharing) =>
      sharedVersion((isShared ? own : following).filter((item) => item.sharing === sharing && !isAhead(item))),
    );
    return following.map((item, index) => {
      const { survey, sharing, decision } = item;
      const shared = sharing && sharedBy(sharing);
      if (!sharing || !shared || !(decision.next || joins(survey, sharing, shared, config))) return decision;
      if (survey.base && isAhead(item) && !isAbove(shared, survey.base.version.version)) return decision;
      const who =
        sharing.versioning === 'linked' ? 'the released packages' : isShared ? 'all packages' : 'the packages';
      const text = `${who}${isShared ? '' : ' of its group'} share one version`;
      const { aim } = (isShared && own[index]) || item;
      return aimedAt(item, { ...raise(aim, shared, { rule: 'fixed', text }), forced: true }, purpose).decision;
    });
  });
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

/** A dependent's release may release its own dependents, so this goes round until no version moves any more. */
function untilSettled(own: readonly Aimed[], round: (last: readonly Decision[]) => Decision[]): Decision[] {
  const hasLinks = own.some(({ survey }) => survey.package.dependsOn.length > 0);
  let last: Decision[] = [];
  for (;;) {
    const decisions = round(last.filter(({ next }) => next));
    const hasRisen = ({ next }: Decision, index: number): boolean =>
      next !== undefined && isAbove(next.version, last[index]?.next?.version ?? `${NO_VERSION}-0`);
    if (!hasLinks || !decisions.some(hasRisen)) return decisions;
    last = decisions;
  }
}

/** At least a patch, where a package follows some of those that are `due`. */
function aimAsDependent(aim: Aim, survey: Survey, initial: Initial, due: readonly Decision[], config: Config): Aim {
  const { package: item, base } = survey;
  const followed = releasedDependencies(item, due).map(({ name }) => name);
  if (followed.length === 0) return aim;
  const patch = atLeastPatch(aim, survey, initial, { rule: 'dependency', text: `follows ${followed.join(', ')}` });
  const peer =
    config.bump.peers === 'major' &&
    due.find(
      ({ package: { name = '' }, base: last, next }) =>
        next && next.bump !== 'patch' && item.losesPeer?.(name, { from: last?.version.version, to: next.version }),
    );
  if (!peer || !base || aim.adjustments.some(({ rule }) => rule === 'as')) return patch;
  const text = `its peer ${peer.package.name} leaves its range, which is a major`;
  return raise(patch, bumped(coreOf(base.version), 'major'), { rule: 'dependency', text });
}

/** Of linked packages, `--as` is for those that have changed, or for all where none has. */
function chosenByAs(surveys: readonly Survey[], { versioning }: Config, name: string | undefined): readonly Survey[] {
  if (versioning === 'fixed') return surveys;
  if (name !== undefined) return surveys.filter((survey) => survey.package.name === name);
  const changed = surveys.filter(({ changes }) => changes.length > 0);
  return changed.length > 0 ? changed : surveys;
}

/** Whether a package goes to the shared version though nothing of its own calls for a release. */
function joins({ base, changes }: Survey, sharing: Sharing, shared: string, config: Config): boolean {
  if (sharing.versioning === 'fixed') return true;
  // A shared tag leaves these changes behind it for good. And no package stays behind in an earlier major.
  return sharesOneTag(config) && (changes.length > 0 || !base || bumpBetween(base.version.version, shared) === 'major');
}

/** A maintenance branch's range cannot fit several versions, so it limits only the packages that are in it. */
function asFor({ base }: Survey, branch: Branch): Branch {
  return branch.line && !(base && isInLine(base.version.version, branch.line))
    ? { ...branch, line: undefined }
    : branch;
}

/** The highest aim of any package, if one is due. One that lags behind the others takes its bump from the highest base. */
function sharedVersion(own: readonly Aimed[]): string | undefined {
  if (!own.some(({ decision }) => decision.next)) return undefined;
  const top = highestVersion(own.map(({ survey }) => survey.base && coreOf(survey.base.version)));
  return highestVersion(
    own.map(({ survey: { base, changes }, aim: { core }, decision: { next } }) => {
      if (!core || !top || isAbove(core, top)) return core;
      const isFeature = changes.some(({ bump }) => bump === 'minor' || bump === 'major');
      return bumped(top, base && next ? next.bump : isFeature ? 'minor' : 'patch');
    }),
  );
}
