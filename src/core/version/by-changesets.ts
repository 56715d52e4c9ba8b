import { type Bump, highest } from '../message/level.js';
import { firstLine } from '../text/splice.js';
import { isAbove } from './arithmetic.js';
import { type Change, type ChangeRules, type Weighed, weighCommits } from './changes.js';
import type { CommittedChangeset } from './changeset.js';
import { type Commit, commitsSince } from './history.js';
import type { Package } from './package.js';
import type { PackageRelease } from './releases.js';
import type { Survey } from './survey.js';
import type { VersionTag } from './tag-format.js';

/**
 * Puts a package's changesets in the place of its commits' bumps and notes. A changeset counts until a tag stands on
 * the commit that consumed it, so those of a pre-release, or of a release commit without a tag, still do.
 */
function byChangesets(
  changesets: readonly CommittedChangeset[],
  item: Pick<Package, 'name'>,
  commits: readonly Commit[],
  { changes, setAside }: Weighed,
): Weighed {
  const within = new Set(commits.map(({ hash }) => hash));
  return {
    changes: changesets.flatMap((changeset) => {
      const own = highest(changeset.bumps.filter(({ name }) => item.name === undefined || name === item.name));
      return own && (!changeset.consumedBy || within.has(changeset.consumedBy)) ? changeOf(changeset, own.bump) : [];
    }),
    setAside: [...changes.map(({ commit }) => ({ commit, why: 'uncounted' as const })), ...setAside],
  };
}

/** The summary is prose: a `feat:` or a footer in it means nothing. */
function changeOf(changeset: CommittedChangeset, bump: Bump): Change {
  const { commit, path, summary: text } = changeset;
  const header = firstLine(text);
  const body = text.slice(header.length).trim();
  const message = { text, header, title: header, body, footers: [], breaks: [], markers: [] };
  return { commit, message, bump, source: 'changeset', match: path, changeset };
}

/** `held` is the version in the package's manifest. A tag above it wrote no file, and so left its changesets behind. */
export function surveyByChangesets(survey: Survey, changesets: readonly CommittedChangeset[], held?: string): Survey {
  const { package: item, base, preReleases, unreleased, weighSince } = survey;
  const unspent = (tags: readonly VersionTag[], since: readonly Commit[]): readonly CommittedChangeset[] => {
    if (!held || !tags.some(({ version }) => isAbove(version.version, held))) return changesets;
    const within = new Set(since.map(({ hash }) => hash));
    return changesets.filter(({ commit, consumedBy }) => consumedBy || within.has(commit.hash));
  };
  return {
    ...survey,
    ...byChangesets(unspent(base ? [base] : [], unreleased), item, unreleased, survey),
    weighSince: (...tips) => {
      const since = commitsSince(
        unreleased,
        tips.map(({ commit }) => commit),
      );
      const tagged = preReleases.filter(({ commit }) => tips.some((tip) => tip.commit === commit));
      const news = unspent(tagged, since).filter(({ isPreReleased }) => !isPreReleased);
      return byChangesets(news, item, since, weighSince(...tips));
    },
  };
}

/** What a past release brought. One that consumed no changeset was made before they were used. */
export function weighRelease(
  {
    package: item,
    commits,
    owns,
    changesets = [],
  }: Pick<PackageRelease, 'package' | 'commits' | 'owns' | 'changesets'>,
  rules: ChangeRules,
): Weighed {
  const weighed = weighCommits(commits, rules, owns);
  const within = new Set(changesets.length > 0 ? commits.map(({ hash }) => hash) : []);
  const hasAny = changesets.some(({ consumedBy = '' }) => within.has(consumedBy));
  return hasAny ? byChangesets(changesets, item, commits, weighed) : weighed;
}
