import type { Bump } from '../message/level.js';
import type { Commit } from './history.js';

/** A file in `.changeset`: which packages a change bumps, and its note. */
export interface Changeset {
  readonly path: string;
  /** By our name for each package, which is undefined for the whole repository. Those that we do not release are left out. */
  readonly bumps: readonly { readonly name?: string; readonly bump: Bump }[];
  /** Markdown. */
  readonly summary: string;
}

/** A changeset, with what history says of it. */
export interface CommittedChangeset extends Changeset {
  /** The commit that added it. */
  readonly commit: Commit;
  /** The number of the pull request that brought it in. */
  readonly request?: number;
  /** The release commit that deleted it. Undefined while the file is there. */
  readonly consumedBy?: string;
  /** Whether Changesets has put it in a pre-release, and keeps the file for the stable one. */
  readonly isPreReleased?: boolean;
}
