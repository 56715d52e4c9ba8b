import { Option } from '@commander-js/extra-typings';
import { wrongUsage } from '../../core/errors/usage.js';
import { printable, printableJson } from '../../core/text/printable.js';
import { formatBuild } from '../../core/version/formats/named.js';
import { variableText } from '../../core/version/formats/template.js';
import { type Delivery, deliver } from '../../io/ci/delivery.js';
import { OUTPUT_NAMES, type OutputName, planOutput } from '../../io/ci/outputs.js';
import { tell, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { describeHead } from '../../jobs/describe/describe.js';
import type { Description } from '../../jobs/describe/description.js';
import { configWarnings } from '../../project/config-warnings.js';
import { openProject, type Project } from '../../project/open.js';
import { compatOption } from '../compat-option.js';
import { defineCommand } from '../define.js';
import { tellPassedOver } from '../passed-over.js';

const FORMATS = 'semver, pep440, nuget, maven, composer, docker, debian, source, calendar';

export const command = defineCommand('describe', {
  summary: 'Print a build version for the current commit, tagged or not',
  examples: {
    'tagwright describe': 'Print a version such as 1.5.0-main.3',
    'tagwright describe --format pep440': 'The same for Python: 1.5.0.dev3',
    'tagwright describe --format "{Major}.{Minor}.{env:BUILD_NUMBER ?? 0}"': 'Fill in a template',
    'tagwright describe --output github --write': 'Pass the variables to later steps, and update the version files',
  },
})
  .addOption(
    new Option('--json', 'print every variable as JSON').conflicts(['variable', 'format', 'output', 'explain']),
  )
  .addOption(new Option('--variable <name>', 'print one variable').conflicts(['format', 'output', 'explain']))
  .addOption(new Option('--format <format>', `print as ${FORMATS}, or by a template`).conflicts(['output', 'explain']))
  .addOption(
    new Option('--output <system>', 'pass the variables to a CI system or a shell')
      .choices(OUTPUT_NAMES)
      .conflicts('explain'),
  )
  .option('--explain', 'show where the version comes from')
  .option('--write', 'write the version into the version files, without committing')
  .option('--package <name>', 'describe one package of a monorepo')
  .option('--branch <name>', 'act as if this branch were checked out')
  .addOption(compatOption)
  .action(async ({ write, compat, ...flags }) => {
    const opened = await openProject(process.cwd());
    const project = { ...opened, config: { ...opened.config, compat: compat ?? opened.config.compat } };
    const warnings = configWarnings(project);
    const collect = (warning: string): void => void warnings.push(warning);
    const all = await withProgress('Reading the history', () =>
      describeHead(project, { ...flags, warn: collect }),
    ).finally(() => {
      for (const warning of warnings) warn(warning);
    });
    // The answer comes before any file changes: a template may be at fault, and writing adds uncommitted changes.
    const answer = planAnswer(all, flags);
    if (write) await writeFiles(project, all);
    await deliver(answer);
  });

interface Flags {
  readonly json?: boolean;
  readonly variable?: string;
  readonly format?: string;
  readonly output?: OutputName;
  readonly explain?: boolean;
  readonly package?: string;
}

function planAnswer(all: readonly Description[], flags: Flags): Delivery[] {
  // The shape follows the configuration, so that it stays as a monorepo grows from one package.
  const only = all.find(({ package: { name } }) => name === flags.package);
  if (flags.output) {
    if (!only) throw wrongUsage('--output does not say which package it is for.', 'Add --package NAME.');
    return planOutput(flags.output, only.variables(), process.env);
  }
  if (flags.json) {
    const data = only?.variables() ?? {
      packages: Object.fromEntries(all.map((item) => [item.package.name, item.variables()])),
    };
    return [{ by: 'print', lines: [printableJson(data)] }];
  }
  return [{ by: 'print', lines: all.map((item) => `${only ? '' : `${item.package.name} `}${textOf(item, flags)}`) }];
}

function textOf(item: Description, { explain, variable, format }: Flags): string {
  if (explain) return item.explain();
  if (variable !== undefined) return variableText(item.variables(), variable, '--variable');
  return format === undefined ? item.version : formatBuild(format, item, item.variables, process.env);
}

async function writeFiles(project: Project, descriptions: readonly Description[]): Promise<void> {
  const { stampBuild } = await import('../../jobs/describe/stamp-build.js');
  const { edits, passedOver, withoutFiles } = await stampBuild(project, descriptions);
  for (const { path } of edits) tell(printable(`Wrote ${path}`));
  tellPassedOver(passedOver);
  if (withoutFiles.length > 0) {
    const folders = withoutFiles.map(({ folder }) => folder || "the repository's root").join(', ');
    warn(`No file with a version was found in ${folders}. Subfolders are not searched: name the files in "files".`);
  }
  if (edits.length + passedOver.length + withoutFiles.length === 0) tell('No version file needed a change.');
}
