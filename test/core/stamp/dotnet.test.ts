import { describe, expect, it } from 'vitest';
import { planAssemblyInfo, planProjectFiles, planWixFile } from '../../../src/jobs/gitversion/dotnet-files.js';
import { applied, folderWith, stamp, stampPackages } from '../../support/stamping.js';
import { ODD, parts, project, VARIABLES } from './layouts.js';

describe('a .NET project', () => {
  it('has a pre-release split over its prefix and suffix, and the suffix emptied for the release', async () => {
    const { changed } = await stamp({ 'A.csproj': parts('1.2.3', '') }, { version: '1.3.0-rc.1' });
    expect(changed).toEqual({ 'A.csproj': parts('1.3.0', 'rc.1') });
    expect((await stamp(changed, { current: ['1.3.0-rc.1'] })).changed).toEqual({ 'A.csproj': parts('1.3.0', '') });
  });

  it('keeps a suffix that only some builds have, and a computed version', async () => {
    const rest = '<VersionSuffix Condition="$(CI)">ci</VersionSuffix><FileVersion>$(VersionPrefix).0</FileVersion>';
    const text = (version: string) => project(`<VersionPrefix>${version}</VersionPrefix>${rest}`);
    expect((await stamp({ 'A.fsproj': text('1.2.3') })).changed).toEqual({ 'A.fsproj': text('1.3.0') });
  });

  it('leads to its AssemblyInfo, and to the nearest Directory.Build.props only', async () => {
    const files = {
      'src/a/A.csproj': project(''),
      'src/a/Properties/AssemblyInfo.cs': '[assembly: AssemblyVersion("1.2.3.0")]',
      'src/Directory.Build.props': project('<Version>1.2.3</Version>'),
      'Directory.Build.props': project('<Version>1.2.3</Version>'),
    };
    const { changed } = await stampPackages(files, { 'src/a': '1.3.0' });
    expect(Object.keys(changed)).toEqual(['src/a/Properties/AssemblyInfo.cs', 'src/Directory.Build.props']);
  });
});

describe('/updateassemblyinfo', () => {
  async function update(files: Record<string, string>, options = {}, variables: object = VARIABLES) {
    const folder = folderWith(files);
    return applied(folder, await planAssemblyInfo(folder.dir, { ...variables }, options)).changed;
  }

  it('sets the attributes of every AssemblyInfo, adds those it lacks, and leaves comments', async () => {
    const start = 'using System.Reflection;\r\n// [assembly: AssemblyFileVersion("1.0")]\r\n';
    const before = `${start}[assembly: AssemblyVersion(Names.Version)] // ours\r\nclass A {}`;
    expect(await update({ 'a/AssemblyInfo.cs': before, 'a/Other.cs': before })).toEqual({
      'a/AssemblyInfo.cs': `${start}[assembly: AssemblyVersion("1.3.0.0")] // ours\r
[assembly: AssemblyFileVersion("1.3.0.7")]\r
[assembly: AssemblyInformationalVersion("1.3.0+abc")]\r
class A {}`,
    });
  });

  it.each([
    [
      'A.cs',
      'using System;\nclass A {}',
      'using System;\n[assembly: System.Reflection.AssemblyVersion("2.0")]\nclass A {}',
    ],
    ['A.vb', 'Imports System.Reflection\n', 'Imports System.Reflection\n<Assembly: AssemblyVersion("2.0")>\n'],
    [
      'A.fs',
      'module A\n  [<assembly: B("]")>]\n  do ()',
      'module A\n  [<assembly: B("]")>]\n  [<assembly: System.Reflection.AssemblyVersion("2.0")>]\n  do ()',
    ],
  ])('adds to %s where the language allows, and nothing for an empty variable', async (path, before, after) => {
    const variables = { AssemblySemVer: '2.0', AssemblySemFileVer: '' };
    expect(await update({ [path]: before }, { files: [path] }, variables)).toEqual({ [path]: after });
  });

  it.each([
    ['p/A.cs', '[assembly: AssemblyInformationalVersion("1.3.0+a\\"$(Version)<&\\u00fc;%41\\\\")]\n'],
    ['p/A.fs', '[<assembly: AssemblyInformationalVersion("1.3.0+a\\"$(Version)<&\\u00fc;%41\\\\")>]\ndo ()\n'],
    ['p/A.vb', '<Assembly: AssemblyInformationalVersion("1.3.0+a""$(Version)<&ü;%41\\")>\n'],
  ])('creates %s with /ensureassemblyinfo, keeps a value as text, and finds it again', async (path, ending) => {
    const options = { files: [path.replace('/', '\\')], ensure: true };
    const created = await update({}, options, ODD);
    expect(created[path]?.slice(-ending.length)).toBe(ending);
    expect(await update(created, options)).toEqual(await update({}, options));
  });

  it('refuses a file that is missing or in another language', async () => {
    await expect(update({}, { files: ['A.cs'] })).rejects.toMatchObject({ code: 'assembly-info-missing' });
    await expect(update({ 'A.h': '' }, { files: ['A.h'] })).rejects.toMatchObject({ code: 'assembly-info-language' });
  });
});

describe('/updateprojectfiles', () => {
  it('sets the properties and adds the rest in the layout of the file', async () => {
    const wrap = (...lines: string[]) => `\ufeff${project(`${lines.map((line) => `\r\n\t\t${line}`).join('')}\r\n\t`)}`;
    const folder = folderWith({ 'a/A.csproj': wrap('<Version>1.0</Version>', '<FileVersion />') });
    expect(applied(folder, await planProjectFiles(folder.dir, VARIABLES)).changed).toEqual({
      'a/A.csproj': wrap(
        '<Version>1.3.0-a.1</Version>',
        '<FileVersion >1.3.0.7</FileVersion>',
        '<AssemblyVersion>1.3.0.0</AssemblyVersion>',
        '<InformationalVersion>1.3.0+abc</InformationalVersion>',
      ),
    });
  });

  it.each([
    ['<Project><PropertyGroup><A/></PropertyGroup></Project>', 'not an SDK-style project'],
    [project('<GenerateAssemblyInfo>False</GenerateAssemblyInfo>'), 'GenerateAssemblyInfo'],
    ['<Project Sdk="Microsoft.NET.Sdk"/>', 'no PropertyGroup'],
  ])('passes over %s', async (text, why) => {
    const plan = await planProjectFiles(folderWith({ 'A.vbproj': text }).dir, VARIABLES);
    expect(plan).toEqual({ edits: [], passedOver: [{ path: 'A.vbproj', why: expect.stringContaining(why) }] });
  });
});

it('/updatewixversionfile defines every variable, as text', async () => {
  const folder = folderWith({});
  const { changed } = applied(folder, await planWixFile(folder.dir, { Major: 1, BranchName: '$(a)?>', Empty: null }));
  expect(changed['GitVersion_WixVersion.wxi']?.split('\n').slice(2, -2)).toEqual([
    '  <?define BranchName="$$(a)? >"?>',
    '  <?define Empty=""?>',
    '  <?define Major="1"?>',
  ]);
});
