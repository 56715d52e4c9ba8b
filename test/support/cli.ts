import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../bin/tagwright.js', import.meta.url));

/** What `npm run build:standalone` makes. */
export const EXECUTABLE = fileURLToPath(new URL('../../build/tagwright', import.meta.url));

/** Whether this is the run in which the executable is the built command: `vitest run --mode standalone`. */
export const IS_STANDALONE = process.env.TESTS_ARE_STANDALONE === 'true';

/** The words that start the built command. */
export const COMMAND: readonly [string, ...string[]] = IS_STANDALONE ? [EXECUTABLE] : [process.execPath, BIN];

export interface RunOptions {
  input?: string | Buffer;
  env?: Record<string, string | undefined>;
}

/** Runs any program to its end, and never throws. */
export function run(cwd: string, program: string, args: string[], { input, env }: RunOptions = {}) {
  const { status, signal, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  return { status, signal, stdout, stderr };
}

/** Runs the built command. */
export function tagwright(cwd: string, args: string[], options?: RunOptions) {
  return run(cwd, COMMAND[0], [...COMMAND.slice(1), ...args], options);
}

/** Runs the built command while this process goes on, as a test's own server needs. */
export function tagwrightAsync(cwd: string, args: string[], { env }: RunOptions = {}) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(
      COMMAND[0],
      [...COMMAND.slice(1), ...args],
      { cwd, env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ status: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

/** For `test.skipIf(!hasTool('gpg'))`. */
export function hasTool(program: string, args = ['--version']) {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0;
}
