import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { EXECUTABLE, hasTool, run } from '../support/cli.js';
import { succeed } from '../support/package.js';
import { createRepository } from '../support/repository.js';
import { hasPackages, machineWithoutNode, NUGET_CONFIG } from './machine.js';

const project = (body: string) => `<Project Sdk="Microsoft.NET.Sdk">${body}</Project>`;

const SOLUTION = {
  'nuget.config': NUGET_CONFIG,
  '.gitignore': 'bin\nobj\nout\n',
  'GitVersion.yml': 'workflow: GitHubFlow/v1\n',
  'Directory.Build.props': `<Project>
    <PropertyGroup><UseAppHost>false</UseAppHost><RunAnalyzers>false</RunAnalyzers></PropertyGroup>
    <PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>
    <ItemGroup><PackageReference Include="Tagwright.MsBuild" Version="${version}" PrivateAssets="all" /></ItemGroup>
  </Project>`,
  'Shop.slnx': '<Solution><Project Path="App/App.csproj" /><Project Path="Stock/Stock.vbproj" /></Solution>',
  'Stock/Stock.vbproj': project('<PropertyGroup><TargetFrameworks>net10.0</TargetFrameworks></PropertyGroup>'),
  'Stock/Stock.vb': 'Public Module About\nPublic Const Branch = GitVersionInformation.BranchName\nEnd Module\n',
  'App/App.csproj': project(`
    <PropertyGroup><TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType></PropertyGroup>
    <ItemGroup><ProjectReference Include="../Stock/Stock.vbproj" /></ItemGroup>
    <Target Name="Show" AfterTargets="Build"><Message Importance="high" Text="built $(GitVersion_SemVer)." /></Target>`),
  'App/Program.cs': `using System.Reflection;
    var app = Assembly.GetEntryAssembly();
    System.Console.WriteLine(string.Join("\\n", app.GetName().Version,
      app.GetCustomAttribute<AssemblyFileVersionAttribute>().Version,
      app.GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion,
      GitVersionInformation.FullSemVer, GitVersionInformation.BranchName, Stock.About.Branch));`,
};

const needed = { skip: !hasPackages || !hasTool('dotnet'), timeout: 900_000 };

test('a solution is built and packed with versions that are computed once, and never stale', needed, () => {
  const { home } = machineWithoutNode();
  const repo = createRepository();
  repo.commit('first steps', SOLUTION);
  repo.tag('v1.4.2');
  const branch = 'feature/it\'s;"ü"$(Version)@(Compile)';
  repo.git('switch', '--quiet', '--create', branch);
  repo.commit('search');
  const expected = JSON.parse(succeed(repo.dir, [EXECUTABLE, 'gitversion']));
  const dotnet = (...args: string[]) => run(repo.dir, 'dotnet', [...args, '--disable-build-servers', '--tl:off']);

  const log = join(home, 'log');
  const packed = dotnet('pack', '--output', 'out', '-maxCpuCount:2', `-fileLoggerParameters:LogFile=${log}`);
  expect(packed.status, packed.stdout).toBe(0);
  expect(packed.stdout).toContain(`built ${expected.SemVer}.`);
  expect(readFileSync(log, 'utf8').match(/tagwright" gitversion/g)).toHaveLength(1);
  expect(readdirSync(repo.path('out'))).toEqual(['App', 'Stock'].map((name) => `${name}.${expected.SemVer}.nupkg`));
  const [manifest = ''] = readdirSync(repo.path('App/obj/Release')).filter((name) => name.endsWith('.nuspec'));
  expect(repo.read(`App/obj/Release/${manifest}`).match(/<dependency id="\S+ version="\S+"/g)).toEqual([
    `<dependency id="Stock" version="${expected.SemVer}"`,
  ]);
  const printed = () => succeed(repo.dir, ['dotnet', 'App/bin/Release/net10.0/App.dll']).trim().split('\n');
  const { AssemblySemVer, AssemblySemFileVer, InformationalVersion, FullSemVer } = expected;
  expect(printed()).toEqual([AssemblySemVer, AssemblySemFileVer, InformationalVersion, FullSemVer, branch, branch]);

  repo.git('switch', '--quiet', 'main');
  repo.tag('v2.0.0');
  expect(dotnet('build', '--no-restore', '--configuration', 'Release').stdout).toContain('built 2.0.0.');
  expect(printed()[0]).toBe('2.0.0.0');

  repo.write('GitVersion.yml', 'workflow: [\n');
  expect(dotnet('build', '--no-restore', 'Stock')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/error : tagwright gave no version: .*GitVersion\.yml/),
  });
});
