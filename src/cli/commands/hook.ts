import { Argument } from '@commander-js/extra-typings';
import { wrongUsage } from '../../core/errors/usage.js';
import { ownCommand } from '../../core/text/hints.js';
import { tell } from '../../io/terminal/output.js';
import { readStdin } from '../../io/terminal/stdin.js';
import { commitMsgHook } from '../../jobs/hooks/commit-msg.js';
import type { HookOutcome } from '../../jobs/hooks/outcome.js';
import { prePushHook } from '../../jobs/hooks/pre-push.js';
import { preReceiveHook } from '../../jobs/hooks/pre-receive.js';
import { defineCommand } from '../define.js';

const HOOKS = ['commit-msg', 'pre-push', 'pre-receive'] as const;

type Hook = (typeof HOOKS)[number];

export const command = defineCommand('hook', {
  summary: 'Run the checks of a Git hook, as the scripts that init installs do',
  examples: {
    'tagwright hook commit-msg "$1"': 'Check the message of a commit',
    'tagwright hook pre-push "$@"': 'Check the commits and tags of a push, which Git lists on stdin',
    'tagwright hook pre-receive': 'Check the commits of a push, on a server',
  },
})
  .addArgument(new Argument('<name>', 'the hook').choices(HOOKS))
  .argument('[arguments...]', 'what Git gave the hook')
  .passThroughOptions()
  .action((name, args) => runHook(name, args));

async function runHook(name: Hook, args: readonly string[]): Promise<void> {
  const { passed, notes } = await outcomeOf(name, args);
  if (notes.length > 0) tell(notes.join('\n'));
  if (!passed) process.exitCode = 1;
}

async function outcomeOf(name: Hook, [first, second]: readonly string[]): Promise<HookOutcome> {
  const cwd = process.cwd();
  if (name === 'commit-msg') {
    if (!first)
      throw wrongUsage('commit-msg was given no file.', `Call it as: ${ownCommand('hook', 'commit-msg')} "$1"`);
    return commitMsgHook(cwd, first);
  }
  const input = (await readStdin()).toString();
  if (name === 'pre-receive') return preReceiveHook(cwd, input);
  return prePushHook(cwd, { name: first, address: second }, input);
}
