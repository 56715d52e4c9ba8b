import { everythingIgnored } from '../errors/workflow.js';
import { Ancestry } from './ancestry.js';
import { type Policy, policyFor } from './branch-rule.js';
import type { Commit, Graph, Ref } from './graph.js';
import type { Rules } from './rules.js';
import type { Version } from './version.js';

export interface VersionTag extends Ref {
  readonly version: Version;
}

export interface Branch extends Ref {
  /** Its own rule over the root's, with nothing inherited from other branches. */
  readonly policy: Policy;
}

/** The facts that every strategy starts from. */
export interface Scene {
  readonly graph: Graph;
  readonly rules: Rules;
  readonly ancestry: Ancestry;
  /** The branch being versioned. It is one of `branches`. */
  readonly branch: Branch;
  readonly branches: readonly Branch[];
  /** The commit being versioned: the branch's newest that is not ignored. */
  readonly head: Commit;
  /** The branch's commits that are not ignored, newest first. */
  readonly history: readonly Commit[];
  /** Whether a commit is no later than `head`. */
  readonly isPast: (commit: Commit) => boolean;
  /** Newest first, without those on ignored commits. */
  readonly tags: readonly VersionTag[];
}

export function setScene(graph: Graph, rules: Rules, current: Ref): Scene {
  const ancestry = new Ancestry(graph);
  const onBranch = ancestry.reachedFrom(current.commit);
  const counts = (commit: Commit): boolean => rules.compat === 5 || !rules.ignores(commit);
  const history = graph.commits.filter((commit) => onBranch(commit) && counts(commit)).reverse();
  const [tip] = history;
  if (!tip) throw everythingIgnored(current.name);
  // 6 versions the branch's latest commit by date, which a wrong clock makes an earlier one than the tip.
  const byDate = rules.past === 'date';
  const head =
    byDate && rules.compat === 6
      ? history.reduce((latest, commit) => (commit.time > latest.time ? commit : latest))
      : tip;
  const isPast = byDate ? (commit: Commit): boolean => commit.time <= head.time : onBranch;

  const withPolicy = (ref: Ref): Branch => ({ ...ref, policy: policyFor(rules, ref.name) });
  const branch = withPolicy(current);
  const branches = [branch, ...graph.branches.filter(({ name }) => name !== current.name).map(withPolicy)].sort(
    (one, other) => (one.name < other.name ? -1 : 1),
  );
  const tags = graph.tags
    .flatMap((tag) => {
      const version = rules.readTag(tag.name);
      return version && counts(tag.commit) ? [{ ...tag, version }] : [];
    })
    .sort((one, other) => other.commit.rank - one.commit.rank);
  return { graph, rules, ancestry, branch, branches, head, history, isPast, tags };
}
