import type { Particulars } from '../../core/release/plan.js';
import { ownCommand } from '../../core/text/hints.js';
import type { VersionChoices } from '../../core/version/choices.js';

/** What a user may choose about a release. Each is the flag of the same name. */
export interface ReleaseChoices extends VersionChoices {
  /** Release on a branch that is not a release branch. */
  readonly anyBranch?: boolean;
  /** Start a changelog where there is none. */
  readonly changelog?: boolean;
  readonly sign?: boolean;
  /** Write no file, and make no commit. */
  readonly tagOnly?: boolean;
  /** False writes and commits, on any branch, and leaves the tags to a release after the merge. */
  readonly tag?: boolean;
  readonly signoff?: boolean;
  /** False skips the pre-commit and commit-msg hooks. */
  readonly verify?: boolean;
}

export function particularsOf({ pre, as, package: name, anyBranch }: ReleaseChoices): Particulars {
  return { pre, as, package: name, anyBranch };
}

export function flagsOf({ anyBranch, ...valued }: Particulars = {}): string[] {
  const flags = Object.entries(valued).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, value]));
  return anyBranch ? [...flags, '--any-branch'] : flags;
}

/** The command that makes the same release again. */
export function rerunOf({ particulars }: { readonly particulars?: Particulars }): string {
  return ownCommand('release', ...flagsOf(particulars));
}
