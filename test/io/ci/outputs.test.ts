import { describe, expect, it } from 'vitest';
import type { Delivery } from '../../../src/io/ci/delivery.js';
import { planOutput } from '../../../src/io/ci/outputs.js';
import { planBuildNumber, planBuildServer } from '../../../src/jobs/gitversion/build-server.js';
import { hasTool, run } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';

const ODD = "a$(x)'ü[1]|%\\\nEND";
const env = { GITHUB_OUTPUT: 'out', GITHUB_ENV: 'env', BITBUCKET_PIPELINES_VARIABLES_PATH: 'variables' };

/** The lines of each file, and of standard output. */
function textsBy(deliveries: Delivery[]) {
  const texts: Record<string, string[]> = {};
  for (const item of deliveries) {
    const place = 'path' in item ? item.path : 'stdout';
    if ('lines' in item) texts[place] = [...(texts[place] ?? []), ...item.lines];
  }
  return texts;
}

describe('an odd value stays one value', () => {
  it.each([
    ['github', 'out', [`SemVer<<ENDEND\n${ODD}\nENDEND`]],
    ['gitea', 'env', [`TAGWRIGHT_SEMVER<<ENDEND\n${ODD}\nENDEND`]],
    ['gitlab', 'stdout', ["TAGWRIGHT_SEMVER=a$$(x)'ü[1]|%\\\\nEND"]],
    ['bitbucket', 'variables', ["TAGWRIGHT_SEMVER=a$(x)'ü[1]|%\\\\nEND"]],
    ['jenkins', 'stdout', [String.raw`TAGWRIGHT_SEMVER=a$(x)'\u00fc[1]|%\\\u000aEND`]],
    ['powershell', 'stdout', ["$env:TAGWRIGHT_SEMVER = 'a$(x)''ü[1]|%\\\nEND'"]],
    [
      'teamcity',
      'stdout',
      ["##teamcity[setParameter name='env.TAGWRIGHT_SEMVER' value='a$(x)|'|0x00fc|[1|]||%\\|nEND']"],
    ],
    [
      'azure',
      'stdout',
      [
        "##vso[task.setvariable variable=TAGWRIGHT_SEMVER]a$(x)'ü[1]|%AZP25\\%0AEND",
        "##vso[task.setvariable variable=TAGWRIGHT_SEMVER;isOutput=true]a$(x)'ü[1]|%AZP25\\%0AEND",
      ],
    ],
  ] as const)('for %s', (output, place, lines) => {
    expect(textsBy(planOutput(output, { SemVer: ODD }, env))[place]).toEqual(lines);
  });

  it.skipIf(!hasTool('sh', ['-c', 'true']))('for a shell', () => {
    const { stdout = [] } = textsBy(planOutput('shell', { SemVer: ODD, Number: null }, env));
    const script = `${stdout.join('\n')}\nsh -c 'printf "%s/%s" "$TAGWRIGHT_SEMVER" "\${TAGWRIGHT_NUMBER-unset}"'`;
    expect(run(scratchFolder(), 'sh', ['-c', script]).stdout).toBe(`${ODD}/`);
  });
});

it.each(['github', 'bitbucket', 'appveyor'] as const)('says what is missing outside a job of %s', (output) => {
  expect(() => planOutput(output, { SemVer: '1.0.0' }, {})).toThrow(expect.objectContaining({ code: 'not-in-ci' }));
});

describe("GitVersion's build-server output", () => {
  const variables = { FullSemVer: '1.2.0-beta.1+0', Label: '' };
  const entries = ['GitVersion_FullSemVer=1.2.0-beta.1+0', 'GitVersion_Label='];

  it.each([
    ['github', { env: entries.slice(0, 1) }],
    ['gitlab', { 'gitversion.properties': entries, stdout: entries }],
    ['jenkins', { 'gitversion.properties': entries, stdout: entries }],
    [
      'bitbucket',
      {
        'gitversion.properties': ['export GITVERSION_FULLSEMVER=1.2.0-beta.1+0', "export GITVERSION_LABEL=''"],
        'gitversion.ps1': ["$GITVERSION_FULLSEMVER = '1.2.0-beta.1+0'", "$GITVERSION_LABEL = ''"],
      },
    ],
    ['azure', { stdout: expect.arrayContaining(['##vso[task.setvariable variable=GitVersion.Label;isOutput=true]']) }],
    [
      'teamcity',
      { stdout: expect.arrayContaining(["##teamcity[setParameter name='system.GitVersion.Label' value='']"]) },
    ],
  ] as const)('keeps its names and files on %s', (system, expected) => {
    expect(textsBy(planBuildServer(system, variables, env))).toEqual(expected);
  });

  it.each([
    ['teamcity', '', "##teamcity[buildNumber '1.2.0-beta.1+0']"],
    ['azure', '20250730.1', '##vso[build.updatebuildnumber]1.2.0-beta.1'],
    ['azure', 'app-$(GITVERSION_FullSemVer)-$(Other)', '##vso[build.updatebuildnumber]app-1.2.0-beta.1+0-$(Other)'],
  ] as const)('names a build of %s that was called "%s"', (system, name, line) => {
    expect(planBuildNumber(system, variables, { BUILD_BUILDNUMBER: name })).toEqual({ by: 'print', lines: [line] });
  });
});
