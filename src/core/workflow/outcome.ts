import type { Policy } from './branch-rule.js';
import type { Candidate } from './candidate.js';
import type { Choice } from './choose.js';
import type { Commit } from './graph.js';
import type { Reason } from './requests.js';
import type { VersionTag } from './scene.js';
import type { Version } from './version.js';

/** A commit's version, and how it came about. */
export interface Outcome {
  readonly version: Version;
  /** The commit count, where the mode makes it build metadata. */
  readonly build?: number;
  readonly branch: string;
  readonly head: Commit;
  readonly policy: Policy;
  /** The same with nothing inherited. It has the weight, and says what kind of branch this is. */
  readonly ownPolicy: Policy;
  /** The commit from which `distance` counts; with none, it counts them all. */
  readonly source: Commit | undefined;
  readonly distance: number;
  /** The tag on the commit, where that is what gives the version. */
  readonly tag?: VersionTag;
  /** Empty where the tag settled it. */
  readonly candidates: readonly Candidate[];
  readonly choice?: Choice;
  /** The commits whose messages ask for a bump of the winner, strongest first. */
  readonly reasons: () => readonly Reason[];
  /** A higher tag, whose major.minor.patch the winner was raised to. */
  readonly raisedBy?: VersionTag;
  /** The release that took the version first, where this moved on to a free patch. */
  readonly shipped?: string;
  /** Which `Release-As:` footer overruled the candidates, in words. */
  readonly chosen?: string;
  /** How many releases 5.x's mainline mode counted on from the winner's base. */
  readonly releases?: number;
}
