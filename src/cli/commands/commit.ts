import { Option } from '@commander-js/extra-typings';
import { BUMPS } from '../../core/settings/spelling.js';
import { defineCommand } from '../define.js';

/** Git writes a fixup's message, so what these give would be lost. */
const NOT_IN_FIXUP = ['type', 'scope', 'body', 'breaking', 'semver', 'issues'];

/** Reads a flag that may be given again, and then adds to its text. */
function joinedBy(separator: string): (text: string, earlier: string | undefined) => string {
  return (text, earlier) => [earlier, text].filter(Boolean).join(separator);
}

export const command = defineCommand('commit', {
  summary: 'Write a commit message by answering questions or with flags, and commit',
  examples: {
    'tagwright commit': 'Answer the questions',
    'tagwright commit --type fix --scope search -m "trim the query"': 'Commit with no questions',
    'tagwright commit --retry': 'Reopen the message that was refused',
    'tagwright commit -am "fix: trim the query"': "Use Git's everyday flags",
    'tagwright commit -- --date=yesterday': 'Pass any other flag to git commit',
  },
})
  .usage('[options] [path...] [-- git-arguments...]')
  .argument('[path...]', 'commit only these; after --, also flags for git commit')
  .option('-t, --type <type>', 'the type, such as "feat" or "fix"')
  .option('--scope <scope>', 'the scope')
  .option('-m, --message <subject>', 'the subject, or a whole message; repeat it to add paragraphs', joinedBy('\n\n'))
  .option('--body <text>', 'the body; repeat it to add paragraphs', joinedBy('\n\n'))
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
  .option('-r, --retry', 'start from the last message that did not become a commit')
  .option('--amend', 'replace the last commit, starting from its message')
  .option('--no-edit', 'ask nothing, and keep the message of --amend or --retry')
  .option('-a, --all', 'stage every tracked file that has changed')
  .option('-p, --patch', 'pick the hunks to stage, before the questions')
  .option('-s, --signoff', 'add a Signed-off-by trailer')
  .option('-S, --gpg-sign [key]', 'sign the commit; join a key to the flag, as in -SKEY')
  .option('-n, --no-verify', 'skip the hooks, and do not check --message')
  .option('--allow-empty', 'commit even though nothing has changed')
  .option('--author <author>', 'the author, as "Name <address>"')
  .addOption(new Option('--fixup <commit>', 'make a "fixup!" commit, with no questions').conflicts(NOT_IN_FIXUP))
  .option('--dry-run', 'print the message, and commit nothing')
  // The empty preset only keeps a bare --breaking from dropping an earlier text.
  .configureHelp({ styleOptionDescription: (text) => text.replace(' (preset: "")', '') })
  .action(async (words, options, { parent }) => {
    const { commit } = await import('../../jobs/commit/commit.js');
    const { gpgSign: key } = options;
    // Git takes a key only where it is joined to the flag, so the word after -S is a path.
    const isPath = parent?.args.some(
      (word, at, all) => word === key && /^(?:-[a-z]*S|--gpg-sign)$/.test(all[at - 1] ?? ''),
    );
    if (isPath && typeof key === 'string') await commit(process.cwd(), { ...options, gpgSign: true }, [...words, key]);
    else await commit(process.cwd(), options, words);
  });
