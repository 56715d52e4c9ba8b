import { branchNameOf, policyFor, versionInName } from './branch-rule.js';
import type { Commit } from './graph.js';
import type { Compat, Rules } from './rules.js';
import type { Version } from './version.js';

/** How Git, SmartGit, Bitbucket, Azure DevOps and GitHub word a merge. The first group is the merged branch. */
const WORDINGS = [
  /^Merge (?:branch|tag) '([^']*)'/i,
  /^Merge remote-tracking branch '(\S*)'/i,
  /^Finish (\S*)/i,
  /^Merge pull request #\d+ (?:from|in) .* from (\S*) to /i,
  /^Pull request #\d.*\r?\n\r?\nMerge in .* from (\S*) to /i,
  /^Merged in (\S*) \(pull request #\d+\)/i,
  /^Merge pull request \d+ from (\S*) into /i,
];

/** GitHub puts the fork's owner before the branch, and 5.x takes that for a part of its name. */
const GITHUB: Record<Compat, RegExp> = {
  5: /^Merge pull request #\d+ (?:from|in) (\S*)/i,
  6: /^Merge pull request #\d+ (?:from|in) (?:[^\s/]+\/)?(\S*)/i,
};

const OPENINGS = /^(?:Merge|Finish |Pull request )/i;

/** The branch that a commit's message says was merged. A squashed merge counts too. */
export function mergedBranch(rules: Rules, { message }: Pick<Commit, 'message'>): string | undefined {
  for (const format of rules.mergeFormats) {
    const match = format.exec(message);
    if (match) return branchNameOf(match.groups?.SourceBranch ?? '');
  }
  if (!OPENINGS.test(message)) return undefined;
  for (const wording of [...WORDINGS, GITHUB[rules.compat]]) {
    const name = wording.exec(message)?.[1];
    if (name !== undefined) return branchNameOf(name);
  }
  return undefined;
}

/** The release branch that a commit's message says was merged, where that has a version in its name. */
export function mergedRelease(
  rules: Rules,
  commit: Pick<Commit, 'message'>,
): { origin: string; base: Version } | undefined {
  const origin = mergedBranch(rules, commit);
  const base = origin && policyFor(rules, origin).isRelease && versionInName(rules, origin)?.version;
  return base ? { origin, base } : undefined;
}
