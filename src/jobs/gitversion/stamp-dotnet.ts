import { wrongUsage } from '../../core/errors/usage.js';
import type { PassedOverFile, VersionFilesPlan } from '../../core/stamp/plan.js';
import type { Variables } from '../../core/version/formats/template.js';
import { replaceFiles } from '../../io/disk/real-path.js';
import { planAssemblyInfo, planProjectFiles, planWixFile } from './dotnet-files.js';

/** GitVersion's flags of the same names. `true` stands for every such file. */
export interface DotNetUpdates {
  readonly updateAssemblyInfo?: true | readonly string[];
  readonly ensureAssemblyInfo?: boolean;
  readonly updateProjectFiles?: true | readonly string[];
  readonly updateWixVersionFile?: boolean;
}

/** Writes the variables into the .NET files under `folder`, once every edit is known to work. */
export async function stampDotNetFiles(
  folder: string,
  variables: Variables,
  { updateAssemblyInfo, ensureAssemblyInfo: ensure, updateProjectFiles, updateWixVersionFile }: DotNetUpdates,
): Promise<PassedOverFile[]> {
  const plans: VersionFilesPlan[] = [];
  if (updateAssemblyInfo) {
    const files = named(updateAssemblyInfo);
    if (ensure && files.length !== 1) {
      throw wrongUsage(
        '--ensure-assembly-info needs the name of one file to create.',
        'For example: --update-assembly-info Properties/AssemblyInfo.cs --ensure-assembly-info',
      );
    }
    plans.push(await planAssemblyInfo(folder, variables, { files, ensure }));
  }
  if (updateProjectFiles) plans.push(await planProjectFiles(folder, variables, named(updateProjectFiles)));
  if (updateWixVersionFile) plans.push(await planWixFile(folder, variables));
  replaceFiles(
    folder,
    plans.flatMap(({ edits }) => edits),
  );
  return plans.flatMap(({ passedOver }) => passedOver);
}

function named(files: true | readonly string[]): readonly string[] {
  return files === true ? [] : files;
}
