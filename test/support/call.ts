import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { reportFailure } from '../../src/cli/failure.js';
import { loadProgram } from '../../src/cli/program.js';
import { IS_STANDALONE, type RunOptions, tagwrightAsync } from './cli.js';

/**
 * Runs a command in this process, at under half the cost of starting it. Start the built command for what only a process
 * shows: signals, pipes, terminals, what other programs print, and hints that depend on the install or the remote.
 */
export async function call(cwd: string, args: string[], { input = '', env = {} }: RunOptions = {}) {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]) as typeof process.stdin),
    ...(['stdout', 'stderr'] as const).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text) => {
        printed[name] += text;
        return true;
      }),
    ),
  ];
  const before = { cwd: process.cwd(), env: Object.keys(env).map((name) => [name, process.env[name]] as const) };
  try {
    process.chdir(cwd);
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const status = await (await loadProgram(args[0])).parseAsync(args, { from: 'user' }).then(
      () => process.exitCode ?? 0,
      (thrown) => reportFailure(thrown, args),
    );
    return { status, ...printed };
  } finally {
    process.exitCode = undefined;
    process.chdir(before.cwd);
    for (const [name, value] of before.env) vi.stubEnv(name, value);
    for (const spy of spies) spy.mockRestore();
  }
}

/** As `call`, for a test that the executable has to pass too: in the standalone run, that is what it starts. */
export function command(cwd: string, args: string[], options?: Pick<RunOptions, 'env'>) {
  return (IS_STANDALONE ? tagwrightAsync : call)(cwd, args, options);
}
