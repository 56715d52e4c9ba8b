import { wrongUsage } from '../errors/usage.js';
import type { Config } from '../settings/config.js';
import { remembered } from '../text/remembered.js';
import type { Aim } from './aim.js';
import { type Branch, classifyBranch } from './branch.js';
import { surveyByChangesets } from './by-changesets.js';
import type { CommittedChangeset } from './changeset.js';
import type { VersionChoices } from './choices.js';
import { decide } from './decide.js';
import type { Decision } from './decision.js';
import { unaddressedWarnings } from './empty-commits.js';
import { floatingTagsOf } from './floating.js';
import type { History } from './history.js';
import type { Package } from './package.js';
import type { Purpose } from './settle.js';
import { type Survey, surveyPackages } from './survey.js';
import { isStable, sharesOneTag, tagFormatOf, type VersionTag, versionOfTag } from './tag-format.js';

/** All that the next versions are decided from. */
export interface VersionFacts {
  readonly config: Config;
  readonly packages: readonly Package[];
  readonly history: History;
  /** Undefined on a detached HEAD. */
  readonly branch?: string;
  /** The version in the manifest of each package that has had no release, or that an untagged one follows, by folder. */
  readonly manifestVersions?: ReadonlyMap<string, string>;
  /** The tags on the head that were made with `--as`, and its value. */
  readonly chosenAtHead?: readonly { readonly tag: string; readonly as: string }[];
  readonly workflow?: WorkflowGuide;
  readonly changesets?: ChangesetFacts;
  /** What is wrong with the settings, though it stops nothing. */
  readonly warnings?: readonly string[];
}

export interface ChangesetFacts {
  /** Those that are pending, and those that the history has consumed, newest first. */
  readonly all: readonly CommittedChangeset[];
  /** The channel of Changesets' pre-release mode, while that is on. */
  readonly channel?: string;
  /** The version in the manifest of each package that a pending one bumps, by folder. */
  readonly held: ReadonlyMap<string, string>;
}

/** What a branch workflow changes in the decision. */
export interface WorkflowGuide {
  readonly branch: (byName: Branch) => Branch;
  readonly weigh: (survey: Survey) => Survey;
  readonly aim: (survey: Survey) => Aim;
}

export interface NextChoices extends Omit<VersionChoices, 'branch'> {
  readonly purpose?: Purpose;
}

/** The next version of each package. It reads nothing, so a job may ask as often as it likes. */
export function decideNext(facts: VersionFacts, choices: NextChoices = {}): Decision[] {
  const { config, packages, history, manifestVersions, workflow, changesets } = facts;
  const { pre = changesets?.channel, as, package: only, purpose } = choices;
  if (as && !only && packages.length > 1 && config.versioning === 'independent') {
    throw wrongUsage('--as does not say which package it is for.', 'Add --package NAME.');
  }
  const survey = (items: readonly Package[]): Survey[] =>
    surveyPackages(history, items, config).map((item) =>
      changesets
        ? surveyByChangesets(item, changesets.all, changesets.held.get(item.package.folder))
        : (workflow?.weigh(item) ?? item),
    );
  const byName = classifyBranch(facts.branch, config.branches);
  const branch = workflow?.branch(byName) ?? byName;
  const surveys = survey(packages);
  const decisions = decide(surveys, config, {
    branch: pre ? { ...branch, channel: pre, releases: true } : branch,
    purpose,
    workflow: workflow?.aim,
    manifestVersions,
    as: as && !isRerun(facts, choices) ? { value: as, package: only } : undefined,
  });
  // Only a release asks for these, and `next` need not wait for them.
  const changesSince = remembered((previous: VersionTag | undefined) => {
    const [whole] = survey([{ folder: '', dependsOn: [] }]);
    return (previous && !isStable(previous) ? whole?.weighSince(previous) : whole)?.changes ?? [];
  });
  // What came before the latest release was warned of then. With one package chosen, the others may not have been read.
  const [latest] = only ? [] : surveys.toSorted((a, b) => a.unreleased.length - b.unreleased.length);
  const warnings = [...(facts.warnings ?? []), ...unaddressedWarnings(latest?.unreleased ?? [], packages, config)];
  return decisions.map((decided) => {
    const decision = warnings.length > 0 ? { ...decided, warnings } : decided;
    const { package: item, next } = decision;
    if (!next) return decision;
    const isShared = sharesOneTag(config) && !item.tagFormat;
    const own = isShared ? { everyChange: () => changesSince(next.previous) } : { name: item.name };
    const floating = next.tag ? floatingTagsOf(config, item, next.version, history.tags) : [];
    return { ...decision, next: { ...next, ...own, floating } };
  });
}

/** Running the same command again must not bump again. The same `--as` for another package is another command. */
function isRerun({ config, packages, chosenAtHead = [] }: VersionFacts, { as, package: only }: NextChoices): boolean {
  const named = packages.filter(({ name }) => only === undefined || name === only);
  return chosenAtHead.some(
    (chosen) => chosen.as === as && named.some((item) => versionOfTag(tagFormatOf(config, item), chosen.tag)),
  );
}
