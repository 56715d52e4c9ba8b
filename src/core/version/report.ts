import type { BumpSource } from '../message/bump.js';
import type { Bump } from '../message/level.js';
import { BUMPS } from '../settings/spelling.js';
import type { Change } from './changes.js';
import type { Adjustment, Decision } from './decision.js';

/** A decision as `next --json` prints it, and as the library returns it. */
export interface NextVersion {
  /** The version of the base, or null before the first release. */
  readonly current: string | null;
  /** Null when no release is due, as is `tag`. A package that is not tagged has neither `tag` nor `base`. */
  readonly next: string | null;
  readonly bump: Bump;
  readonly tag: string | null;
  readonly base: { readonly tag: string; readonly commit: string } | null;
  readonly branch: string | null;
  readonly channel: string | null;
  /** The commits that bump, highest first. */
  readonly reasons: readonly Reason[];
  /** What moved the version besides commits. */
  readonly adjustments: readonly Adjustment[];
}

export interface Reason {
  readonly commit: string;
  readonly subject: string;
  readonly bump: Bump;
  readonly source: BumpSource;
}

export function reportDecision({ base, next, branch, changes, adjustments }: Decision): NextVersion {
  return {
    current: base?.version.version ?? null,
    next: next?.version ?? null,
    bump: next?.bump ?? 'none',
    tag: next?.tag ?? null,
    base: base && !base.isHeld ? { tag: base.name, commit: base.commit } : null,
    branch: branch.name ?? null,
    channel: branch.channel ?? null,
    reasons: bumpingChanges(changes).map(({ commit, message, bump, source }) => ({
      commit: commit.hash,
      subject: message.title,
      bump,
      source,
    })),
    adjustments,
  };
}

/** The changes that bump, highest first. */
export function bumpingChanges(changes: readonly Change[]): Change[] {
  return changes.filter(({ bump }) => bump !== 'none').sort((a, b) => BUMPS.indexOf(b.bump) - BUMPS.indexOf(a.bump));
}
