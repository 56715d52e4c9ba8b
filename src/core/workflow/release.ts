import type { Config } from '../settings/config.js';
import { CHANNEL } from '../settings/spelling.js';
import { branchMatcher } from '../text/glob.js';
import type { Aim } from '../version/aim.js';
import { coreOf, isAbove } from '../version/arithmetic.js';
import { type Branch, lowestInLine } from '../version/branch.js';
import type { Change, Weighed } from '../version/changes.js';
import type { Survey } from '../version/survey.js';
import { explanationOf } from './explanation.js';
import { summarize } from './explanation-text.js';
import type { Outcome } from './outcome.js';
import type { BumpPattern } from './rules.js';
import { formatCore } from './version.js';

/** The label is the channel, and the workflow's long-lived branches release. A `branches` rule of ours comes first. */
export function branchByWorkflow(branch: Branch, rules: Config['branches'], outcome: Outcome): Branch {
  const { isMain, isRelease, tracksReleaseBranches } = outcome.ownPolicy;
  // A maintenance branch may still refuse a version, but not raise it: builds would then disagree with the release.
  const line =
    branch.line && !isAbove(lowestInLine(branch.line), formatCore(outcome.version)) ? branch.line : undefined;
  const { name } = branch;
  if (name !== undefined && rules.some(({ match }) => branchMatcher(match)(name))) return { ...branch, line };
  const releases = branch.releases || (name !== undefined && (isMain || isRelease || tracksReleaseBranches));
  return { name, releases, line, channel: channelOf(outcome) };
}

/** The workflow's major.minor.patch, once something has changed since the base. `name` says which workflow it is. */
export function aimByWorkflow({ base, changes, preReleases }: Survey, outcome: Outcome, name: string): Aim {
  const core = formatCore(outcome.version);
  if (changes.length === 0 || (base && !isAbove(core, coreOf(base.version)))) return { adjustments: [] };
  const channel = channelOf(outcome);
  const { number } = outcome.version;
  return {
    core,
    forced: !preReleases.some(({ commit }) => commit === outcome.head.hash),
    reached: channel && number ? { channel, number } : undefined,
    adjustments: [{ rule: 'workflow', text: summarize(explanationOf(outcome), name) }],
  };
}

/** Gives each change the bump of a GitVersion.yml's patterns, so that the reasons shown are those that counted. */
export function weighByPatterns(survey: Survey, patterns: readonly BumpPattern[]): Survey {
  const weigh = (change: Change): Change => {
    const pattern = patterns.find(({ test }) => test(change.commit.message));
    return {
      ...change,
      bump: pattern?.bump ?? 'none',
      source: pattern ? 'pattern' : 'default',
      match: pattern?.written,
    };
  };
  const again = (weighed: Weighed): Weighed => ({ setAside: weighed.setAside, changes: weighed.changes.map(weigh) });
  return { ...survey, ...again(survey), weighSince: (...tips) => again(survey.weighSince(...tips)) };
}

/** A label that the branch's rule does not ask for, such as 5.x's "ci", is for builds only. */
function channelOf({ policy, version: { label } }: Outcome): string | undefined {
  if (!policy.label || !label) return undefined;
  // A channel is one identifier with a letter in it.
  const word = label.replaceAll('.', '-');
  return CHANNEL.test(word) ? word : `branch-${word}`;
}
