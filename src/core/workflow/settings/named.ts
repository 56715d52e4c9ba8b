import type { Config } from '../../settings/config.js';
import type { Compat } from '../rules.js';
import { SUPPORT } from './presets.js';
import type { Settings } from './settings.js';

export type WorkflowName = NonNullable<Config['workflow']>;

const MAIN = '^(main|master|trunk)$';
const MAINTENANCE = String.raw`^(support|maintenance)[/-]|^v?\d+(\.\d+)?(\.x){1,2}$`;

const PRESET_NAMES = { gitflow: 'GitFlow/v1', 'github-flow': 'GitHubFlow/v1', trunk: 'TrunkBased/preview1' } as const;

const SHARED: Settings = {
  // The merges that GitVersion does not read.
  'merge-message-formats': {
    gitea: String.raw`^Merge pull request '.*' \([#!]\d+\) from (\S+:)?(?<SourceBranch>\S+) into `,
    azure: String.raw`^Merged PR \d+: Merge (?<SourceBranch>\S+) (in)?to `,
    'other-remote': "^Merge remote-tracking branch '(refs/remotes/)?[^/']+/(?<SourceBranch>[^']+)'",
  },
  // Under the setting our own rules decide the bump. These do once the settings are saved as a GitVersion.yml.
  'major-version-bump-message': String.raw`^\w+(\(.*\))?!: |\nBREAKING[ -]CHANGE: |\+semver:\s?(breaking|major)`,
  'minor-version-bump-message': String.raw`^feat(\(.*\))?: |\+semver:\s?(feature|minor)`,
  'patch-version-bump-message': String.raw`^(fix|perf|revert)(\(.*\))?: |\+semver:\s?(fix|patch)`,
};

/** What our `workflow` setting stands for: GitVersion's preset, with a branch named trunk and maintenance branches. */
export function namedSettings(name: WorkflowName, compat: Compat): Settings {
  if (compat === 5) {
    return {
      ...SHARED,
      ...(name === 'trunk' && { mode: 'Mainline' }),
      branches: { main: { regex: MAIN }, support: { regex: MAINTENANCE } },
    };
  }
  return {
    ...SHARED,
    workflow: PRESET_NAMES[name],
    // release/1.3 names a version, but hotfix/512 names an issue.
    'semantic-version-format': 'Loose',
    'version-in-branch-pattern': String.raw`(?<version>[vV]?\d+\.\d+(\.\d+)?).*`,
    branches: {
      main: { regex: MAIN },
      support: {
        ...SUPPORT,
        ...(name === 'trunk' && { mode: 'ContinuousDeployment' }),
        regex: MAINTENANCE,
        'source-branches': ['main'],
        'is-source-branch-for': ['feature', 'hotfix', 'pull-request', 'unknown'],
      },
    },
  };
}
