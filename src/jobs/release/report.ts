import type { Bump } from '../../core/message/level.js';
import type { Plan } from '../../core/release/plan.js';

/** A plan as `release --json` prints it, and as the library returns it. */
export interface ReleasePlan {
  /** One for each package that is due. Empty when there is nothing to release. */
  readonly releases: readonly PlannedVersion[];
  /** The files that the release writes or deletes, from the repository's root. */
  readonly files: readonly string[];
  /** The release commit's message, or null where there is only a tag. */
  readonly message: string | null;
  readonly warnings: readonly string[];
}

export interface PlannedVersion {
  /** Null where the repository has one version. */
  readonly package: string | null;
  /** The version of the base, or null for a first release. */
  readonly current: string | null;
  readonly next: string;
  readonly bump: Bump;
  /** Null for a package that is not tagged. */
  readonly tag: string | null;
  /** In Markdown. */
  readonly notes: string;
}

export function reportPlan({ releases, edits, message, warnings }: Plan): ReleasePlan {
  return {
    releases: releases.map(({ decision: { package: item, base, next }, notes }) => ({
      package: item.name ?? null,
      current: base?.version.version ?? null,
      next: next.version,
      bump: next.bump,
      tag: next.tag ?? null,
      notes,
    })),
    files: edits.map(({ path }) => path),
    message: message ?? null,
    warnings,
  };
}
