import { Option } from '@commander-js/extra-typings';
import { wrongUsage } from '../../core/errors/usage.js';
import { ownCommand } from '../../core/text/hints.js';
import { openRepository } from '../../io/git/repository.js';
import { defineCommand } from '../define.js';
import { runDryRun } from '../release/dry-run.js';

const MAKING = [
  'interactive',
  'dryRun',
  'pre',
  'as',
  'package',
  'branch',
  'anyBranch',
  'changelog',
  'sign',
  'push',
  'publish',
  'ci',
  'tagOnly',
  'tag',
  'signoff',
  'verify',
];

/** Flags that mean nothing without another. */
const NEEDS = [
  ['publish', 'push'],
  ['draft', 'publish'],
  ['force', 'undo'],
] as const;

export const command = defineCommand('release', {
  summary: 'Update version files and the changelog, commit, and tag the next version',
  examples: {
    'tagwright release --dry-run': 'See the plan, the notes and the diffs',
    'tagwright release': 'Make the release locally, and print the command that pushes it',
    'tagwright release -i': 'Choose the version, and edit the notes',
    'tagwright release minor': 'Release a minor, whatever the commits call for',
    'tagwright release --pre rc --push': 'Make a release candidate, and push it',
    'tagwright release --ci --push --publish': 'Release from a CI job',
    'tagwright release --undo': 'Take back the last release, if it is not pushed yet',
  },
})
  .argument('[version]', 'major, minor, patch or X.Y.Z: the same as --as')
  .addOption(
    new Option('-i, --interactive', 'show the commits, offer the versions, and ask before acting').conflicts([
      'ci',
      'json',
    ]),
  )
  .option('--dry-run', 'show the plan, and change nothing')
  .option('--json', 'print JSON')
  .option('--pre <channel>', 'make a pre-release, such as "rc"')
  .option('--as <version>', 'release as major, minor, patch or X.Y.Z, whatever the commits call for')
  .option('--package <name>', 'release one package of a monorepo, and those that have to go with it')
  .option('--branch <name>', 'act as if this branch were checked out, as for a detached HEAD')
  .option('--any-branch', 'release although this is not a release branch')
  .option('--changelog', 'start a changelog where there is none')
  .option('--sign', 'sign the tag')
  .addOption(
    new Option('--tag-only', 'write no file and make no commit, as for a protected branch').conflicts([
      'tag',
      'changelog',
    ]),
  )
  .addOption(
    new Option('--no-tag', 'write and commit, for a pull request; release again once it is merged').conflicts([
      'publish',
      'sign',
    ]),
  )
  .option('--signoff', 'add a Signed-off-by line to the release commit')
  .option('--no-verify', "skip Git's hooks for the release commit and the push")
  .option('--ci', 'run unattended: fetch what is missing, and succeed when there is nothing to do')
  .option('--push', 'fetch first, and then push the branch and the tags atomically')
  .option('--publish', 'with --push, also create the release page on GitHub, GitLab or Gitea')
  .option('--draft', 'with --publish, create it as a draft')
  .addOption(new Option('--undo', 'take back the last release, if it is not pushed yet').conflicts(MAKING))
  .option('--force', 'with --undo, go on even if the remote cannot be reached')
  .action(async (version, given) => {
    if (version !== undefined && given.undo) {
      throw wrongUsage(
        '--undo takes back the last release, and takes no version.',
        `Run: ${ownCommand('release', '--undo')}`,
      );
    }
    if (version !== undefined && (given.as ?? version) !== version) {
      throw wrongUsage(`The version is given as both "${version}" and "${given.as}".`, 'Leave one out.');
    }
    const flags = { ...given, as: version ?? given.as };
    for (const [flag, needed] of NEEDS) {
      if (flags[flag] && !flags[needed])
        throw wrongUsage(`--${flag} needs --${needed}.`, `Add it, or leave out --${flag}.`);
    }
    const repository = openRepository(process.cwd());
    if (flags.undo) return (await import('../release/undo.js')).runUndo(repository, flags);
    if (flags.interactive) return (await import('../release/by-hand.js')).runByHand(repository, flags);
    const make = flags.dryRun ? runDryRun : (await import('../release/make.js')).runRelease;
    const run = (): Promise<void> => make(repository, flags);
    await (flags.ci ? (await import('../release/unattended.js')).standingDown(run, flags) : run());
  });
