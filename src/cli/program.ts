import type { CommandUnknownOpts } from '@commander-js/extra-typings';
import { version } from '../../package.json';
import { print, tell } from '../io/terminal/output.js';
import { defineCommand } from './define.js';

/** Each is a file of commands/, which exports `command`. */
const COMMANDS = [
  'init',
  'doctor',
  'commit',
  'reword',
  'lint',
  'next',
  'release',
  'changelog',
  'describe',
  'gitversion',
  'audit',
  'config',
  'completion',
  'hook',
];

/** The command line's definition. With the name of a command, only that one is loaded. */
export async function loadProgram(name?: string): Promise<CommandUnknownOpts> {
  const program = defineCommand('tagwright', {
    summary: 'From commit message to release tag.',
    examples: {
      'tagwright init': 'Check every commit and push from now on',
      'tagwright commit': 'Write a message by answering questions, and commit',
      'tagwright release': 'Tag the next version, locally',
    },
  })
    .version(version, '-v, --version', 'print the version of tagwright')
    .enablePositionalOptions()
    .hook('preAction', (_, command) => {
      // CI systems leave their variable for the branch empty in a pull request, and for a tag.
      if (command.getOptionValue('branch') === '') command.setOptionValue('branch', undefined);
    })
    .exitOverride()
    // Errors are thrown too, and reported like every other.
    .configureOutput({ writeOut: print, writeErr: tell, outputError: () => {} });

  for (const file of name !== undefined && COMMANDS.includes(name) ? [name] : COMMANDS) {
    const { command }: { command: CommandUnknownOpts } = await import(`./commands/${file}.ts`);
    program.addCommand(command.exitOverride().configureOutput(program.configureOutput()));
  }
  return program;
}
