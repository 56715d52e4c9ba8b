import { exitOnceWritten } from '../io/terminal/output.js';
import { loadProgram } from './program.js';

export async function main(args: readonly string[]): Promise<void> {
  try {
    await (await loadProgram(args[0])).parseAsync(args, { from: 'user' });
  } catch (thrown) {
    const { reportFailure } = await import('./failure.js');
    process.exitCode = reportFailure(thrown, args);
  }
  exitOnceWritten();
}
