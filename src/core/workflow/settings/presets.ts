import type { BranchSettings, Settings } from './settings.js';

export const SHARED_DEFAULTS: Settings = {
  mode: 'ContinuousDelivery',
  increment: 'Inherit',
  'commit-message-incrementing': 'Enabled',
  'assembly-versioning-scheme': 'MajorMinorPatch',
  'assembly-file-versioning-scheme': 'MajorMinorPatch',
  'major-version-bump-message': String.raw`\+semver:\s?(breaking|major)`,
  'minor-version-bump-message': String.raw`\+semver:\s?(feature|minor)`,
  'patch-version-bump-message': String.raw`\+semver:\s?(fix|patch)`,
  'no-bump-message': String.raw`\+semver:\s?(none|skip)`,
  'tag-pre-release-weight': 60000,
  'commit-date-format': 'yyyy-MM-dd',
  'merge-message-formats': {},
  'update-build-number': true,
};

const ROOT: Settings = {
  ...SHARED_DEFAULTS,
  label: '{BranchName}',
  'prevent-increment': { 'of-merged-branch': false, 'when-branch-merged': false, 'when-current-commit-tagged': true },
  'track-merge-target': false,
  'track-merge-message': true,
  regex: '',
  'source-branches': [],
  'is-source-branch-for': [],
  'tracks-release-branches': false,
  'is-release-branch': false,
  'is-main-branch': false,
  'tag-prefix': '[vV]?',
  'version-in-branch-pattern': String.raw`(?<version>[vV]?\d+(\.\d+)?(\.\d+)?).*`,
  'semantic-version-format': 'Strict',
  strategies: [
    'Fallback',
    'ConfiguredNextVersion',
    'MergeMessage',
    'TaggedCommit',
    'TrackReleaseBranches',
    'VersionInBranchName',
  ],
  ignore: { sha: [], paths: [] },
};

const named = (prefix: string): string => String.raw`^${prefix}[\/-](?<BranchName>.+)`;
const from = (...sources: string[]): BranchSettings => ({ 'source-branches': sources, 'is-source-branch-for': [] });

export const SUPPORT: BranchSettings = {
  label: '',
  increment: 'Patch',
  'prevent-increment': { 'of-merged-branch': true },
  'track-merge-target': false,
  regex: named('support'),
  'tracks-release-branches': false,
  'is-release-branch': false,
  'is-main-branch': true,
  'pre-release-weight': 55000,
};

const MAIN: BranchSettings = { ...SUPPORT, ...from(), regex: '^master$|^main$', 'track-merge-message': true };

const DEVELOP: BranchSettings = {
  ...from('main'),
  mode: 'ContinuousDelivery',
  label: 'alpha',
  increment: 'Minor',
  'prevent-increment': { 'when-current-commit-tagged': false },
  'track-merge-target': true,
  'track-merge-message': true,
  regex: '^dev(elop)?(ment)?$',
  'tracks-release-branches': true,
  'is-release-branch': false,
  'is-main-branch': false,
  'pre-release-weight': 0,
};

const TOPIC: BranchSettings = {
  mode: 'ManualDeployment',
  label: '{BranchName}',
  increment: 'Inherit',
  'prevent-increment': { 'when-current-commit-tagged': false },
  regex: '(?<BranchName>.+)',
  'is-main-branch': false,
};

const FEATURE: BranchSettings = {
  ...TOPIC,
  regex: named('features?'),
  'track-merge-message': true,
  'pre-release-weight': 30000,
};

const HOTFIX: BranchSettings = {
  ...TOPIC,
  label: 'beta',
  regex: named('hotfix(es)?'),
  'is-release-branch': true,
  'pre-release-weight': 30000,
};

const RELEASE: BranchSettings = {
  ...HOTFIX,
  increment: 'Minor',
  'prevent-increment': { 'of-merged-branch': true, 'when-current-commit-tagged': false },
  'track-merge-target': false,
  regex: named('releases?'),
  'tracks-release-branches': false,
};

const PULL_REQUEST: BranchSettings = {
  mode: 'ContinuousDelivery',
  label: 'PullRequest{Number}',
  increment: 'Inherit',
  'prevent-increment': { 'of-merged-branch': true, 'when-current-commit-tagged': false },
  'track-merge-message': true,
  regex: String.raw`^(pull-requests|pull|pr)[\/-](?<Number>\d*)`,
  'pre-release-weight': 30000,
};

/** GitVersion 6's workflows. The empty name starts with no branches. */
export const PRESETS: Record<NonNullable<Settings['workflow']>, Settings> = {
  '': { ...ROOT, branches: {} },
  'GitFlow/v1': {
    ...ROOT,
    branches: {
      develop: DEVELOP,
      main: MAIN,
      release: { ...RELEASE, ...from('main', 'support') },
      feature: { ...FEATURE, ...from('develop', 'main', 'release', 'support', 'hotfix') },
      'pull-request': { ...PULL_REQUEST, ...from('develop', 'main', 'release', 'feature', 'support', 'hotfix') },
      hotfix: { ...HOTFIX, ...from('main', 'support') },
      support: { ...SUPPORT, ...from('main') },
      unknown: {
        ...TOPIC,
        ...from('main', 'develop', 'release', 'feature', 'pull-request', 'hotfix', 'support'),
        'prevent-increment': { 'when-current-commit-tagged': true },
      },
    },
  },
  'GitHubFlow/v1': {
    ...ROOT,
    branches: {
      main: MAIN,
      release: {
        ...RELEASE,
        ...from('main'),
        increment: 'Patch',
        'prevent-increment': {
          'of-merged-branch': true,
          'when-branch-merged': false,
          'when-current-commit-tagged': false,
        },
        'track-merge-message': true,
      },
      feature: { ...FEATURE, ...from('main', 'release') },
      'pull-request': { ...PULL_REQUEST, ...from('main', 'release', 'feature') },
      unknown: { ...TOPIC, ...from('main', 'release', 'feature', 'pull-request'), 'track-merge-message': false },
    },
  },
  'TrunkBased/preview1': {
    ...ROOT,
    strategies: ['ConfiguredNextVersion', 'Mainline'],
    branches: {
      main: { ...MAIN, mode: 'ContinuousDeployment' },
      feature: { ...FEATURE, ...from('main'), mode: 'ContinuousDelivery', increment: 'Minor' },
      hotfix: { ...HOTFIX, ...from('main'), mode: 'ContinuousDelivery', label: '{BranchName}', increment: 'Patch' },
      'pull-request': { ...PULL_REQUEST, ...from('main', 'feature', 'hotfix') },
      unknown: {
        ...from('main'),
        increment: 'Patch',
        'prevent-increment': { 'when-current-commit-tagged': false },
        regex: '(?<BranchName>.+)',
        'pre-release-weight': 30000,
      },
    },
  },
};
