import { wrongUsage } from '../errors/usage.js';
import type { Config } from '../settings/config.js';
import type { Aim } from './aim.js';
import { type Branch, classifyBranch } from './branch.js';
import type { VersionChoices } from './choices.js';
import { decide } from './decide.js';
import type { Decision } from './decision.js';
import type { History } from './history.js';
import type { Package } from './package.js';
import type { Purpose } from './settle.js';
import { type Survey, surveyPackages } from './survey.js';

/** All that the next versions are decided from. */
export interface VersionFacts {
  readonly config: Config;
  readonly packages: readonly Package[];
  readonly history: History;
  /** Undefined on a detached HEAD. */
  readonly branch?: string;
  /** The version in the manifest of each package that has had no release, by folder. */
  readonly manifestVersions?: ReadonlyMap<string, string>;
  /** The values of `--as` that the tags on the head were made with. */
  readonly chosenAtHead?: readonly string[];
  readonly workflow?: WorkflowGuide;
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
export function decideNext(facts: VersionFacts, { pre, as, package: only, purpose }: NextChoices = {}): Decision[] {
  const { config, packages, history, manifestVersions, chosenAtHead, workflow } = facts;
  if (as && !only && packages.length > 1 && config.versioning === 'independent') {
    throw wrongUsage('--as does not say which package it is for.', 'Add --package NAME.');
  }
  const surveys = surveyPackages(history, packages, config).map((item) => workflow?.weigh(item) ?? item);
  const byName = classifyBranch(facts.branch, config.branches);
  const branch = workflow?.branch(byName) ?? byName;
  return decide(surveys, config, {
    branch: pre ? { ...branch, channel: pre, releases: true } : branch,
    purpose,
    workflow: workflow?.aim,
    manifestVersions,
    // Running the same command again must not bump again.
    as: as && !chosenAtHead?.includes(as) ? { value: as, package: only } : undefined,
  });
}
