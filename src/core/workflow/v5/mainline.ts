import { noMainBranch } from '../../errors/workflow.js';
import { inherits, ruleFor } from '../branch-rule.js';
import { type Commit, firstParents } from '../graph.js';
import { mergedBranch } from '../merge-message.js';
import { incrementFor } from '../requests.js';
import type { Request } from '../rules.js';
import type { Branch, Scene } from '../scene.js';
import { bumpCore, type Increment, larger, type Version } from '../version.js';

export interface Count {
  readonly version: Version;
  /** Where the branch left the main branch; on the main branch, the base. */
  readonly source: Commit | undefined;
  readonly releases?: number;
}

/**
 * 5.x's mainline mode: each commit or merge on the main branch since the base is a release, and another branch is one
 * more.
 */
export function countReleases(scene: Scene, base: Version, source: Commit | undefined): Count {
  const { ancestry, branch, head, rules } = scene;
  const main = mainBranchOf(scene);
  const beforeBase = ancestry.reachedFromAny(source ? [source] : []);
  const mainLine = (tip: Commit): Commit[] => firstParents(tip, (commit) => !beforeBase(commit)).reverse();
  const { fork, tip } = main === branch ? { fork: source, tip: head } : departure(scene, main, mainLine(main.commit));
  const line = mainLine(tip).filter((commit) => !rules.isReleaseCommit(commit));
  const asked = (commits: readonly Commit[]): Increment | undefined => {
    const requests = commits.map(rules.requestOf).filter((request) => request !== undefined);
    return requests.length === 0 ? undefined : larger(...new Set(requests.map(uncapped)));
  };
  const ownIncrement = (name: string | undefined): Increment | undefined => {
    const rule = name === undefined ? undefined : ruleFor(rules, name);
    return !rule || rule === rules.otherwise || inherits(rule) ? undefined : (rule.behaviour.increment as Increment);
  };

  // An inherited increment counts for nothing here.
  const byBranch = ownIncrement(branch.name) ?? 'patch';
  const incrementOf = (commit: Commit): Increment => {
    const [target, merged] = commit.parents;
    if (!target || !merged) return asked([commit]) ?? ownIncrement(main.name) ?? 'patch';
    const brought = ancestry.between(ancestry.mergeBase(target, merged), merged);
    return asked([commit, ...brought]) ?? ownIncrement(mergedBranch(rules, commit)) ?? byBranch;
  };
  const ahead = main === branch ? [] : [asked(ancestry.between(fork, head)) ?? byBranch];
  // With a next-version, 5.x counts nothing.
  const steps = rules.nextVersion ? [] : [...line.map(incrementOf), ...ahead].filter((step) => step !== 'none');
  return { version: steps.reduce(bumpCore, base), source: fork, releases: steps.length };
}

/** Mainline mode lets a message take a version past 0.x. */
function uncapped(request: Request): Increment | undefined {
  return incrementFor(request, { major: 1 });
}

/** Of the main branches, the one that shares the newest commit with this branch. */
function mainBranchOf({ ancestry, branch, branches, rules }: Scene): Branch {
  const shared = branches
    .filter(({ name }) => rules.branches.some(({ pattern, behaviour }) => behaviour.isMain && pattern?.test(name)))
    .map((main) => ({ main, rank: ancestry.mergeBase(main.commit, branch.commit)?.rank ?? -1 }))
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => other.rank - one.rank);
  const nearest = shared.filter(({ rank }) => rank === shared[0]?.rank).map(({ main }) => main);
  const [first] = nearest;
  if (!first) throw noMainBranch(branch.name);
  if (nearest.includes(branch)) return branch;
  // Where one has merged the other, the branch started from the one that made that commit.
  return nearest.find(({ commit }) => firstParents(commit).some(({ rank }) => rank === shared[0]?.rank)) ?? first;
}

/** Where a branch left the main line, and the main line's first commit that has this. */
function departure(
  { ancestry, head }: Scene,
  main: Branch,
  line: readonly Commit[],
): { fork: Commit | undefined; tip: Commit } {
  const taking = (fork: Commit | undefined): Commit =>
    line.find((commit) => commit === fork || (fork && commit.parents.includes(fork))) ?? main.commit;
  const fork = ancestry.mergeBase(head, main.commit);
  const tip = taking(fork);
  const [before] = tip.parents;
  // A branch that has been merged is its own merge base, so look before that merge.
  if (fork !== head || line.includes(head) || !before) return { fork, tip };
  const earlier = ancestry.mergeBase(head, before);
  return { fork: earlier, tip: taking(earlier) };
}
