import { Option } from '@commander-js/extra-typings';
import { BUMPS } from '../../core/settings/spelling.js';
import { defineCommand } from '../define.js';

/** Reads a flag that may be given again, and then adds to its text. */
function joinedBy(separator: string): (text: string, earlier: string | undefined) => string {
  return (text, earlier) => [earlier, text].filter(Boolean).join(separator);
}

export const command = defineCommand('commit', {
  summary: 'Compose a message by questions or flags, and commit',
  examples: {
    'tagwright commit': 'Answer the questions',
    'tagwright commit --type fix --scope search -m "trim the query"': 'Commit with no questions',
    'tagwright commit --retry': 'Reopen the message that was refused',
    'tagwright commit -- --all --signoff': 'Pass arguments to git commit',
  },
})
  .usage('[options] [-- git-arguments...]')
  .argument('[path...]', 'after --, flags and paths for git commit')
  .option('-t, --type <type>', 'the type, such as "feat" or "fix"')
  .option('--scope <scope>', 'the scope')
  .option(
    '-m, --message <subject>',
    'the subject, or a whole message; each further one is a paragraph',
    joinedBy('\n\n'),
  )
  .option('--body <text>', 'the body; each further one is a paragraph', joinedBy('\n\n'))
  .addOption(
    new Option('--breaking [text]', 'declare a breaking change, and say what breaks')
      .preset('')
      .argParser(joinedBy('\n')),
  )
  .addOption(new Option('--semver <level>', 'add a +semver marker').choices(BUMPS.toReversed()))
  .option('--issues <references>', 'the issues, such as "#12" or "closes PROJ-7"', (text, earlier: string[] = []) => [
    ...earlier,
    text,
  ])
  .option('--retry', 'start from the last message that did not become a commit')
  .option('--amend', 'replace the last commit, starting from its message')
  .option('--dry-run', 'print the message, and commit nothing')
  // The empty preset only keeps a bare --breaking from dropping an earlier text.
  .configureHelp({ styleOptionDescription: (text) => text.replace(' (preset: "")', '') })
  .action(async (gitArgs, options) => {
    const { commit } = await import('../../jobs/commit/commit.js');
    await commit(process.cwd(), options, gitArgs);
  });
