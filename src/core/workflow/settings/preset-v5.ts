import { SHARED_DEFAULTS } from './presets.js';
import type { BranchSettings, Settings } from './settings.js';

const STANDING: BranchSettings = {
  increment: 'Patch',
  'prevent-increment-of-merged-branch-version': false,
  'track-merge-target': false,
  'tracks-release-branches': false,
  'is-release-branch': false,
  'is-mainline': false,
  'pre-release-weight': 30000,
};

const MAIN: BranchSettings = {
  ...STANDING,
  tag: '',
  'prevent-increment-of-merged-branch-version': true,
  'is-mainline': true,
  'pre-release-weight': 55000,
};

const TOPIC: BranchSettings = {
  increment: 'Inherit',
  'source-branches': ['develop', 'main', 'release', 'feature', 'support', 'hotfix'],
  'pre-release-weight': 30000,
};

/** GitVersion 5.x has one set of defaults, for GitFlow and GitHub Flow alike. */
export const PRESET_V5: Settings = {
  ...SHARED_DEFAULTS,
  'tag-prefix': '[vV]',
  'continuous-delivery-fallback-tag': 'ci',
  'legacy-semver-padding': 4,
  'build-metadata-padding': 4,
  'commits-since-version-source-padding': 4,
  branches: {
    develop: {
      ...STANDING,
      tag: 'alpha',
      increment: 'Minor',
      regex: '^dev(elop)?(ment)?$',
      'source-branches': [],
      'track-merge-target': true,
      'tracks-release-branches': true,
      'pre-release-weight': 0,
    },
    main: { ...MAIN, regex: '^master$|^main$', 'source-branches': ['develop', 'release'] },
    release: {
      ...STANDING,
      tag: 'beta',
      increment: 'None',
      regex: '^releases?[/-]',
      'source-branches': ['develop', 'main', 'support', 'release'],
      'prevent-increment-of-merged-branch-version': true,
      'is-release-branch': true,
    },
    feature: { ...TOPIC, tag: '{BranchName}', regex: '^features?[/-]' },
    'pull-request': {
      ...TOPIC,
      tag: 'PullRequest',
      'tag-number-pattern': String.raw`[/-](?<number>\d+)`,
      regex: String.raw`^(pull|pull\-requests|pr)[/-]`,
    },
    hotfix: {
      ...STANDING,
      tag: 'beta',
      regex: '^hotfix(es)?[/-]',
      'source-branches': ['release', 'main', 'support', 'hotfix'],
    },
    support: { ...MAIN, regex: '^support[/-]', 'source-branches': ['main'] },
  },
  ignore: { sha: [] },
};
