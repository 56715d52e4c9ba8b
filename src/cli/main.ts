import { hintFor } from '../core/text/hints.js';
import { exitOnceWritten } from '../io/terminal/output.js';
import { reportFailure } from './failure.js';
import { loadProgram } from './program.js';
import { surroundings } from './surroundings.js';

export async function main(args: readonly string[]): Promise<void> {
  hintFor(surroundings, process.platform);
  try {
    await (await loadProgram(args[0])).parseAsync(args, { from: 'user' });
  } catch (thrown) {
    process.exitCode = reportFailure(thrown, args);
  }
  exitOnceWritten();
}
