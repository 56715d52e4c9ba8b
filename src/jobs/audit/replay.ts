import { type Bump, highest } from '../../core/message/level.js';
import type { Config } from '../../core/settings/config.js';
import { bumpBetween, coreOf } from '../../core/version/arithmetic.js';
import { weighRelease } from '../../core/version/by-changesets.js';
import type { Change, ChangeRules } from '../../core/version/changes.js';
import { decide } from '../../core/version/decide.js';
import type { Decision } from '../../core/version/decision.js';
import type { PackageRelease } from '../../core/version/releases.js';
import { bareSurvey, type Survey } from '../../core/version/survey.js';
import { tagFormatOf } from '../../core/version/tag-format.js';

/** What a release's commits call for, beside what it was tagged as. */
export interface Replay {
  readonly package: string | null;
  readonly tag: string;
  readonly previousTag: string;
  readonly version: string;
  readonly bump: Bump;
  /** Null where nothing called for a release. */
  readonly expected: string | null;
  readonly expectedBump: Bump;
  /** The newest of the commits with the highest bump. */
  readonly reason: { readonly commit: string; readonly subject: string; readonly source: Change['source'] } | null;
}

/**
 * Decides again, by base + bump, the releases that were made on one commit. They go together, as one package's
 * release can be the reason for another's. A first release has no base, and gives no replay.
 */
export function replayReleases(releases: readonly PackageRelease[], config: Config, rules: ChangeRules): Replay[] {
  const surveys = releases.map((release) => surveyBefore(release, config, rules));
  const decisions = decide(surveys, config, { branch: { releases: true } });
  return releases.flatMap((release, index) => compare(release, decisions[index]) ?? []);
}

/** Pre-releases are left out: they would vouch for the version, whatever the commits say. */
function surveyBefore(release: PackageRelease, config: Config, rules: ChangeRules): Survey {
  const { package: item, previous, commits } = release;
  const known = { package: item, format: tagFormatOf(config, item), base: previous, unreleased: commits };
  return bareSurvey(known, weighRelease(release, rules));
}

function compare({ package: { name }, tag, previous }: PackageRelease, decision?: Decision): Replay | undefined {
  if (!previous || !decision) return undefined;
  const deciding = highest(decision.changes.filter(({ bump }) => bump !== 'none'));
  return {
    package: name ?? null,
    tag: tag.name,
    previousTag: previous.name,
    version: coreOf(tag.version),
    bump: bumpBetween(previous.version.version, tag.version.version),
    expected: decision.next?.version ?? null,
    expectedBump: decision.next?.bump ?? 'none',
    reason: deciding
      ? { commit: deciding.commit.hash, subject: deciding.message.title, source: deciding.source }
      : null,
  };
}
