import { type Policy, versionInName } from '../branch-rule.js';
import type { Candidate } from '../candidate.js';
import type { Commit } from '../graph.js';
import type { Lineage } from '../inheritance.js';
import { labelFor } from '../label.js';
import { incrementFor, requestUnder } from '../requests.js';
import type { Rules } from '../rules.js';
import type { Scene, VersionTag } from '../scene.js';
import { highestTag } from '../tags.js';
import { compareCores, fitsLabel, type Increment, isPreRelease, larger, type Version } from '../version.js';
import { traceLanes } from './lanes.js';
import { cutIntoLegs, type Lane, type Leg, type Stop } from './legs.js';
import { leastVersions } from './safeguards.js';
import { NOTHING_DUE, type Standing, type Tally, takeStep, UNTAGGED, versionAt, withDue, withFloor } from './tally.js';

/** A lane that has been replayed, and the policy of its branch. */
interface Replayed extends Standing {
  readonly policy: Policy;
}

interface Replay {
  readonly rules: Rules;
  /** The label of the branch being versioned. */
  readonly label: string | undefined;
  readonly lanes: ReadonlyMap<Lane, Replayed>;
  /** What the version at a commit may not fall below. */
  readonly least: ReadonlyMap<Commit | undefined, Version>;
}

/** Every commit on a main branch is a release, and so is every merge into it: replay them from the last tag. */
export function fromMainline(scene: Scene, lineage: Lineage): Candidate[] {
  const { policy, branch } = lineage;
  const label = labelFor(policy, scene.branch.name);
  const traced = traceLanes(scene, branch, label);
  const legsOf = cutIntoLegs(scene.rules, traced);
  const least = leastVersions(scene, [...legsOf.values()], label);
  const lanes = new Map<Lane, Replayed>();
  for (const [lane, legs] of [...legsOf].reverse()) {
    lanes.set(lane, replayLane({ rules: scene.rules, label, lanes, least }, legs));
  }
  const standing = lanes.get(traced[0] as Lane) as Replayed;
  const { origin, base, source, step } = standing;
  const increment = step?.increment ?? 'none';
  return [
    {
      strategy: 'mainline',
      origin,
      base,
      source,
      standing: 'released',
      increment,
      version: versionAt(standing),
      lineage,
    },
  ];
}

/** A main branch takes a step at every stop. Any other gathers its stops into one step, at the end of the lane. */
function replayLane(replay: Replay, legs: readonly Leg[]): Replayed {
  const own = legs.at(-1) as Leg;
  const last = legs.findLast(({ stops }) => stops.length > 0);
  let tally = UNTAGGED;
  let previous: Stop | undefined;
  for (const leg of legs) {
    const { policy, stops } = leg;
    if (stops.length > 0) tally = withDue(tally, { label: leg.label });
    for (const stop of stops) {
      if (policy.isMain) tally = { ...withDue(tally, { label: leg.label, force: true }), from: previous?.commit };
      const tag = highestTag(stop.tags.filter(({ version }) => fitsLabel(version, replay.label ?? leg.label)));
      tally = pass(replay, tally, leg, stop, tag);
      if (!tag) tally = withFloor(tally, [replay.least.get(stop.commit)]);
      const isLast = stop === last?.stops.at(-1);
      // A closing merge takes the label of the branch being versioned, so a new branch on it starts at number 2.
      if (isLast && !tag && !policy.isMain && workMergedAt(replay, stop))
        tally = withDue(tally, { label: replay.label ?? tally.due.label });
      // A tagged commit is a release already, so it steps only as the last. A topic branch that starts at one steps
      // below.
      if (tag ? isLast && (!policy.isMain || own.policy.isMain) : isLast || policy.isMain) tally = takeStep(tally);
      if (policy.isMain) tally = { ...tally, due: { ...NOTHING_DUE, force: true }, from: stop.commit };
      previous = stop;
    }
  }
  if (last && last !== own) tally = enterNewBranch(replay.rules, tally, own, last);
  return { ...tally.standing, policy: own.policy };
}

/** What one stop adds to the step that is due. */
function pass(replay: Replay, tally: Tally, leg: Leg, stop: Stop, tag: VersionTag | undefined): Tally {
  const { rules, label } = replay;
  const { policy } = leg;
  const asked = stop.commit && incrementFor(requestUnder(rules, policy, stop.commit), tally.standing.base);
  const otherLabels = stop.tags
    .map(({ version }) => version)
    .filter((version) => !fitsLabel(version, label ?? leg.label));
  const gathered = withFloor(
    withDue(tally, { increment: larger(tally.due.increment, policy.increment, asked) }),
    otherLabels,
  );
  if (tag) return startAtTag(gathered, leg, stop, tag);
  const merged = workMergedAt(replay, stop);
  if (merged) return takeInMerge(rules, gathered, policy, merged, asked);
  return stop === leg.stops[0] ? withFloor(gathered, claimedBy(rules, leg)) : gathered;
}

/** A merge of commits that count elsewhere is like any other commit. */
function workMergedAt({ lanes }: Replay, { merged }: Stop): Replayed | undefined {
  return merged?.stops.length ? lanes.get(merged) : undefined;
}

function startAtTag({ due }: Tally, { policy, label }: Leg, { commit }: Stop, { name, version }: VersionTag): Tally {
  const isStable = !isPreRelease(version);
  return {
    standing: { origin: name, base: version, source: commit },
    due: {
      increment: policy.isMain && isStable ? due.increment : policy.increment,
      label: isStable ? label : version.label,
      force: isStable,
      floor: policy.isMain ? undefined : due.floor,
    },
    from: commit,
  };
}

/**
 * A merged lane brings its increment. One that has a tag moves the count there, and a main branch's base too, though
 * never down where ancestry decides.
 */
function takeInMerge(
  rules: Rules,
  tally: Tally,
  policy: Policy,
  merged: Replayed,
  asked: Increment | undefined,
): Tally {
  const { origin, base, source, step } = merged;
  const own = policy.keepsMergedVersion ? undefined : tally.due.increment;
  const brought = merged.policy.mergesWithoutIncrement ? undefined : step?.increment;
  const taken = withDue(tally, { increment: larger(own, brought, asked), label: tally.due.label ?? step?.label });
  if (!source) return withFloor(taken, [base, step?.floor]);
  if (rules.past === 'ancestry' && policy.isMain && compareCores(base, tally.standing.base) < 0) return taken;
  if (!policy.isMain) return { ...taken, from: source };
  return { ...withDue(taken, { force: step?.force }), standing: { origin, base, source }, from: source };
}

/** A branch with no commit yet is one step past a main branch, and only relabels any other. */
function enterNewBranch(rules: Rules, tally: Tally, leg: Leg, { policy: { isMain } }: Leg): Tally {
  const due = {
    increment: isMain ? leg.policy.increment : 'none',
    label: leg.label ?? tally.due.label,
    force: isMain,
  } as const;
  return takeStep({ ...withFloor(withDue(tally, due), claimedBy(rules, leg)), from: isMain ? tally.from : undefined });
}

/** A release branch is at least the version in its name. */
function claimedBy(rules: Rules, { policy, branch }: Leg): (Version | undefined)[] {
  return policy.isRelease && !policy.isMain ? [versionInName(rules, branch)?.version] : [];
}
