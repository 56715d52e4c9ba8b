import { inherits, type Policy, policyOf, ruleFor } from '../branch-rule.js';
import { forksOf } from '../forks.js';
import type { Commit } from '../graph.js';
import type { Branch, Scene } from '../scene.js';

/** 5.x inherits from one branch only, and only what bears on the increment. */
export function inheritedPolicy(scene: Scene): Policy {
  const { rules, branch } = scene;
  const rule = ruleFor(rules, branch.name);
  if (!inherits(rule)) return branch.policy;
  const { subject, passedOver } = subjectOf(scene);
  const parent = parentOf(scene, subject, passedOver);
  // A merge of main or develop leaves that very branch as the only choice. 5.x then takes develop's increment, and no
  // more.
  if (parent === subject && subject !== branch && passedOver.includes(subject)) {
    const develop = rules.branches.find(({ key }) => key === 'develop');
    return {
      ...policyOf(rules, rule),
      increment: develop && !inherits(develop) ? policyOf(rules, develop).increment : 'patch',
    };
  }
  if (!parent || inherits(ruleFor(rules, parent.name))) return { ...policyOf(rules, rule), increment: 'patch' };
  const { increment, keepsMergedVersion, tracksReleaseBranches } = parent.policy;
  return { ...policyOf(rules, rule), increment, keepsMergedVersion, tracksReleaseBranches };
}

/** The one branch that holds the fork point, or else the first that is named like develop or main. */
function parentOf(scene: Scene, subject: Branch, passedOver: readonly Branch[]): Branch | undefined {
  const { rules, branches, head } = scene;
  const excluded = (other: Branch): boolean => passedOver.includes(other) || inherits(ruleFor(rules, other.name));
  const eligible = branches.filter((other) => !excluded(other));
  const holding = (commit: Commit): Branch[] => {
    const standing = eligible.filter((other) => other.commit === commit);
    return standing.length > 0 ? standing : eligible.filter((other) => scene.ancestry.contains(other.commit, commit));
  };

  const [fork] = forksOf(scene, subject, excluded);
  let parents = holding(fork?.at ?? subject.commit);
  if (fork && parents.length > 1) {
    const mergedInto = holding(head);
    parents = parents.filter((parent) => !mergedInto.includes(parent));
  }
  if (parents.length === 1) return parents[0];
  const defaults = rules.branches.filter(({ key }) => key === 'develop' || key === 'main');
  return branches.find(({ name }) => defaults.some(({ pattern }) => pattern?.test(name)));
}

/** On a merge commit, as a pull request's is, the question is asked of the branch that stands on one of its parents. */
function subjectOf({ branch, branches, head }: Scene): { subject: Branch; passedOver: readonly Branch[] } {
  if (head.parents.length !== 2) return { subject: branch, passedOver: [branch] };
  const [targets = [], merged = []] = head.parents.map((parent) => branches.filter(({ commit }) => commit === parent));
  const standing = merged.length > 0 ? merged : targets;
  const subject = standing.find(({ name }) => name === 'main') ?? standing[0] ?? branch;
  return { subject, passedOver: merged.length === 1 ? [branch, subject] : [branch] };
}
