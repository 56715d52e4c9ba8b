import { resolve } from 'node:path';
import { Option } from '@commander-js/extra-typings';
import { version } from '../../../package.json';
import { cloneFirst } from '../../core/errors/describe.js';
import { wrongUsage } from '../../core/errors/usage.js';
import { suggest } from '../../core/text/nearest.js';
import { renderTemplate, type Variables, variableText } from '../../core/version/formats/template.js';
import { print, printJson, warn } from '../../io/terminal/output.js';
import { gitVersionVariables } from '../../jobs/gitversion/gitversion.js';
import { publishVariables } from '../../jobs/gitversion/outputs.js';
import { openProject } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { compatOption } from '../compat-option.js';
import { defineCommand } from '../define.js';
import { respell } from '../gitversion-spelling.js';
import { tellPassedOver } from '../passed-over.js';

const OUTPUTS = ['json', 'file', 'dotenv', 'buildserver'];

/** There is no cache, log, fetch or clone for these to steer. */
const WITHOUT_EFFECT = [
  ...['--no-cache', '--no-fetch', '--no-normalize', '--diag', '--verbosity <level>', '-l, --log-file <file>'],
  ...['-u, --username <name>', '-p, --password <password>', '--dynamic-repo-location <folder>'],
];

export const command = defineCommand('gitversion', {
  summary: "Print a build version with GitVersion's flags, defaults and JSON",
  examples: {
    'tagwright gitversion': 'Print every variable as JSON',
    'tagwright gitversion /showvariable SemVer': "One variable. GitVersion's spelling works for every flag",
    'tagwright gitversion --output buildserver': 'Hand the variables to the CI system',
  },
})
  .argument('[path]', 'a folder in the repository')
  .option('--target-path <path>', 'the same as the argument')
  .option('--output <kinds...>', 'json (the default), file, dotenv or buildserver')
  .option('--output-file <file>', 'where "--output file" writes', 'GitVersion.json')
  .addOption(new Option('-v, --show-variable <name>', 'print one variable').conflicts('format'))
  .option('--format <template>', 'print a template, such as "{Major}.{Minor}"')
  .option('--config <file>', 'the configuration file, in place of the GitVersion.yml that is found')
  .option('--show-config', 'print the configuration in force, as YAML')
  .option('--override-config <pairs...>', 'set a key of the configuration: key=value')
  .option('--update-assembly-info [files...]', 'write the version into these AssemblyInfo files, or into all')
  .option('--ensure-assembly-info', 'create the AssemblyInfo file that is named, if it is missing')
  .addOption(
    new Option(
      '--update-project-files [files...]',
      'write the version into these .NET project files, or into all',
    ).conflicts('updateAssemblyInfo'),
  )
  .option('--update-wix-version-file', 'write the variables to GitVersion_WixVersion.wxi')
  .option('--allow-shallow', 'answer in a shallow clone, from the history that is there')
  .option('-b, --branch <name>', 'answer for this branch')
  .option('-c, --commit <revision>', 'answer for this commit')
  .addOption(compatOption)
  .addOption(new Option('--url <url>').hideHelp())
  .addOption(new Option('--version').hideHelp())
  .action(async (path, flags) => {
    if (flags.version) return print(version);
    if (flags.url !== undefined) throw cloneFirst();
    const outputs = checkOutputs(flags.output);
    const folder = resolve(flags.targetPath ?? path ?? '.');
    const project = await openProject(folder);
    const { config: file, overrideConfig: overrides, compat } = flags;
    const workflow = await loadWorkflow(project, { folder, file, overrides, compat, useDefaults: true });
    for (const warning of workflow.warnings) warn(warning);
    if (flags.showConfig) return print(await workflow.toYaml());

    const { variables, warnings } = await gitVersionVariables(project, workflow, flags);
    for (const warning of warnings) warn(warning);
    // Before any file changes, as a template may be at fault.
    const chosen = chosenText(variables, flags);
    if (flags.updateAssemblyInfo || flags.updateProjectFiles || flags.updateWixVersionFile) {
      const { stampDotNetFiles } = await import('../../jobs/gitversion/stamp-dotnet.js');
      tellPassedOver(await stampDotNetFiles(folder, variables, flags));
    }
    if (outputs.some((output) => output !== 'json')) {
      const numbersBuild = workflow.settings['update-build-number'] !== false;
      await publishVariables(variables, { outputs, file: flags.outputFile, numbersBuild });
    }
    if (chosen !== undefined) print(chosen);
    else if (outputs.includes('json')) printJson(variables);
  });

for (const flags of WITHOUT_EFFECT) command.addOption(new Option(flags).hideHelp());

const parseOptions = command.parseOptions.bind(command);
command.parseOptions = (words) => parseOptions(respell(words, command.options));

function checkOutputs(given: readonly string[] = ['json']): string[] {
  const outputs = given.map((output) => output.toLowerCase());
  const unknown = outputs.find((output) => !OUTPUTS.includes(output));
  if (unknown !== undefined) throw wrongUsage(`--output cannot be "${unknown}".`, suggest(unknown, OUTPUTS));
  return outputs;
}

function chosenText(variables: Variables, flags: { showVariable?: string; format?: string }): string | undefined {
  if (flags.showVariable !== undefined) return variableText(variables, flags.showVariable, '--show-variable');
  if (flags.format === undefined) return undefined;
  return renderTemplate(flags.format, { variables, env: process.env, origin: '--format' });
}
