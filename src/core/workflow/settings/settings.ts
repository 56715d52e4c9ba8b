import {
  commitHash,
  count,
  date,
  flag,
  listOf,
  mapOf,
  oneOf,
  padding,
  pattern,
  type Reader,
  type Section,
  section,
  text,
  version,
} from './values.js';

const scheme = oneOf('MajorMinorPatchTag', 'MajorMinorPatch', 'MajorMinor', 'Major', 'None');

const strategy = oneOf(
  'Fallback',
  'ConfiguredNextVersion',
  'MergeMessage',
  'TaggedCommit',
  'TrackReleaseBranches',
  'VersionInBranchName',
  'Mainline',
  'None',
);

const strategies: Reader<readonly ReturnType<typeof strategy>[]> = (value, place) =>
  listOf(strategy)(typeof value === 'string' ? value.replace(/[[\]]/g, '').split(',') : value, place);

/** The keys of a branch in either release. In 6 the root takes them too. */
const BRANCH_KEYS = {
  mode: oneOf('ManualDeployment', 'ContinuousDelivery', 'ContinuousDeployment', 'Mainline'),
  label: text,
  tag: text,
  increment: oneOf('None', 'Patch', 'Minor', 'Major', 'Inherit'),
  'prevent-increment': section({
    'of-merged-branch': flag,
    'when-branch-merged': flag,
    'when-current-commit-tagged': flag,
  }),
  'prevent-increment-of-merged-branch-version': flag,
  'tag-number-pattern': pattern,
  'track-merge-target': flag,
  'track-merge-message': flag,
  'commit-message-incrementing': oneOf('Enabled', 'Disabled', 'MergeMessageOnly'),
  regex: pattern,
  'source-branches': listOf(text),
  'is-source-branch-for': listOf(text),
  'tracks-release-branches': flag,
  'is-release-branch': flag,
  'is-main-branch': flag,
  'is-mainline': flag,
  'pre-release-weight': count,
};

const ROOT_KEYS = {
  ...BRANCH_KEYS,
  workflow: oneOf('GitFlow/v1', 'GitHubFlow/v1', 'TrunkBased/preview1', ''),
  'assembly-versioning-scheme': scheme,
  'assembly-file-versioning-scheme': scheme,
  'assembly-informational-format': text,
  'assembly-versioning-format': text,
  'assembly-file-versioning-format': text,
  'tag-prefix': pattern,
  'version-in-branch-pattern': pattern,
  'next-version': version,
  'continuous-delivery-fallback-tag': text,
  'major-version-bump-message': pattern,
  'minor-version-bump-message': pattern,
  'patch-version-bump-message': pattern,
  'no-bump-message': pattern,
  'legacy-semver-padding': padding,
  'build-metadata-padding': padding,
  'commits-since-version-source-padding': padding,
  'tag-pre-release-weight': count,
  'commit-date-format': text,
  'merge-message-formats': mapOf(pattern),
  'update-build-number': flag,
  'semantic-version-format': oneOf('Strict', 'Loose'),
  strategies,
  branches: mapOf(section(BRANCH_KEYS)),
  ignore: section({ sha: listOf(commitHash), 'commits-before': date, paths: listOf(pattern) }),
};

/** A GitVersion configuration under its own keys, with each value checked and spelt in one way. */
export type Settings = Section<typeof ROOT_KEYS>;
export type BranchSettings = Section<typeof BRANCH_KEYS>;

export const SETTING_KEYS = Object.keys(ROOT_KEYS);
export const readSettings: Reader<Settings> = section(ROOT_KEYS);
