import { Option } from '@commander-js/extra-typings';
import { noWorkTree } from '../../core/errors/repository.js';
import { wrongUsage } from '../../core/errors/usage.js';
import { colour } from '../../core/text/colour.js';
import { ownCommand } from '../../core/text/hints.js';
import { openRepository, type Repository } from '../../io/git/repository.js';
import { isEnabled, readGitSettings } from '../../io/git/settings.js';
import { print, warn } from '../../io/terminal/output.js';
import { applyPlan } from '../../jobs/install/apply.js';
import { describeOutcome, describeSteps } from '../../jobs/install/describe-plan.js';
import { planInstall } from '../../jobs/install/install.js';
import { prepareClone } from '../../jobs/install/prepare.js';
import { planRemoval } from '../../jobs/install/remove.js';
import { surveySite } from '../../jobs/install/site.js';
import { defineCommand } from '../define.js';

export const command = defineCommand('init', {
  summary: 'Install the hooks, and learn your settings from past releases',
  examples: {
    'tagwright init': 'Install the commit-msg and pre-push hooks, beside any that are there',
    'tagwright init --dry-run': 'See what would change',
    'tagwright init --server': 'In a bare repository, check what it receives',
    'tagwright init --remove': 'Put everything back as it was',
  },
})
  .option('--dry-run', 'list the changes, and make none')
  .option('--remove', 'remove the hooks, and restore what was there')
  .option('--server', 'install pre-receive in a bare repository')
  .addOption(
    new Option(
      '--prepare',
      'for the "prepare" script: install the hooks silently, and change no committed file',
    ).conflicts(['dryRun', 'remove', 'server']),
  )
  .action(async ({ dryRun, remove, server, prepare }) => {
    if (prepare) return prepareClone(process.cwd(), process.env);
    const repository = openRepository(process.cwd());
    checkPlace(repository, server ? 'server' : remove ? 'either' : 'checkout');
    const site = surveySite(repository, process.cwd());
    const plan = remove ? planRemoval(site) : await planInstall(site);
    if (!dryRun) applyPlan(repository, plan);

    for (const row of describeSteps(repository, plan)) print(`${dryRun ? '·' : colour.green('✔')} ${row}`);
    print(
      dryRun && plan.steps.length > 0
        ? 'This was a dry run: nothing has changed.'
        : describeOutcome(repository, plan, remove ? 'remove' : 'install'),
    );
    if (plan.learnt?.length) print(`\n${plan.learnt.join('\n')}`);
    for (const note of plan.notes) warn(note);
  });

function checkPlace(repository: Repository, wanted: 'checkout' | 'server' | 'either'): void {
  if (!repository.hasWorkTree && !isBare(repository)) throw noWorkTree(repository.root);
  if (wanted === 'server' && repository.hasWorkTree) {
    throw wrongUsage(
      '--server is for a bare repository, and this is a checkout.',
      'Run it on the server, in the repository that people push to.',
    );
  }
  if (wanted === 'checkout' && !repository.hasWorkTree) {
    throw wrongUsage(
      'Nobody commits in a bare repository.',
      `To check what it receives, run: ${ownCommand('init', '--server')}`,
    );
  }
}

function isBare({ root }: Repository): boolean {
  return isEnabled(readGitSettings(root), 'core.bare');
}
