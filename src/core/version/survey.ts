import { shallowHistory } from '../errors/repository.js';
import type { Config } from '../settings/config.js';
import { once } from '../text/remembered.js';
import { withoutCatchUps } from './catch-ups.js';
import { type ChangeRules, compileChangeRules, type Weighed, weighCommits } from './changes.js';
import type { PassedOver } from './decision.js';
import { isFloating } from './floating.js';
import { type Commit, commitsSince, type History, reachedCommits, type Tag } from './history.js';
import { type Owns, ownership } from './ownership.js';
import type { Package } from './package.js';
import { isStable, type TagFormat, tagFormatOf, unclaimedTags, type VersionTag, versionTags } from './tag-format.js';

/** Where a package stands: its releases, and what has happened since the last. */
export interface Survey extends Weighed {
  readonly package: Package;
  readonly format: TagFormat;
  /** All of its version tags, reachable or not, highest first. */
  readonly tags: readonly VersionTag[];
  readonly base?: VersionTag;
  readonly preReleases: readonly VersionTag[];
  readonly unreleased: readonly Commit[];
  readonly passedOver: readonly PassedOver[];
  /** A release above the base that HEAD does not reach, though it took some of HEAD's commits. */
  readonly shipped?: VersionTag;
  /** Weighs only what came after some of the unreleased commits, such as a pre-release's. */
  readonly weighSince: (...tips: readonly Pick<VersionTag, 'commit'>[]) => Weighed;
}

const LOOKS_LIKE_A_VERSION = /\d\.\d/;

export function surveyPackages(history: History, packages: readonly Package[], config: Config): Survey[] {
  const rules = compileChangeRules(config);
  const reached = once(() => reachedCommits(history));
  const ownedBy = ownership(history.commits, packages, config);
  // Packages that were released together share their base, and so their unreleased commits.
  const sinceBase = new Map<string | undefined, Commit[]>();
  return packages.map((item) => {
    const format = tagFormatOf(config, item);
    const tags = versionTags(format, history.tags);
    const base = tags.find((tag) => isStable(tag) && reached().has(tag.commit));
    const unreleased = sinceBase.get(base?.commit) ?? commitsSince(history.commits, base ? [base.commit] : []);
    sinceBase.set(base?.commit, unreleased);
    if (history.shallow.size > 0 && unreleased.some(({ hash }) => history.shallow.has(hash))) {
      throw shallowHistory(base ? `some of the commits since ${base.name}` : 'the last release');
    }
    // In a monorepo, tags of other formats are to be expected.
    const others = item.name === undefined ? unclaimedTags([format], history.tags) : [];
    const strays = others.filter(({ name }) => LOOKS_LIKE_A_VERSION.test(name) && !isFloating(config, name));
    return survey({ package: item, format, tags, base, unreleased }, strays, rules, ownedBy(item));
  });
}

/** A survey that knows of no tag but the base, to ask what these changes alone call for. */
export function bareSurvey(
  known: Pick<Survey, 'package' | 'format' | 'base' | 'unreleased'>,
  weighed: Weighed,
): Survey {
  return { tags: [], preReleases: [], passedOver: [], weighSince: () => weighed, ...known, ...weighed };
}

function survey(
  known: Pick<Survey, 'package' | 'format' | 'tags' | 'base' | 'unreleased'>,
  strays: readonly Tag[],
  rules: ChangeRules,
  owns: Owns | undefined,
): Survey {
  const { tags, base, unreleased } = known;
  const higher = base
    ? tags.slice(0, tags.indexOf(base)).filter(({ version }) => version.compare(base.version) > 0)
    : tags;
  const sinceBase = new Set(higher.length > 0 ? [base?.commit, ...unreleased.map(({ hash }) => hash)] : []);
  const preReleases = higher.filter(({ commit }) => sinceBase.has(commit));
  const weigh = (commits: readonly Commit[], released: readonly string[]): Weighed => {
    const weighed = weighCommits(commits, rules, owns);
    return owns ? withoutCatchUps(weighed, commits, released) : weighed;
  };
  return {
    ...known,
    ...weigh(unreleased, base ? [base.commit] : []),
    preReleases,
    passedOver: [
      ...higher
        .filter(({ commit }) => !sinceBase.has(commit))
        .map((tag) => passed(tag.name, base && !isStable(tag) ? 'not-since-base' : 'unreachable')),
      ...strays.map(({ name }) => passed(name, 'other-format')),
    ],
    weighSince: (...tips) => {
      const released = tips.map(({ commit }) => commit);
      return weigh(commitsSince(unreleased, released), released);
    },
  };
}

function passed(tag: string, why: PassedOver['why']): PassedOver {
  return { tag, why };
}
