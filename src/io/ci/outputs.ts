import { shellWord } from '../../core/text/shell.js';
import type { Variables } from '../../core/version/formats/template.js';
import { appveyorRequest, type Delivery, givenByCi } from './delivery.js';
import {
  azureVariable,
  githubEntry,
  gitlabEntry,
  plainEntry,
  powershellAssignment,
  propertiesEntry,
  teamcityParameter,
} from './lines.js';
import type { Environment } from './systems.js';

export const OUTPUT_NAMES = [
  'github',
  'gitea',
  'gitlab',
  'azure',
  'teamcity',
  'jenkins',
  'bitbucket',
  'appveyor',
  'shell',
  'powershell',
] as const;

export type OutputName = (typeof OUTPUT_NAMES)[number];

/** A self-managed GitLab refuses a dotenv report of more than 20 variables, so it gets these. */
const FOR_GITLAB = [
  ...['SemVer', 'FullSemVer', 'InformationalVersion', 'MajorMinorPatch', 'Major', 'Minor', 'Patch', 'PreReleaseTag'],
  ...['AssemblySemVer', 'EscapedBranchName', 'ShortSha', 'CommitsSinceVersionSource'],
  ...['Pep440', 'NuGet', 'Maven', 'Composer', 'Docker', 'Debian', 'Source', 'Calendar'],
];

type Entries = readonly (readonly [name: string, value: string])[];

/** What `describe --output` does. On every system, `SemVer` ends up in the environment as `TAGWRIGHT_SEMVER`. */
export function planOutput(output: OutputName, variables: Variables, env: Environment): Delivery[] {
  const chosen = textsOf(variables).filter(([name]) => output !== 'gitlab' || FOR_GITLAB.includes(name));
  const steps = planVariables(output, chosen, env);
  return steps.some(({ by }) => by === 'print')
    ? steps
    : [...steps, { by: 'print', lines: [String(variables.SemVer)] }];
}

/** Hands values to a CI system's later steps, each as `TAGWRIGHT_NAME`. */
export function planVariables(output: OutputName, entries: Entries, env: Environment): Delivery[] {
  const spell = <Line>(line: (name: string, value: string) => Line): Line[] =>
    entries.map(([name, value]) => line(`TAGWRIGHT_${name.toUpperCase()}`, value));
  const printed = (lines: readonly string[]): Delivery[] => [{ by: 'print', lines }];
  const appended = (file: string, lines: readonly string[]): Delivery => ({
    by: 'append',
    path: givenByCi(env, file),
    lines,
  });
  switch (output) {
    case 'github':
    case 'gitea': {
      const outputs = entries.map(([name, value]) => githubEntry(name, value));
      return [appended('GITHUB_OUTPUT', outputs), appended('GITHUB_ENV', spell(githubEntry))];
    }
    case 'gitlab':
      return printed(spell(gitlabEntry));
    case 'azure':
      return printed(spell(azureVariable).flat());
    case 'teamcity':
      return printed(spell((name, value) => teamcityParameter(`env.${name}`, value)));
    case 'jenkins':
      return printed(spell(propertiesEntry));
    case 'bitbucket':
      return [appended('BITBUCKET_PIPELINES_VARIABLES_PATH', spell(plainEntry))];
    case 'appveyor':
      return spell((name, value) => appveyorRequest(env, 'POST', 'build/variables', { name, value }));
    case 'shell':
      return printed(spell((name, value) => `export ${name}=${shellWord(value)}`));
    case 'powershell':
      return printed(spell((name, value) => powershellAssignment(`env:${name}`, value)));
  }
}

export function textsOf(variables: Variables): [name: string, value: string][] {
  return Object.entries(variables).map(([name, value]) => [name, String(value ?? '')]);
}
