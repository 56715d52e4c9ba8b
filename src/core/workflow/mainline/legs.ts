import { inherit, inherits, type Policy, policyOf, ruleFor } from '../branch-rule.js';
import type { Commit } from '../graph.js';
import { labelFor } from '../label.js';
import type { BranchRule, Rules } from '../rules.js';
import type { VersionTag } from '../scene.js';

/**
 * A branch's commits since the last release, newest first. The older ones may belong to the branch that it started
 * from.
 */
export interface Lane {
  readonly branch: string;
  readonly stops: Stop[];
}

export interface Stop {
  /** Missing where a branch was only passed through: it was made, and the next one was started from it. */
  readonly commit: Commit | undefined;
  /** The branch on which the commit was made. */
  readonly branch: string;
  readonly tags: readonly VersionTag[];
  readonly merged?: Lane;
}

/** A part of a lane that lies on one branch. */
export interface Leg {
  readonly branch: string;
  readonly policy: Policy;
  readonly label: string | undefined;
  /** Oldest first. None where the lane's own branch has no commit yet. */
  readonly stops: readonly Stop[];
}

/**
 * Cuts each lane into legs, oldest first, of which the last is on the lane's own branch. A leg that inherits does so
 * from the leg before it, or else from the one that its lane is merged into.
 */
export function cutIntoLegs(rules: Rules, lanes: readonly Lane[]): Map<Lane, Leg[]> {
  const legsOf = new Map<Lane, Leg[]>();
  const mergedInto = new Map<Lane, BranchRule>();
  const over = (own: BranchRule, parent: BranchRule | undefined): BranchRule =>
    parent && inherits(own) ? inherit(own, parent.behaviour) : own;
  for (const lane of lanes) {
    const legs: Leg[] = [];
    let earlier: BranchRule | undefined;
    for (const { branch, stops } of runsOf(lane)) {
      earlier = over(ruleFor(rules, branch), earlier);
      const rule = over(earlier, mergedInto.get(lane));
      for (const { merged } of stops) if (merged) mergedInto.set(merged, rule);
      const policy = policyOf(rules, rule);
      legs.push({ branch, policy, label: labelFor(policy, branch), stops });
    }
    legsOf.set(lane, legs);
  }
  return legsOf;
}

function runsOf(lane: Lane): { branch: string; stops: Stop[] }[] {
  const runs: { branch: string; stops: Stop[] }[] = [];
  for (const stop of lane.stops.toReversed()) {
    if (runs.at(-1)?.branch !== stop.branch) runs.push({ branch: stop.branch, stops: [] });
    runs.at(-1)?.stops.push(stop);
  }
  return runs.at(-1)?.branch === lane.branch ? runs : [...runs, { branch: lane.branch, stops: [] }];
}
