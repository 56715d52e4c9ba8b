import { once } from '../text/remembered.js';
import type { Policy } from './branch-rule.js';
import { type Commit, isMerge } from './graph.js';
import { labelFor } from './label.js';
import type { Request, Rules } from './rules.js';
import type { Scene } from './scene.js';
import { tagsReachedFrom } from './tags.js';
import { fitsLabel, type Increment, larger, type Version } from './version.js';

/** A commit whose message asks for a bump. */
export interface Reason {
  readonly commit: Commit;
  readonly request: Request;
}

const STRENGTH: Record<Request, number> = { none: 1, patch: 2, feature: 3, minor: 4, breaking: 5, major: 6 };

export function requestUnder(rules: Rules, policy: Policy, commit: Commit): Request | undefined {
  const heard = policy.messages === 'all' || (policy.messages === 'merges' && isMerge(commit));
  return heard ? rules.requestOf(commit) : undefined;
}

export function incrementFor(request: Request | undefined, { major }: Pick<Version, 'major'>): Increment | undefined {
  if (request === 'feature') return major === 0 ? 'patch' : 'minor';
  if (request === 'breaking') return major === 0 ? 'minor' : 'major';
  return request;
}

/** Strongest first, and among equals in the order given. */
export function reasonsAmong(rules: Rules, policy: Policy, commits: readonly Commit[]): Reason[] {
  const reasons: Reason[] = [];
  for (const commit of commits) {
    const request = requestUnder(rules, policy, commit);
    if (request) reasons.push({ commit, request });
  }
  return reasons.sort((one, other) => STRENGTH[other.request] - STRENGTH[one.request]);
}

/** The requests that no tag has answered yet, and which of them come after a given commit. */
export interface OpenRequests {
  /** Strongest first. */
  readonly since: (source: Commit | undefined) => Reason[];
  readonly strongestSince: (source: Commit | undefined) => Request | undefined;
}

/** In 6 a tag answers the commits that it reaches, if it fits the branch's label. */
export function openRequests(scene: Scene, policy: Policy): OpenRequests {
  const { ancestry, branch, head, history, rules } = scene;
  const label = labelFor(policy, branch.name);
  const releases = tagsReachedFrom(scene, head).filter(({ version }) => fitsLabel(version, label));
  const released = ancestry.reachedFromAny(releases.map(({ commit }) => commit));
  const unreleased = history.filter((commit) => !released(commit));
  const reasons = reasonsAmong(rules, policy, unreleased);
  const leading = leadingReasons(reasons).map(({ commit, request }) => ({
    request,
    precedes: ancestry.leadingTo(commit),
  }));
  return {
    since: (source) => {
      const before = ancestry.reachedFromAny(source ? [source] : []);
      return reasons.filter(({ commit }) => !before(commit));
    },
    strongestSince: (source) => leading.find(({ precedes }) => !source || !precedes(source))?.request,
  };
}

/** How far a released `base` moves on from `source`: by the branch's increment, or by more where a message asks. */
export type IncrementSince = (source: Commit | undefined, base: Version) => Increment;

export function incrementsUnder(scene: Scene, policy: Policy): IncrementSince {
  const requests = once(() => openRequests(scene, policy));
  return (source, base) => larger(policy.increment, incrementFor(requests().strongestSince(source), base));
}

/**
 * Drops each request that a later one, as strong, builds on. The few that remain settle the question for any number of
 * tags.
 */
function leadingReasons(reasons: readonly Reason[]): Reason[] {
  const covered = new Set<Commit>();
  const oldest = reasons.reduce((rank, { commit }) => Math.min(rank, commit.rank), Number.POSITIVE_INFINITY);
  return reasons.filter(({ commit }) => {
    if (covered.has(commit)) return false;
    const stack = [commit];
    for (let next = stack.pop(); next; next = stack.pop()) {
      if (next.rank < oldest || covered.has(next)) continue;
      covered.add(next);
      stack.push(...next.parents);
    }
    return true;
  });
}
