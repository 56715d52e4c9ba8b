import { commitBump } from '../../../core/message/bump.js';
import { compileBumpRules } from '../../../core/message/bump-rules.js';
import { highest } from '../../../core/message/level.js';
import type { Config, UserConfig } from '../../../core/settings/config.js';
import { remembered } from '../../../core/text/remembered.js';
import type { Change } from '../../../core/version/changes.js';
import { decide } from '../../../core/version/decide.js';
import type { Package } from '../../../core/version/package.js';
import { bareSurvey } from '../../../core/version/survey.js';
import { tagFormatOf } from '../../../core/version/tag-format.js';
import { configOf } from '../trial.js';
import type { Group } from './groups.js';
import type { Occasion } from './occasions.js';
import { type Amendment, amendments, groupings, simplified } from './policies.js';

/** The packages, with the links that each value of `dependents` gives them. */
export type PackagesUnder = (dependents: Config['dependents']) => readonly Package[];

export interface Policy {
  readonly settings: UserConfig;
  /** The tags of each release that it does not explain. */
  readonly unexplained: readonly (readonly string[])[];
}

interface Scored {
  readonly settings: UserConfig;
  /** For each occasion, the share of its tags that the policy gets right. */
  readonly shares: readonly number[];
}

/** What a release counts for beside the one after it: a team's habits change. */
const FADE = 0.88;
const LEAST_GAIN = 0.01;
const MOST_AMENDMENTS = 12;

/** What bumps? Amends `given` step by step, as long as a step explains more of the releases. */
export function inferBumps(
  occasions: readonly Occasion[],
  given: UserConfig,
  under: PackagesUnder,
  groups: readonly Group[] = [],
): Policy {
  const sharesOf = scorer(occasions, under);
  const scored = (settings: UserConfig): Scored => ({ settings, shares: sharesOf(configOf(settings)) });
  const isBelowOne = [...(occasions[0]?.waiting.values() ?? [])].some(({ base }) => base.version.major === 0);
  const flawless = { shares: occasions.map(() => 1) };
  let best = scored(given);
  for (let step = 0; step < MOST_AMENDMENTS; step++) {
    const missed = occasions.filter((_, age) => best.shares[age] !== 1);
    if (missed.length === 0) break;
    let next: Scored | undefined;
    let most = LEAST_GAIN;
    const all = [...amendments(missed, best.settings, isBelowOne), ...groupings(best.settings, groups)];
    for (const amendment of all.sort((a, b) => b.trust - a.trust)) {
      // A trial is slow, and of no use for a rule that would lose even if it explained every release.
      if (gainOf(best, flawless, amendment) <= most) continue;
      const tried = scored(amendment.settings);
      const gain = gainOf(best, tried, amendment);
      if (gain > most) [next, most] = [tried, gain];
    }
    if (!next) break;
    best = next;
  }
  const fewer = simplified(best.settings, given);
  const simpler = fewer && scored(fewer);
  const { settings, shares } = simpler && gainOf(best, simpler, { needs: 0, trust: 1 }) >= 0 ? simpler : best;
  return { settings, unexplained: occasions.filter((_, age) => shares[age] !== 1).map(({ published }) => published) };
}

function gainOf(from: Scored, to: Pick<Scored, 'shares'>, { needs, trust }: Omit<Amendment, 'settings'>): number {
  const gains = to.shares.map((share, age) => share - (from.shares[age] ?? 0));
  const won = gains.reduce((count, gain) => count + Math.sign(gain), 0);
  const total = gains.reduce((sum, gain, age) => sum + gain * FADE ** age, 0);
  return won >= needs ? total * trust : Math.min(total, 0) - LEAST_GAIN;
}

/** Asks the real decision. Most amendments leave the deciding commits of most occasions alone, so answers are kept. */
function scorer(occasions: readonly Occasion[], under: PackagesUnder): (config: Config) => number[] {
  const answers = new Map<string, number>();
  return (config) => {
    const rules = compileBumpRules(config.bump);
    const bumpOf = remembered(({ message }: Change) => commitBump(message, rules));
    const packages = under(config.dependents);
    return occasions.map(({ published, waiting }, age) => {
      const standing = packages.flatMap((item) => {
        const own = waiting.get(item.folder);
        return own ? [{ item, own, top: highest(own.changes.map(bumpOf)) }] : [];
      });
      const bumps = standing.map(({ top }) => (top?.bump === 'major' ? top.source : top?.bump));
      const key = JSON.stringify([age, config.dependents, config.groups, config.bump.belowOne, bumps]);
      return remembered(() => {
        const surveys = standing.map(({ item, own: { base, changes }, top }) => {
          const deciding = changes.filter((change) => bumpOf(change) === top).map((change) => ({ ...change, ...top }));
          const known = { package: item, format: tagFormatOf(config, item), base, unreleased: [] };
          return bareSurvey(known, { changes: deciding, setAside: [] });
        });
        const due = decide(surveys, config, { branch: { releases: true } }).flatMap(({ next }) => next?.tag ?? []);
        return new Set(due.filter((tag) => published.includes(tag))).size / new Set([...due, ...published]).size;
      }, answers)(key);
    });
  };
}
