import { Option } from '@commander-js/extra-typings';
import { wrongUsage } from '../../core/errors/usage.js';
import { print, tell, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { openLintFolder } from '../../jobs/lint/folder.js';
import { FORMATS, formatReport } from '../../jobs/lint/report/format.js';
import type { Reported } from '../../jobs/lint/report/place.js';
import { lintFile, lintRange, lintStdin } from '../../jobs/lint/run.js';
import { defineCommand } from '../define.js';

const RANGE = ['from', 'to', 'last', 'fromLastTag'];

export const command = defineCommand('lint', {
  summary: 'Check one message, or the commits of a range',
  examples: {
    'echo "$PR_TITLE" | tagwright lint': "Check a pull request's title",
    'tagwright lint --from origin/main': 'Check the commits of this branch',
    'tagwright lint --edit message.txt --fix': 'Correct obvious typos',
  },
})
  .addOption(new Option('-e, --edit [file]', "check a message file, by default Git's COMMIT_EDITMSG").conflicts(RANGE))
  .addOption(new Option('-E, --env <name>', 'check the file that this variable names').conflicts([...RANGE, 'edit']))
  .option('-f, --from <revision>', 'check the commits after this one')
  .option('-t, --to <revision>', 'check the commits up to this one, by default HEAD')
  .addOption(new Option('-l, --last', 'check the last commit').conflicts(['from', 'to', 'fromLastTag']))
  .option('--from-last-tag', 'check the commits since the nearest tag')
  .addOption(
    new Option('--fix', 'correct obvious typos in the file, or print the corrected message from stdin').conflicts(
      RANGE,
    ),
  )
  .addOption(new Option('-o, --format <format>', 'the form of the report').choices(FORMATS).default(FORMATS[0]))
  .option('-g, --config <file>', 'use this commitlint configuration')
  .option('-d, --cwd <folder>', 'run in this folder')
  .option('-s, --strict', 'exit with 2 for warnings and 3 for errors')
  .option('-q, --quiet', 'print no report')
  .option('-V, --verbose', 'also list the messages that pass')
  .action(async ({ edit, env, fix = false, format, config, cwd, strict, quiet, verbose, ...range }) => {
    const file = env === undefined ? edit : fileInVariable(env);
    const folder = await openLintFolder({ cwd, file: config });
    const isRange = Object.keys(range).length > 0;
    let verdicts: Reported[];
    let output = print;
    if (isRange) {
      for (const warning of folder.warnings?.() ?? []) if (!quiet) warn(warning);
      verdicts = await withProgress('Checking the commits', () => lintRange(folder, range));
    } else {
      const isPiped = file === undefined;
      const path = typeof file === 'string' && file !== '' ? file : undefined;
      const outcome = await (isPiped ? lintStdin(folder, fix) : lintFile(folder, path, fix));
      verdicts = [outcome.verdict];
      if (outcome.fixed.length > 0 && !quiet)
        tell((await import('../../jobs/lint/report/text.js')).explainFixes(outcome));
      // The corrected message is the result then. A JSON report holds it already.
      if (isPiped && fix && format !== 'json') {
        print(outcome.verdict.text);
        output = tell;
      }
    }
    const { helpUrl } = folder.rules.commitlint;
    const report = quiet ? '' : await formatReport(verdicts, { format, isRange, verbose, helpUrl });
    if (report) output(report);
    process.exitCode = statusOf(verdicts, strict);
  });

function fileInVariable(name: string): string {
  const file = process.env[name];
  if (!file)
    throw wrongUsage(`The variable ${name} is not set.`, 'Give --env a variable that holds the path of a file.');
  return file;
}

function statusOf(verdicts: readonly Reported[], strict = false): number {
  if (verdicts.some(({ valid }) => !valid)) return strict ? 3 : 1;
  return strict && verdicts.some(({ problems }) => problems.length > 0) ? 2 : 0;
}
