import type { Bump } from '../message/level.js';
import type { Branch } from './branch.js';
import type { Change, SetAside } from './changes.js';
import type { Package } from './package.js';
import type { VersionTag } from './tag-format.js';

/** The next version of one package, with all that explains it. */
export interface Decision {
  readonly package: Package;
  /** Its `channel` is the one in force, so `--pre` shows here. */
  readonly branch: Branch;
  /** The highest stable release that HEAD reaches. */
  readonly base?: VersionTag;
  /** The pre-releases since the base that HEAD reaches, highest first. */
  readonly preReleases: readonly VersionTag[];
  /** Undefined when no release is due. */
  readonly next?: NextRelease;
  /** The commits since the base that count, newest first. */
  readonly changes: readonly Change[];
  readonly setAside: readonly SetAside[];
  /** How many commits there are since the base, whether they count or not. */
  readonly distance: number;
  /** What moved the version besides commits, in the order that it applied. */
  readonly adjustments: readonly Adjustment[];
  readonly passedOver: readonly PassedOver[];
  readonly unmet?: readonly UnmetChoice[];
  /** What is wrong with the settings, though it stops nothing. */
  readonly warnings?: readonly string[];
}

/** The tag of a package's last release, stable or not, if it got one. */
export function lastTagOf({ base, preReleases: [last = base] }: Decision): VersionTag | undefined {
  return last?.isHeld ? undefined : last;
}

/** A `Release-As:` footer that was passed over. */
export interface UnmetChoice {
  readonly commit: string;
  readonly written: string;
  readonly why: string;
}

export interface NextRelease {
  readonly version: string;
  /** Undefined for a package that is not tagged. */
  readonly tag?: string;
  /** The package's name, unless all packages share the tag. */
  readonly name?: string;
  /** How far the version is from the base. */
  readonly bump: Bump;
  /** What the notes cover: all since the base, or for a pre-release all since the last one of its channel. */
  readonly changes: readonly Change[];
  /** The release that the notes start from. */
  readonly previous?: VersionTag;
  /** Under one tag for all packages, the same for the whole repository. */
  readonly everyChange?: () => readonly Change[];
  /** The floating tags that move to it. */
  readonly floating?: readonly string[];
}

export interface Adjustment {
  readonly rule:
    | 'initial'
    | 'below-one'
    | 'as'
    | 'release-as'
    | 'workflow'
    | 'dependency'
    | 'fixed'
    | 'pre-release'
    | 'line'
    | 'shipped'
    | 'build';
  readonly text: string;
}

export interface PassedOver {
  readonly tag: string;
  /** History is read only back to the base, so a pre-release that is `not-since-base` may or may not be reachable. */
  readonly why: 'unreachable' | 'not-since-base' | 'other-format';
}
