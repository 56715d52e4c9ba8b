import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { gitFailed, noGit, noRepository } from '../../core/errors/repository.js';
import { withoutCredentials } from '../../core/text/printable.js';
import { findProgram, lacksConsole } from '../process/program.js';

export interface GitOptions {
  readonly input?: string | Buffer;
  readonly env?: NodeJS.ProcessEnv;
}

export interface GitResult {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/**
 * Starts git directly, as reading has to be quick: simple-git takes longer to load than a hook takes to run.
 * Messages are in English, and no output is too long.
 */
export function tryGit(cwd: string, args: readonly string[], { input, env }: GitOptions = {}): GitResult {
  const { error, status, stdout, stderr } = spawnSync(gitProgram(), args, {
    cwd,
    input,
    env: { ...gitEnvironment(), ...env },
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: lacksConsole(),
  });
  // Git may fail before it has read its input. Then its own words say more than the broken pipe.
  if (error && status === null) throw startFailure(error, cwd);
  return { ok: status === 0, stdout, stderr: withoutCredentials(stderr.toString()) };
}

export function gitProgram(): string {
  const program = findProgram('git');
  if (!program) throw noGit();
  return program;
}

export function startFailure(error: NodeJS.ErrnoException, cwd: string): Error {
  if (!existsSync(cwd)) return noRepository(cwd);
  return error.code === 'ENOENT' ? noGit() : error;
}

export function gitEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_FLUSH: '0' };
}

/** What git printed, less the last line end. A failure throws. */
export function git(cwd: string, args: readonly string[], options?: GitOptions): string {
  const { ok, stdout, stderr } = tryGit(cwd, args, options);
  if (!ok) throw gitFailed(args[args[0] === '-c' ? 2 : 0] ?? '', stderr);
  return chomp(stdout);
}

/** The same, for a question whose answer may be "there is none". */
export function askGit(cwd: string, args: readonly string[], options?: GitOptions): string | undefined {
  const { ok, stdout } = tryGit(cwd, args, options);
  return ok ? chomp(stdout) : undefined;
}

export function lines(output: string | undefined): string[] {
  return output ? output.split('\n') : [];
}

function chomp(output: Buffer): string {
  return output.toString('utf8', 0, output.at(-1) === 0x0a ? output.length - 1 : output.length);
}
