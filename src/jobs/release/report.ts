import type { Bump } from '../../core/message/level.js';
import type { Plan } from '../../core/release/plan.js';

/** A plan as `release --json` prints it, and as the library returns it. */
export interface ReleasePlan {
  /** One for each package that is due a tag. Empty when there is nothing to release. */
  readonly releases: readonly PlannedVersion[];
  /** The packages with `"tag": false` that get a version, if any do. */
  readonly untagged?: readonly Omit<PlannedVersion, 'tag'>[];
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
  readonly tag: string;
  /** In Markdown. */
  readonly notes: string;
}

export function reportPlan({ releases, edits, message, warnings }: Plan): ReleasePlan {
  const all = releases.map(
    ({ decision: { package: item, base, next }, notes }): Omit<PlannedVersion, 'tag'> & { readonly tag?: string } => ({
      package: item.name ?? null,
      current: base?.version.version ?? null,
      next: next.version,
      bump: next.bump,
      tag: next.tag,
      notes,
    }),
  );
  const untagged = all.flatMap(({ tag, ...rest }) => (tag ? [] : rest));
  return {
    releases: all.filter((item): item is PlannedVersion => item.tag !== undefined),
    ...(untagged.length > 0 && { untagged }),
    files: edits.map(({ path }) => path),
    message: message ?? null,
    warnings,
  };
}
