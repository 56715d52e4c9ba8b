import { versionNotHigher } from '../errors/version.js';
import { type Bump, highest } from '../message/level.js';
import type { Config } from '../settings/config.js';
import { bumped, coreOf, isAbove, NO_VERSION } from './arithmetic.js';
import type { Change } from './changes.js';
import type { Adjustment, UnmetChoice } from './decision.js';
import type { Initial } from './initial.js';
import type { Survey } from './survey.js';

/** The major.minor.patch that a package is heading for, before the branch and existing tags have their say. */
export interface Aim {
  /** Undefined when nothing calls for a release. */
  readonly core?: string;
  /** Whether something other than the package's own commits calls for it. Then it is due on a channel too. */
  readonly forced?: boolean;
  /** Whether `--as` named this very version, so that a maintenance branch may refuse it, but not raise it. */
  readonly isExact?: boolean;
  /** The number that a workflow's builds have reached on a channel. A pre-release there starts no lower. */
  readonly reached?: { readonly channel: string; readonly number: number };
  readonly adjustments: readonly Adjustment[];
  readonly unmet?: readonly UnmetChoice[];
}

const BELOW_ONE = { major: 'minor', minor: 'minor' } as const;

/** Base + bump, or `initial` for a first release. It is never below a pre-release that has gone out. */
export function aimByCommits({ base, changes, preReleases }: Survey, settings: Config['bump'], initial: Initial): Aim {
  const bumping = changes.filter(({ bump }) => bump !== 'none');
  let aim: Aim = { adjustments: [] };
  const from = startOf(base, initial);
  // A manifest has the bumps of the changesets that were consumed.
  const news = base ? bumping : bumping.filter(({ changeset }) => !changeset?.consumedBy);
  if (bumping.length > 0) aim = from ? applyBumps(from, news, settings) : firstRelease(initial.version);
  const [pre] = preReleases;
  if (!pre) return aim;
  // The first pre-release of all has already chosen the first version.
  const own = base ? aim : { adjustments: [] };
  return raise(own, coreOf(pre.version), {
    rule: 'pre-release',
    text: `${pre.name} is already a pre-release of this version`,
  });
}

/** What `--as` asks for: a version, or a bump of the base. With no base, it bumps the version that is `declared`. */
export function aimAs({ base }: Survey, as: string, declared = NO_VERSION): Aim {
  const current = base ? coreOf(base.version) : declared;
  const core = as === 'major' || as === 'minor' || as === 'patch' ? bumped(current, as) : as;
  if (base && !isAbove(core, current)) throw versionNotHigher(core, base.name);
  return { core, forced: true, isExact: core === as, adjustments: [{ rule: 'as', text: `chosen with --as ${as}` }] };
}

/** Makes a release due: a patch, where the commits call for none. */
export function atLeastPatch(aim: Aim, { base }: Survey, initial: Initial, why: Adjustment): Aim {
  const from = startOf(base, initial);
  const core = aim.core ?? (from ? bumped(from, 'patch') : initial.version);
  return { core, forced: true, isExact: aim.isExact, adjustments: [...aim.adjustments, why], unmet: aim.unmet };
}

export function raise(aim: Aim, core: string, why: Adjustment): Aim {
  return aim.core && !isAbove(core, aim.core) ? aim : { ...aim, core, adjustments: [...aim.adjustments, why] };
}

function startOf(base: Survey['base'], { version, isBumped }: Initial): string | undefined {
  return base ? coreOf(base.version) : isBumped ? version : undefined;
}

function firstRelease(core: string): Aim {
  return { core, adjustments: [{ rule: 'initial', text: `the first release is ${core}` }] };
}

function applyBumps(base: string, changes: readonly Change[], { count, belowOne = BELOW_ONE }: Config['bump']): Aim {
  const bumpAt = (version: string, { bump, source }: Change): Bump =>
    isBelowOne(version) && source !== 'marker' && source !== 'changeset' && (bump === 'major' || bump === 'minor')
      ? belowOne[bump]
      : bump;
  const core =
    count === 'each'
      ? oncePerRequest(changes).reduceRight((version, change) => bumped(version, bumpAt(version, change)), base)
      : bumped(base, highest(changes.map((change) => ({ bump: bumpAt(base, change) })))?.bump ?? 'none');
  const top = highest(changes);
  if (!top || changes.some((change) => bumpAt(core, change) === top.bump)) return { core, adjustments: [] };
  const text =
    top.bump === 'major'
      ? `below 1.0.0 a breaking change is a ${belowOne.major}; "+semver: major" or --as major gives 1.0.0`
      : `below 1.0.0 a feature is a ${belowOne.minor}`;
  return { core, adjustments: [{ rule: 'below-one', text }] };
}

/** A pull request's label is on each of its commits, but is one bump. */
function oncePerRequest(changes: readonly Change[]): Change[] {
  const keyOf = ({ source, commit }: Change): unknown => (source === 'label' ? commit.pullRequest?.number : commit);
  return [...new Map(changes.map((change) => [keyOf(change), change])).values()];
}

function isBelowOne(version: string): boolean {
  return version.startsWith('0.');
}
