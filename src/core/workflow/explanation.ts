import { firstLine } from '../text/splice.js';
import type { Candidate } from './candidate.js';
import type { Outcome } from './outcome.js';
import { incrementFor } from './requests.js';
import type { Mode, Strategy } from './rules.js';
import {
  bumpCore,
  compareCores,
  compareVersions,
  formatCore,
  formatVersion,
  type Increment,
  type Version,
} from './version.js';

/** Why a commit has its version, as plain data. */
export interface WorkflowExplanation {
  /** With the commit count, where that is build metadata. */
  readonly version: string;
  readonly branch: string;
  /** The entry under `branches` that matched. */
  readonly rule: string;
  readonly mode: Mode;
  /** Highest first, after the one that won. */
  readonly candidates: readonly ExplainedCandidate[];
  /**
   * `tagged`: the commit's own tag. `only`, `highest`: against the other candidates. `tie`: others gave the same
   * version.
   */
  readonly verdict: 'tagged' | 'only' | 'highest' | 'tie';
  /** The commit's own tag, or a tag with another label that the version was raised to. */
  readonly tag: string | null;
  /** The release that took the winner's version first, where that moved on to a free patch. */
  readonly shipped: string | null;
  /** Which `Release-As:` footer overruled the candidates, in words. */
  readonly chosen: string | null;
  /** 5.x's mainline mode drops the winner's increment, and counts this many releases on from its base. */
  readonly releases: number | null;
  /** The commits that ask for the winner's increment. */
  readonly reasons: readonly { readonly commit: string; readonly subject: string; readonly bump: Increment }[];
  /** The commit from which `distance` counts. With none, it counts them all. */
  readonly source: string | null;
  readonly distance: number;
}

export interface ExplainedCandidate {
  readonly strategy: Strategy;
  /** The tag, branch or setting that it was read from. */
  readonly origin: string;
  readonly base: string;
  readonly commit: string | null;
  readonly increment: Increment;
  /** The branch whose increment applied, where that is not the current one. */
  readonly inheritedFrom: string | null;
  /** Whether a tag, a release branch's name or an unreleased commit lifted it past base + increment. */
  readonly raised: boolean;
  /** Before the commit count goes in. */
  readonly version: string;
  readonly won: boolean;
}

export function explanationOf(outcome: Outcome): WorkflowExplanation {
  const { version, build, branch, policy, tag, raisedBy, source, distance } = outcome;
  const winner = tag ? undefined : outcome.choice?.winner;
  // 5.x finds the main branch's tags twice.
  const distinct = new Map(outcome.candidates.map((candidate) => [keyOf(candidate), candidate]));
  if (winner) distinct.delete(keyOf(winner));
  const others = [...distinct.values()].sort((one, other) => compareVersions(other.version, one.version));
  const explain = (candidate: Candidate): ExplainedCandidate => ({
    strategy: candidate.strategy,
    origin: candidate.origin,
    base: show(candidate.base, candidate.strategy === 'mainline'),
    commit: candidate.source?.hash ?? null,
    increment: candidate.increment,
    inheritedFrom: candidate.lineage.branch.name === branch ? null : candidate.lineage.branch.name,
    raised: compareCores(candidate.version, bumpCore(candidate.base, candidate.increment)) > 0,
    version: show(candidate.version, true),
    won: candidate === winner,
  });
  return {
    version: formatVersion(version) + (build === undefined ? '' : `+${build}`),
    branch,
    rule: policy.key,
    mode: policy.mode,
    candidates: [...(winner ? [winner] : []), ...others].map(explain),
    verdict: verdictOn(winner, others[0]),
    tag: (tag ?? raisedBy)?.name ?? null,
    shipped: outcome.shipped ?? null,
    chosen: outcome.chosen ?? null,
    releases: winner ? (outcome.releases ?? null) : null,
    reasons: outcome.reasons().map(({ commit, request }) => ({
      commit: commit.hash,
      subject: firstLine(commit.message),
      bump: incrementFor(request, winner?.base ?? version) ?? 'none',
    })),
    source: source?.hash ?? null,
    distance,
  };
}

function keyOf({ strategy, origin, lineage }: Candidate): string {
  return `${strategy} ${origin} ${lineage.branch.name}`;
}

/** A number without a label is only the place that the commit count will take. */
function show(version: Version, isCalculated: boolean): string {
  return isCalculated && !version.label ? formatCore(version) : formatVersion(version);
}

function verdictOn(winner: Candidate | undefined, runnerUp: Candidate | undefined): WorkflowExplanation['verdict'] {
  if (!winner) return 'tagged';
  if (!runnerUp) return 'only';
  return compareVersions(winner.version, runnerUp.version) === 0 ? 'tie' : 'highest';
}
