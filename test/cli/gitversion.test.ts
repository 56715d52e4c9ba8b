import { describe, expect, it } from 'vitest';
import { command } from '../../src/cli/commands/gitversion.js';
import { respell } from '../../src/cli/gitversion-spelling.js';
import { call } from '../support/call.js';
import { ciAgent } from '../support/ci-agent.js';
import { tagwrightAsync } from '../support/cli.js';
import { releasedRepository, scratchFolder } from '../support/repository.js';

function onDevelop(files = {}) {
  const repository = releasedRepository('v1.4.2', files);
  repository.branch('develop');
  repository.commit('Add search');
  return repository;
}

it.each([
  ['/showvariable SemVer', '--show-variable SemVer'],
  ['-ShowVariable SemVer --showconfig', '--show-variable SemVer --show-config'],
  ['/v:SemVer --output=json', '--show-variable SemVer --output json'],
  ['/srv/app /b main /c 3f9a', '/srv/app --branch main --commit 3f9a'],
  ['/targetpath /config /l /output', '--target-path /config --log-file /output'],
  ['/updateassemblyinfo true /ensureassemblyinfo False', '--update-assembly-info'],
  ['/updateprojectfiles a.csproj b.csproj /nofetch', '--update-project-files a.csproj b.csproj --no-fetch'],
  ['/?', '--help'],
  ['-- /b', '-- /b'],
])('reads %s', (given, respelt) => expect(respell(given.split(' '), command.options).join(' ')).toBe(respelt));

it("prints JSON by GitVersion's defaults, for a folder, whatever flags without a meaning come along", async () => {
  const idle = ['/nocache', '/nofetch', '/nonormalize', '/verbosity', 'Quiet', '/l', 'console', '/diag'];
  const { stdout, stderr } = await call(scratchFolder(), ['gitversion', onDevelop().dir, ...idle]);
  expect(JSON.parse(stdout)).toMatchObject({ FullSemVer: '1.5.0-alpha.1', Major: 1, BuildMetaData: null });
  expect(stderr).toBe('');
});

it('prints one variable, a template or dotenv', async () => {
  const repository = onDevelop();
  expect((await call(repository.dir, ['gitversion', '/showvariable', 'semver'])).stdout).toBe('1.5.0-alpha.1\n');
  expect((await call(repository.dir, ['gitversion', '/format', '{Major}.{Minor:00}'])).stdout).toBe('1.05\n');
  expect((await call(repository.dir, ['gitversion', '/output', 'dotenv'])).stdout).toContain(
    "\nGitVersion_BuildMetaData=''\n",
  );
});

it('writes the JSON to a file, alone or as well', async () => {
  const repository = onDevelop();
  expect((await call(repository.dir, ['gitversion', '/output', 'File'])).stdout).toBe('');
  expect(JSON.parse(repository.read('GitVersion.json')).SemVer).toBe('1.5.0-alpha.1');
  const both = await call(repository.dir, [
    'gitversion',
    '/output',
    'file',
    '/output',
    'json',
    '/outputfile',
    'out/v.json',
  ]);
  expect(repository.read('out/v.json')).toBe(both.stdout);
});

it('takes a configuration file and overrides, and shows the result', async () => {
  const repository = onDevelop({ 'build/version.yml': 'next-version: 3.0\n' });
  const printed = async (...args: string[]) =>
    (await call(repository.dir, ['gitversion', '/config', 'build/version.yml', ...args])).stdout;
  expect(await printed('/v', 'MajorMinorPatch')).toBe('3.0.0\n');
  expect(await printed('/overrideconfig', 'next-version=4.0.0', '/v', 'MajorMinorPatch')).toBe('4.0.0\n');
  expect(await printed('/overrideconfig', 'tag-prefix=app-', '/showconfig')).toMatch(/^tag-prefix: app-$/m);
  expect(await printed('--compat', '5', '/v', 'NuGetVersion')).toBe('3.0.0-alpha0001\n');
});

it('answers for another branch or commit', async () => {
  const repository = onDevelop();
  repository.commit('Add filters');
  expect((await call(repository.dir, ['gitversion', '/b', 'main', '/v', 'SemVer'])).stdout).toBe('1.4.2\n');
  expect((await call(repository.dir, ['gitversion', '/c', 'HEAD~', '/v', 'SemVer'])).stdout).toBe('1.5.0-alpha.1\n');
  repository.git('switch', '--quiet', '--detach', 'HEAD~');
  const inCi = await call(repository.dir, ['gitversion', '/b', 'develop', '/v', 'SemVer'], {
    env: { TEAMCITY_VERSION: '1' },
  });
  expect(inCi.stdout).toBe('1.5.0-alpha.1\n');
});

it('refuses a shallow clone unless it is allowed', async () => {
  const clone = onDevelop().clone('--depth=1');
  expect(await call(clone.dir, ['gitversion'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('shallow-history'),
  });
  expect(JSON.parse((await call(clone.dir, ['gitversion', '/allowshallow'])).stdout).BranchName).toBe('develop');
});

it.each([
  ['/url https://example.com/app.git /u name /p secret', 'Clone it first'],
  ['/showvarible SemVer', 'Did you mean /showvariable?'],
  ['/output jsn', 'Did you mean "json"?'],
  ['/showvariable SemVer /format {Major}', 'cannot be used with'],
  ['/updateassemblyinfo /updateprojectfiles', 'cannot be used with'],
  ['/updateassemblyinfo /ensureassemblyinfo', 'the name of one file'],
])('refuses %s', async (line, cause) => {
  const result = await call(onDevelop().dir, ['gitversion', ...line.split(' ')]);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

it('updates .NET files under the folder', async () => {
  const project =
    '<Project Sdk="Microsoft.NET.Sdk">\n  <PropertyGroup>\n    <Version>0.0.0</Version>\n  </PropertyGroup>\n</Project>\n';
  const repository = onDevelop({ 'app/App.csproj': project, 'other/Other.csproj': project });
  await call(repository.dir, ['gitversion', 'app', '/updateprojectfiles', '/updatewixversionfile']);
  await call(repository.dir, ['gitversion', 'app', '/updateassemblyinfo', 'New/Info.cs', '/ensureassemblyinfo']);
  expect(repository.read('app/App.csproj')).toContain('<Version>1.5.0-alpha.1</Version>');
  expect(repository.read('other/Other.csproj')).toBe(project);
  expect(repository.read('app/GitVersion_WixVersion.wxi')).toContain('<?define SemVer="1.5.0-alpha.1"?>');
  expect(repository.read('app/New/Info.cs')).toContain('AssemblyVersion("1.5.0.0")');
});

it('warns where there is no .NET file to update', async () => {
  const { status, stderr } = await call(onDevelop().dir, ['gitversion', '/updateassemblyinfo']);
  expect([status, stderr]).toEqual([0, expect.stringContaining('No file matches **/AssemblyInfo')]);
});

describe('/output buildserver', () => {
  const args = ['gitversion', '/output', 'buildserver'];

  it('names the build, unless the configuration says not to', async () => {
    const repository = onDevelop();
    const env = { TEAMCITY_VERSION: '2025.1' };
    expect((await call(repository.dir, args, { env })).stdout).toContain("##teamcity[buildNumber '1.5.0-alpha.1']");
    repository.write('GitVersion.yml', 'update-build-number: false\n');
    expect((await call(repository.dir, args, { env })).stdout).toMatch(/^(##teamcity\[setParameter .*\n)+$/);
  });

  it("talks to AppVeyor's agent", async () => {
    const { url, requests } = await ciAgent(204);
    await tagwrightAsync(onDevelop().dir, args, {
      env: { APPVEYOR: 'True', APPVEYOR_API_URL: url, APPVEYOR_BUILD_NUMBER: '8' },
    });
    expect(requests[0]).toBe('PUT /api/build {"version":"1.5.0-alpha.1.build.8"}');
    expect(requests).toContain('POST /api/build/variables {"name":"GitVersion_Major","value":"1"}');
  });

  it('succeeds outside CI, and says that it did nothing', async () => {
    expect(await call(onDevelop().dir, args)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('No CI system'),
    });
  });
});
