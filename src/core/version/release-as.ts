import { findReleaseAs } from '../message/release-as.js';
import type { Config } from '../settings/config.js';
import { shortHash } from '../text/printable.js';
import type { Aim } from './aim.js';
import { coreOf, isAbove } from './arithmetic.js';
import { compileChangeRules, weighCommits } from './changes.js';
import type { UnmetChoice } from './decision.js';
import { addressees, isEmpty } from './empty-commits.js';
import type { Commit } from './history.js';
import type { Survey } from './survey.js';
import { compareVersions } from './tag-format.js';

/** What the `Release-As:` footers of a package's unreleased commits come to. */
export interface FooterChoice {
  readonly chosen?: { readonly version: string; readonly commit: string };
  /** The newer footers that were passed over. */
  readonly unmet: readonly UnmetChoice[];
}

/** Where packages share a version, a footer speaks for all of them, whichever files its commit changes. */
export function footerChoices(surveys: readonly Survey[], config: Config): (survey: Survey) => FooterChoice {
  const [lead] = surveys.toSorted((a, b) =>
    a.base && b.base ? compareVersions(b.base.version, a.base.version) : a.base ? -1 : 1,
  );
  const commits = surveys.flatMap((survey) => (survey === lead ? survey.unreleased : countedIn(survey)));
  const corrections = Object.values(config.corrections ?? {});
  const hasFooter = commits.some(({ message }) => findReleaseAs(message)) || corrections.some(findReleaseAs);
  if (!lead || !hasFooter) return () => ({ unmet: [] });
  if (!config.packages) return (survey) => choose(countedIn(survey), survey);
  const all = weighCommits(lead.unreleased, compileChangeRules(config)).changes;
  if (config.versioning !== 'independent') {
    const shared = choose(
      all.map(({ commit }) => commit),
      lead,
    );
    return () => shared;
  }
  const packages = surveys.map((survey) => survey.package);
  const stray = all
    .filter(({ commit }) => isEmpty(commit) && addressees(commit, packages, config).length === 0)
    .flatMap(({ commit, message }) => {
      const written = findReleaseAs(message.text)?.written;
      return written === undefined ? [] : { commit: commit.hash, written, why: 'its commit changes no package' };
    });
  return (survey) => {
    const { chosen, unmet } = choose(countedIn(survey), survey);
    return { chosen, unmet: [...unmet, ...stray] };
  };
}

/** The version of the footer, in place of the one that the commits call for. */
export function aimByFooter(own: Aim, { preReleases }: Survey, { chosen, unmet }: FooterChoice): Aim {
  if (!chosen) return unmet.length > 0 ? { ...own, unmet } : own;
  const { version: core, commit } = chosen;
  const other = own.core && own.core !== core ? `, in place of ${own.core}` : '';
  return {
    core,
    // Once a pre-release has gone out for it, the footer is no reason for another.
    forced: own.forced || !preReleases.some(({ version }) => coreOf(version) === core),
    reached: own.reached,
    unmet,
    adjustments: [{ rule: 'release-as', text: `chosen by "Release-As: ${core}" in ${shortHash(commit)}${other}` }],
  };
}

/** The commits whose footers count. They do also where changesets give the bumps. */
function countedIn({ changes, setAside }: Survey): Commit[] {
  return [...changes.filter(({ changeset }) => !changeset), ...setAside.filter(({ why }) => why === 'uncounted')].map(
    ({ commit }) => commit,
  );
}

/** The newest footer that can be met. */
function choose(commits: readonly Commit[], { base, tags }: Survey): FooterChoice {
  const unmet: UnmetChoice[] = [];
  for (const commit of commits) {
    const footer = findReleaseAs(commit.message.replaceAll('\r\n', '\n'));
    if (!footer) continue;
    const { version, written } = footer;
    const taken = tags.find((tag) => tag.version.version === version);
    const isLow = version && base && !isAbove(version, coreOf(base.version));
    if (version && !isLow && !taken) return { chosen: { version, commit: commit.hash }, unmet };
    const why = isLow
      ? `it is not above ${base.name}`
      : taken
        ? `${taken.name} exists`
        : 'it is not a version such as 2.0.0';
    unmet.push({ commit: commit.hash, written, why });
  }
  return { unmet };
}
