import type { BumpSettings } from '../settings/bump.js';
import { BUMPS } from '../settings/spelling.js';
import { branchMatcher } from '../text/glob.js';
import type { BumpRule, BumpRules } from './bump.js';
import type { Bump } from './level.js';

type ByBump = Readonly<Partial<Record<Bump, readonly string[]>>>;

const DEFAULT_TYPES: Readonly<Record<string, Bump>> = { feat: 'minor', fix: 'patch', perf: 'patch', revert: 'patch' };

export function compileBumpRules(settings: BumpSettings): BumpRules {
  const types = [...Object.entries(DEFAULT_TYPES), ...Object.entries(settings.types)];
  return {
    types: new Map(types.map(([type, bump]) => [type.toLowerCase(), bump])),
    patterns: compile(settings.patterns, (source) => {
      const pattern = new RegExp(source, 'im');
      return (text) => pattern.test(text);
    }),
    mergedBranches: compile(settings.mergedBranches, branchMatcher),
    mergePatterns: settings.mergePatterns.map((source) => new RegExp(source, 'im')),
    labels: compile(settings.labels ?? {}, (wanted) => (label) => label.toLowerCase() === wanted.toLowerCase()),
    default: settings.default,
  };
}

function compile(lists: ByBump, matcher: (written: string) => BumpRule['test']): BumpRule[] {
  return BUMPS.flatMap((bump) => (lists[bump] ?? []).map((written) => ({ bump, written, test: matcher(written) })));
}
