import { CommanderError } from '@commander-js/extra-typings';
import { causeOf, TagwrightError } from '../core/errors/error.js';
import { internalFailure, systemFailure, wrongUsage } from '../core/errors/usage.js';
import { colour } from '../core/text/colour.js';
import { ownCommand } from '../core/text/hints.js';
import { indented, withoutCredentials } from '../core/text/printable.js';
import { printJson, tell } from '../io/terminal/output.js';

/** Prints what a command threw, and returns the exit status. */
export function reportFailure(thrown: unknown, args: readonly string[]): number {
  // Commander ends help and --version by throwing. Help that nobody asked for means that the command was left out.
  if (thrown instanceof CommanderError && (thrown.exitCode === 0 || thrown.code === 'commander.help')) {
    return thrown.exitCode === 0 ? 0 : wrongUsage.status;
  }
  const error = catalogued(thrown, args);
  const [message, hint] = [withoutCredentials(error.message), withoutCredentials(error.hint)];
  if (wantsJson(args)) printJson({ error: { code: error.code, message, hint } });
  else tell(`${colour.red('✖')} ${indented(message)}  ${colour.dim(error.code)}\n  ${indented(hint)}`);
  if (process.env.TAGWRIGHT_DEBUG && thrown instanceof Error) tell(withoutCredentials(thrown.stack ?? ''));
  return error.status;
}

function catalogued(thrown: unknown, [name]: readonly string[]): TagwrightError {
  if (thrown instanceof TagwrightError) return thrown;
  if (thrown instanceof CommanderError) {
    const [, problem = '', suggestion] =
      /^(?:error: )?(.*?)\.?(?:\n\((Did you mean .*)\))?$/s.exec(thrown.message) ?? [];
    const inCommand = thrown.code !== 'commander.unknownCommand' && !name?.startsWith('-');
    const help = `See: ${inCommand && name ? ownCommand(name, '--help') : ownCommand('--help')}`;
    return wrongUsage(`${problem.charAt(0).toUpperCase()}${problem.slice(1)}.`, suggestion ?? help);
  }
  return thrown instanceof Error && 'syscall' in thrown
    ? systemFailure(thrown.message)
    : internalFailure(causeOf(thrown));
}

/** Read from the raw words, as the failure may be that they did not parse. */
function wantsJson(args: readonly string[]): boolean {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const isFormat = (arg = ''): boolean => arg === '--format' || (arg === '-o' && own[0] === 'lint');
  return own.some(
    (arg, at) => arg === '--json' || arg === '--format=json' || (arg === 'json' && isFormat(own[at - 1])),
  );
}
