import { shellWord } from '../../core/text/shell.js';
import { findVariable, type Variables } from '../../core/version/formats/template.js';
import { appveyorRequest, type Delivery, givenByCi } from '../../io/ci/delivery.js';
import {
  azureCommand,
  azureVariable,
  githubEntry,
  gitlabEntry,
  powershellAssignment,
  propertiesEntry,
  teamcityBuildNumber,
  teamcityParameter,
} from '../../io/ci/lines.js';
import { textsOf } from '../../io/ci/outputs.js';
import type { CiName, Environment } from '../../io/ci/systems.js';

const PROPERTIES = 'gitversion.properties';

/** GitVersion's `buildserver` output: its names and its files, so that the later steps of a pipeline need no change. */
export function planBuildServer(system: CiName, variables: Variables, env: Environment): Delivery[] {
  const all = textsOf(variables);
  const spell = <Line>(prefix: string, line: (name: string, value: string) => Line, entries = all): Line[] =>
    entries.map(([name, value]) => line(`${prefix}${name}`, value));
  switch (system) {
    case 'github': {
      const filled = all.filter(([, value]) => value);
      return [{ by: 'append', path: givenByCi(env, 'GITHUB_ENV'), lines: spell('GitVersion_', githubEntry, filled) }];
    }
    case 'gitlab':
    case 'jenkins': {
      const lines = spell('GitVersion_', system === 'gitlab' ? gitlabEntry : propertiesEntry);
      return [
        { by: 'write', path: PROPERTIES, lines },
        { by: 'print', lines },
      ];
    }
    case 'azure':
      return [{ by: 'print', lines: spell('GitVersion.', azureVariable).flat() }];
    case 'teamcity':
      return ['GitVersion.', 'system.GitVersion.'].map((prefix) => ({
        by: 'print',
        lines: spell(prefix, teamcityParameter),
      }));
    case 'bitbucket': {
      const exported = spell('GITVERSION_', (name, value) => `export ${name.toUpperCase()}=${shellWord(value)}`);
      const assigned = spell('GITVERSION_', (name, value) => powershellAssignment(name.toUpperCase(), value));
      return [
        { by: 'write', path: PROPERTIES, lines: exported },
        { by: 'write', path: 'gitversion.ps1', lines: assigned },
      ];
    }
    case 'appveyor':
      return spell('GitVersion_', (name, value) => appveyorRequest(env, 'POST', 'build/variables', { name, value }));
  }
}

/** Names the build after the version. A system that has no way to do so gets it in its log. */
export function planBuildNumber(system: CiName, variables: Variables, env: Environment): Delivery {
  const version = String(variables.FullSemVer);
  switch (system) {
    case 'azure':
      return { by: 'print', lines: [azureCommand('build.updatebuildnumber', azureBuildNumber(variables, env))] };
    case 'teamcity':
      return { by: 'print', lines: [teamcityBuildNumber(version)] };
    case 'appveyor':
      // AppVeyor refuses a version that an earlier build had.
      return appveyorRequest(env, 'PUT', 'build', { version: `${version}.build.${env.APPVEYOR_BUILD_NUMBER ?? 0}` });
    default:
      return { by: 'print', lines: [version] };
  }
}

/** A pipeline's `name` may hold `$(GitVersion.SemVer)`, which Azure cannot fill in before the build. */
function azureBuildNumber(variables: Variables, { BUILD_BUILDNUMBER: name = '' }: Environment): string {
  const filled = name.replace(/\$\(GitVersion[._](\w+)\)/gi, (macro, variable: string) => {
    const key = findVariable(variables, variable);
    return key ? String(variables[key] ?? '') : macro;
  });
  return filled === name ? String(variables.FullSemVer).replace(/\+0$/, '') : filled;
}

/** GitVersion's `dotenv` output, which a shell can read too. */
export function dotenvLines(variables: Variables): string[] {
  return textsOf(variables).map(([name, value]) => `GitVersion_${name}='${value.replaceAll("'", "'\\''")}'`);
}
