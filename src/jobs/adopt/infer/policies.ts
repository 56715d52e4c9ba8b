import type { Bump } from '../../../core/message/level.js';
import type { UserConfig } from '../../../core/settings/config.js';
import type { Group } from './groups.js';
import type { Occasion } from './occasions.js';

/** Settings that differ from the last in one rule. */
export interface Amendment {
  readonly settings: UserConfig;
  /** How many more releases it has to explain than it spoils. One odd release may be a choice made by hand. */
  readonly needs: number;
  /** From 0 to 1. Of two rules that explain about as much, the more usual wins. */
  readonly trust: number;
}

type BumpSettings = NonNullable<UserConfig['bump']>;

/** These are in nearly every release, so that they would explain any. Who releases for one of them releases for anything. */
const HOUSEKEEPING = new Set(['chore', 'ci', 'test', 'style', 'build']);
/** One release for these shows only that the team releases when it likes. */
const SELDOM_RELEASED = new Set(['docs', 'refactor']);
/** Where these stand beside a minor, the feature is in a message that has no type. */
const NEVER_FEATURES = new Set(['fix', 'docs']);
export const DEPENDENTS = ['runtime', 'all', 'out-of-range', 'none'] as const;
const BELOW_ONE = [
  { major: 'minor', minor: 'patch' },
  { major: 'minor', minor: 'minor' },
  { major: 'major', minor: 'minor' },
  { major: 'patch', minor: 'patch' },
] as const;
const MANY_TYPES = 4;

/** The rules that might explain the releases that were missed. `isBelowOne` says that some package still is. */
export function amendments(missed: readonly Occasion[], settings: UserConfig, isBelowOne: boolean): Amendment[] {
  const waiting = missed.flatMap((occasion) => [...occasion.waiting.values()]);
  const headers = waiting.flatMap(({ changes }) => changes.flatMap(({ message }) => message.conventional ?? []));
  const types = new Set(headers.map(({ type }) => type.toLowerCase()));
  const ofDependencies = new Set(headers.flatMap(({ type, scope }) => (scope === 'deps' ? type.toLowerCase() : [])));
  const bump = (change: BumpSettings, needs: number, trust: number): Amendment => ({
    settings: { ...settings, bump: { ...settings.bump, ...change } },
    needs,
    trust,
  });
  const typed = (type: string, level: Bump): BumpSettings => ({ types: { ...settings.bump?.types, [type]: level } });
  const { patterns } = settings.bump ?? {};
  const hasPackages = settings.packages !== undefined;
  const isOneVersion = !hasPackages || settings.versioning !== undefined;
  return [
    ...(hasPackages ? DEPENDENTS : []).map((dependents) => ({
      settings: { ...settings, dependents },
      needs: 1,
      trust: 1,
    })),
    ...(isBelowOne ? BELOW_ONE : []).map((belowOne) =>
      bump({ belowOne }, belowOne.major === 'minor' ? 1 : 2, belowOne.major === 'minor' ? 1 : 0.9),
    ),
    ...[...types].flatMap((type) => [
      bump(
        typed(type, 'patch'),
        type === 'feat' ? 3 : SELDOM_RELEASED.has(type) && isOneVersion ? 2 : 1,
        HOUSEKEEPING.has(type) ? 0.5 : 0.95,
      ),
      ...(HOUSEKEEPING.has(type) || NEVER_FEATURES.has(type) ? [] : [bump(typed(type, 'minor'), 3, 0.5)]),
      ...(hasPackages && type !== 'feat' && type !== 'fix' ? [bump(typed(type, 'none'), 2, 0.9)] : []),
    ]),
    ...[...(hasPackages ? ofDependencies : [])].map((type) =>
      bump({ patterns: { ...patterns, patch: [...(patterns?.patch ?? []), `^${type}\\(deps\\)`] } }, 1, 0.55),
    ),
    bump({ default: 'patch' }, 1, 0.6),
    ...(hasPackages ? [bump({ default: 'none' }, 2, 0.5)] : []),
  ];
}

/** Each of the groups that has no package in one that is there already. */
export function groupings(settings: UserConfig, possible: readonly Group[]): Amendment[] {
  const { groups = [] } = settings;
  const taken = new Set(groups.flatMap(({ packages }) => packages));
  return possible
    .filter(({ packages }) => !packages.some((name) => taken.has(name)))
    .map((group) => ({ settings: { ...settings, groups: [...groups, group] }, needs: 1, trust: 0.8 }));
}

/** "Any commit is a patch", in place of a long list of types that were learnt to be one. */
export function simplified(settings: UserConfig, given: UserConfig): UserConfig | undefined {
  const { types = {}, ...rest } = settings.bump ?? {};
  const isLearnt = ([type, level]: [string, Bump]): boolean =>
    level === 'patch' && type !== 'feat' && given.bump?.types?.[type] === undefined;
  const learnt = Object.entries(types).filter(isLearnt);
  if (learnt.length < (rest.default === 'patch' ? 1 : MANY_TYPES)) return undefined;
  const kept = Object.entries(types).filter((entry) => !isLearnt(entry));
  const bump = { ...rest, ...(kept.length > 0 && { types: Object.fromEntries(kept) }), default: 'patch' as const };
  return { ...settings, bump };
}
