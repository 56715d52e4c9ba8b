import { Ancestry } from './ancestry.js';
import { branchNameOf } from './branch-rule.js';
import { decide, outcomeOfTag } from './decide.js';
import type { Commit, Graph } from './graph.js';
import type { Outcome } from './outcome.js';
import type { Rules } from './rules.js';
import { setScene } from './scene.js';
import { tagOnHead } from './tags.js';
import { decideAsV5 } from './v5/decide.js';

const NO_BRANCH = '(no branch)';

/**
 * The version of `commit` as the tip of `branch`. With no name, it is on the one branch that holds it, if there is just
 * one.
 */
export function calculate(graph: Graph, rules: Rules, commit: Commit, branch = soleBranchOf(graph, commit)): Outcome {
  const scene = setScene(graph, rules, { name: branchNameOf(branch), commit });
  return rules.compat === 5 ? decideAsV5(scene) : decide(scene);
}

/** The highest tag on `commit`, whatever its label and the branch's rule. */
export function calculateByTag(
  graph: Graph,
  rules: Rules,
  commit: Commit,
  branch: string | undefined,
): Outcome | undefined {
  if (!graph.tags.some((tag) => tag.commit === commit)) return undefined;
  const scene = setScene(graph, rules, { name: branchNameOf(branch ?? soleBranchOf(graph, commit)), commit });
  const tag = scene.head === commit ? tagOnHead(scene, undefined) : undefined;
  return tag && outcomeOfTag(scene, scene.branch.policy, tag);
}

function soleBranchOf(graph: Graph, commit: Commit): string {
  const standing = graph.branches.filter((branch) => branch.commit === commit);
  const holds = new Ancestry(graph).leadingTo(commit);
  const [first, second] = standing.length > 0 ? standing : graph.branches.filter((branch) => holds(branch.commit));
  return first && !second ? first.name : NO_BRANCH;
}
