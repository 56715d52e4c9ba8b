import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { on } from 'node:events';
import type { Readable } from 'node:stream';
import { gitFailed } from '../../core/errors/repository.js';
import { withoutCredentials } from '../../core/text/printable.js';
import { lacksConsole } from '../process/program.js';
import { type GitResult, gitEnvironment, gitProgram, startFailure } from './run.js';

/** As `tryGit`, but other work goes on meanwhile. */
export async function tryGitMeanwhile(cwd: string, args: readonly string[]): Promise<GitResult> {
  const { child, ended } = start(cwd, args);
  const pieces: Buffer[] = [];
  child.stdout.on('data', (piece: Buffer) => pieces.push(piece));
  return { ...(await ended()), stdout: Buffer.concat(pieces) };
}

/**
 * Starts git now, and hands over its output while it is still working. Each piece is a run of whole records, each of
 * which ends in a NUL. Leaving the loop stops git. A failure throws.
 */
export function streamRecords(cwd: string, args: readonly string[]): AsyncIterable<string> {
  const { child, ended } = start(cwd, args);
  const pieces = on(child.stdout, 'data', { close: ['close'] }) as AsyncIterable<[Buffer]>;
  async function* records(): AsyncIterable<string> {
    const unfinished: Buffer[] = [];
    try {
      for await (const [piece] of pieces) {
        const [first, last] = [piece.indexOf(0) + 1, piece.lastIndexOf(0) + 1];
        // Only the record that began in an earlier piece is copied.
        if (first > 0) yield Buffer.concat([...unfinished.splice(0), piece.subarray(0, first)]).toString();
        if (last > first) yield piece.toString('utf8', first, last);
        unfinished.push(piece.subarray(last));
      }
      const { ok, stderr } = await ended();
      if (!ok) throw gitFailed(args[0] ?? '', stderr);
    } finally {
      child.kill();
    }
  }
  return records();
}

interface Running {
  readonly child: ChildProcessByStdio<null, Readable, Readable>;
  readonly ended: () => Promise<Omit<GitResult, 'stdout'>>;
}

function start(cwd: string, args: readonly string[]): Running {
  const child = spawn(gitProgram(), args, {
    cwd,
    env: gitEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: lacksConsole(),
  });
  const complaints: Buffer[] = [];
  child.stderr.on('data', (piece: Buffer) => complaints.push(piece));
  // It never rejects, as nobody waits for a git that was stopped.
  const end = new Promise<Error | number | null>((resolve) => child.on('error', resolve).on('close', resolve));
  const ended: Running['ended'] = async () => {
    const status = await end;
    if (status instanceof Error) throw startFailure(status, cwd);
    return { ok: status === 0, stderr: withoutCredentials(Buffer.concat(complaints).toString()) };
  };
  return { child, ended };
}
