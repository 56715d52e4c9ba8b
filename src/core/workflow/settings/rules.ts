import type { Behaviour, BranchRule, BumpPattern, Compat, Mode, Request, Rules, Strategy } from '../rules.js';
import { type Increment, parseVersion } from '../version.js';
import { dotnetRegex } from './dotnet-regex.js';
import type { BranchSettings, Settings } from './settings.js';

// The names moved up by one between the releases.
const MODES: Record<Compat, Partial<Record<NonNullable<Settings['mode']>, Mode>>> = {
  5: { ContinuousDelivery: 'manual', ContinuousDeployment: 'delivery', Mainline: 'mainline' },
  6: { ManualDeployment: 'manual', ContinuousDelivery: 'delivery', ContinuousDeployment: 'deployment' },
};

const STRATEGIES: Record<NonNullable<Settings['strategies']>[number], readonly Strategy[]> = {
  None: [],
  Fallback: ['fallback'],
  ConfiguredNextVersion: ['next-version'],
  MergeMessage: ['merge-message'],
  TaggedCommit: ['tag'],
  TrackReleaseBranches: ['release-branch'],
  VersionInBranchName: ['branch-name'],
  Mainline: ['mainline'],
};

const MESSAGES = { Enabled: 'all', MergeMessageOnly: 'merges', Disabled: 'none' } as const;

const BUMP_KEYS = {
  major: 'major-version-bump-message',
  minor: 'minor-version-bump-message',
  patch: 'patch-version-bump-message',
  none: 'no-bump-message',
} as const;

/** In 6 "no bump" overrules the other patterns, and in 5.x it comes last. */
export function bumpPatterns(settings: Settings, compat: Compat): BumpPattern[] {
  const order: Increment[] = compat === 5 ? ['major', 'minor', 'patch', 'none'] : ['none', 'major', 'minor', 'patch'];
  return order.map((bump) => {
    const written = settings[BUMP_KEYS[bump]] ?? '';
    let pattern: RegExp | undefined;
    const test = (message: string): boolean => {
      pattern ??= dotnetRegex(written);
      // Git ends a message with a line feed, and patterns count on it.
      return pattern.test(`${message}\n`);
    };
    return { bump, key: BUMP_KEYS[bump], written, test };
  });
}

/** Turns effective settings into the engine's terms. */
export function compileRules(settings: Settings, compat: Compat, env: Behaviour['env'] = {}): Rules {
  const spelling = compat === 5 || settings['semantic-version-format'] === 'Loose' ? 'loose' : 'strict';
  const prefix = settings['tag-prefix'];
  const tagPattern =
    compat === 5
      ? dotnetRegex(`^(?:${prefix})?(?<version>.*)$`, 'exact')
      : dotnetRegex(`^(?:${prefix})(?<version>.*)$`);
  const readVersion: Rules['readVersion'] = (text) =>
    parseVersion(tagPattern.exec(text)?.groups?.version ?? '', spelling);
  const next = parseVersion(settings['next-version']?.replace(/^\D+/, '') ?? '', 'loose');
  const patterns = bumpPatterns(settings, compat);
  const branches = Object.entries(settings.branches ?? {}).map(([key, branch]) => branchRule(key, branch, compat));
  const root = { ...behaviourOf(settings, compat), naming: compat === 5 ? 'remainder' : 'groups' } as const;
  return {
    compat,
    strategies: (settings.strategies ?? []).flatMap((name) => STRATEGIES[name]),
    root: { ...UNSET, ...root, env },
    branches: branches.sort((one, other) => Number(one.key === 'unknown') - Number(other.key === 'unknown')),
    otherwise: {
      key: 'unknown',
      pattern: undefined,
      sources: compat === 5 ? branches.map(({ key }) => key) : [],
      behaviour: compat === 5 ? { increment: root.increment, label: '{BranchName}' } : { increment: 'inherit' },
    },
    nextVersion: next && { version: next, origin: 'next-version' },
    versionInBranch: dotnetRegex(`^(?:${settings['version-in-branch-pattern'] ?? String.raw`(?<version>v?\d.*)`})`),
    mergeFormats: Object.values(settings['merge-message-formats'] ?? {}).map((format) => dotnetRegex(format)),
    fallbackLabel: settings['continuous-delivery-fallback-tag'] ?? '',
    labelPadding: settings['build-metadata-padding'] ?? 0,
    readVersion,
    readTag: readVersion,
    requestOf: ({ message }): Request | undefined => {
      const bump = patterns.find(({ test }) => test(message))?.bump;
      return bump === 'major' && compat === 5 ? 'breaking' : bump;
    },
    past: 'date',
    isReleaseCommit: () => false,
    ignores: ignoredBy(settings.ignore ?? {}),
  };
}

const UNSET: Omit<Behaviour, 'increment' | 'naming' | 'env'> = {
  mode: 'manual',
  messages: 'all',
  keepsMergedVersion: false,
  mergesWithoutIncrement: false,
  keepsTaggedVersion: true,
  tracksMergeTarget: false,
  tracksMergeMessages: true,
  tracksReleaseBranches: false,
  isRelease: false,
  isMain: false,
};

function branchRule(key: string, branch: BranchSettings, compat: Compat): BranchRule {
  const behaviour = behaviourOf(branch, compat);
  return {
    key,
    pattern: branch.regex ? dotnetRegex(branch.regex) : undefined,
    sources: branch['source-branches'] ?? [],
    behaviour: compat === 5 ? { label: '{BranchName}', ...behaviour } : behaviour,
  };
}

function behaviourOf(branch: BranchSettings, compat: Compat): BranchRule['behaviour'] {
  const prevent = branch['prevent-increment'];
  const numberPattern = branch['tag-number-pattern'];
  const renamed =
    compat === 5
      ? {
          label: branch.tag === 'useBranchName' ? '{BranchName}' : branch.tag,
          keepsMergedVersion: branch['prevent-increment-of-merged-branch-version'],
          isMain: branch['is-mainline'],
          labelNumber: numberPattern ? dotnetRegex(numberPattern, 'exact') : undefined,
        }
      : { label: branch.label, keepsMergedVersion: prevent?.['of-merged-branch'], isMain: branch['is-main-branch'] };
  const all: { [Key in keyof Behaviour]?: Behaviour[Key] | null } = {
    ...renamed,
    mode: branch.mode && MODES[compat][branch.mode],
    messages: branch['commit-message-incrementing'] && MESSAGES[branch['commit-message-incrementing']],
    mergesWithoutIncrement: prevent?.['when-branch-merged'],
    keepsTaggedVersion: prevent?.['when-current-commit-tagged'],
    tracksMergeTarget: branch['track-merge-target'],
    tracksMergeMessages: branch['track-merge-message'],
    tracksReleaseBranches: branch['tracks-release-branches'],
    isRelease: branch['is-release-branch'],
    weight: branch['pre-release-weight'],
  };
  const increment = (branch.increment ?? 'Inherit').toLowerCase() as Behaviour['increment'];
  return {
    ...Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined && value !== null)),
    increment,
  };
}

/** A commit is ignored by its paths when each of them matches, and so is one that changes nothing. */
function ignoredBy({ sha, paths, 'commits-before': before }: NonNullable<Settings['ignore']>): Rules['ignores'] {
  const hashes = (sha ?? []).filter(Boolean);
  const earliest = before ? Date.parse(before) / 1000 : Number.NEGATIVE_INFINITY;
  if (hashes.length === 0 && !before && !paths?.length) return () => false;
  const patterns = (paths ?? []).map((path) => dotnetRegex(path));
  const matches = (path: string): boolean => patterns.some((pattern) => pattern.test(path));
  return (commit) =>
    commit.time < earliest ||
    hashes.some((hash) => commit.hash.startsWith(hash)) ||
    (patterns.length > 0 && commit.paths?.every(matches) === true);
}
