import { readdirSync, readFileSync } from 'node:fs';
import type { Entries } from './archive.js';
import { type NuGetPackage, xml } from './nuget.js';
import { programName } from './platforms.js';
import type { Executable } from './product.js';

const TARGETS = 'packaging/msbuild';

/**
 * The tool is a package for each platform, and one that names them, from which the SDK picks. Since release 10 it
 * starts a native program directly, with no .NET in between.
 */
export function toolPackages(executables: readonly Executable[]): NuGetPackage[] {
  const forPlatforms = executables.map(({ platform, bytes }) => {
    const [folder, program] = [`tools/any/${platform.rid}`, programName(platform)];
    return {
      id: `tagwright.${platform.rid}`,
      metadata: packageType('DotnetToolRidPackage'),
      files: {
        [`${folder}/DotnetToolSettings.xml`]: toolSettings(`EntryPoint="${program}" Runner="executable"`),
        [`${folder}/${program}`]: bytes,
      },
    };
  });
  const rows = executables.map(
    ({ platform: { rid } }) => `<RuntimeIdentifierPackage RuntimeIdentifier="${rid}" Id="tagwright.${rid}" />`,
  );
  const settings = toolSettings('', `<RuntimeIdentifierPackages>${rows.join('')}</RuntimeIdentifierPackages>`);
  const files = { 'tools/any/any/DotnetToolSettings.xml': settings };
  return [{ id: 'tagwright', metadata: packageType('DotnetTool'), files }, ...forPlatforms];
}

/**
 * A project file is shared between systems, so the package brings the executable of each. Together they are more than
 * nuget.org takes in one package, so each is a dependency, which says in an item where it is.
 */
export function msBuildPackages(executables: readonly Executable[], version: string): NuGetPackage[] {
  const metadata = '<developmentDependency>true</developmentDependency>';
  const forPlatforms = executables.map(({ platform, bytes }) => {
    const [id, program] = [`Tagwright.MsBuild.${platform.rid}`, `tools/${programName(platform)}`];
    const path = `<_TagwrightBuild Include="${platform.rid}" Path="$(MSBuildThisFileDirectory)../${program}" />`;
    return { id, metadata, files: { ...imported(id, `<ItemGroup>${path}</ItemGroup>`), [program]: bytes } };
  });
  const dependencies = forPlatforms.map(({ id }) => `<dependency id="${id}" version="[${version}]" include="all" />`);
  const files = {
    ...imported('Tagwright.MsBuild', '<Import Project="../tools/Versions.targets" />'),
    ...Object.fromEntries(
      readdirSync(TARGETS).map((name) => [`tools/${name}`, readFileSync(`${TARGETS}/${name}`, 'utf8')]),
    ),
  };
  const main = {
    id: 'Tagwright.MsBuild',
    metadata: `${metadata}<dependencies>${dependencies.join('')}</dependencies>`,
  };
  return [{ ...main, files }, ...forPlatforms];
}

/** The files that NuGet imports into a project, whether that has one target framework or several. */
function imported(id: string, elements: string): Entries {
  const text = xml(`<Project>${elements}</Project>`);
  return { [`build/${id}.targets`]: text, [`buildMultiTargeting/${id}.targets`]: text };
}

function packageType(name: string): string {
  return `<packageTypes><packageType name="${name}" /></packageTypes>`;
}

function toolSettings(start: string, platforms = ''): string {
  const commands = `<Commands><Command Name="tagwright" ${start} /></Commands>`;
  return xml(`<DotNetCliTool Version="2">${commands}${platforms}</DotNetCliTool>`);
}
