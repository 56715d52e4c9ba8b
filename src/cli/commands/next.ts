import { existsSync } from 'node:fs';
import { passedOverWarnings } from '../../core/version/cautions.js';
import type { Decision } from '../../core/version/decision.js';
import { reportDecision } from '../../core/version/report.js';
import { print, printJson, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { fileOf } from '../../jobs/release/journal-file.js';
import { decideVersions } from '../../project/facts.js';
import { openProject } from '../../project/open.js';
import { defineCommand } from '../define.js';

export const command = defineCommand('next', {
  summary: 'Print the next release version, or nothing when none is due',
  examples: {
    'tagwright next': 'Print the version',
    'tagwright next --explain': 'See which commits decide it',
    'tagwright next --pre rc --json': 'The next release candidate, for a script',
  },
})
  .option('--explain', 'show the last release, the commits that decide, and the tags that do not count')
  .option('--json', 'print JSON')
  .option('--pre <channel>', 'print the next pre-release, such as "rc"')
  .option('--package <name>', 'print the version of one package of a monorepo')
  .option('--branch <name>', 'act as if this branch were checked out')
  .action(async ({ explain, json, ...choices }) => {
    const project = await openProject(process.cwd());
    if (existsSync(fileOf(project.repository, 'running')))
      (await import('../../jobs/release/interrupted.js')).interruptionWarnings(project.repository).forEach(warn);
    const all = await withProgress('Reading the history', () => decideVersions(project, choices));
    const decisions = all.filter(({ package: { name } }) => (choices.package ?? name) === name);
    if (json || !explain) passedOverWarnings(decisions).forEach(warn);
    // The shape follows the configuration, so that it stays as a monorepo grows from one package.
    const only = decisions.find(({ package: { name } }) => name === choices.package);
    if (json) {
      const byName = decisions.map((decision) => [decision.package.name, reportDecision(decision)]);
      printJson(only ? reportDecision(only) : { packages: Object.fromEntries(byName) });
    } else if (explain) {
      const { explainDecision } = await import('../../core/version/explain.js');
      print(decisions.map(explainDecision).join('\n\n'));
    } else {
      printVersions(decisions, only === undefined);
    }
  });

function printVersions(decisions: readonly Decision[], withNames: boolean): void {
  for (const { package: item, next } of decisions)
    if (next) print(withNames ? `${item.name} ${next.version}` : next.version);
}
