import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { endProcesses } from './end.js';
import { findProgram } from './program.js';
import { listProcesses, type Process } from './table.js';

export interface ShellOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
}

/** A command that is about to end is not cut off in the middle of a write. */
const GRACE_MS = 500;

/**
 * Runs a line in the system's shell, with all of its output on stderr, and gives how it ended unless that was well.
 * Where it fails or is aborted, nothing that it started is left running.
 */
export async function runShell(command: string, { cwd, env, signal }: ShellOptions): Promise<string | undefined> {
  const isWindows = process.platform === 'win32';
  // Node gives a process a group of its own only with a session of its own, where no password can be asked for.
  const detached = !isWindows && !hasControllingTerminal();
  const earlier = detached || isWindows ? [] : listProcesses();
  const shell = !isWindows || process.env.ComSpec || findProgram('cmd');
  if (!shell) return 'no cmd.exe on the PATH';
  const child = spawn(command, { cwd, env, detached, shell, stdio: ['inherit', 2, 2] });
  const exit = once(child, 'exit');
  const guard = detached && child.pid ? guardGroup(child.pid) : undefined;
  const end = async ({ pid, exitCode } = child): Promise<void> => {
    // Windows finds no children of a process that has ended, and soon gives its number to another.
    if (!pid || (isWindows && exitCode !== null)) return;
    await endProcesses(pid, detached ? ({ group }) => group === pid : orphanedSince(earlier));
  };
  let ending: Promise<void> | undefined;
  const stop = (): void => {
    ending = Promise.race([exit, setTimeout(GRACE_MS)]).then(() => end());
  };
  signal?.addEventListener('abort', stop);
  try {
    const [status, killedBy] = await exit;
    await (ending ?? (status === 0 ? undefined : end()));
    return status === 0 ? undefined : (killedBy ?? `status ${status}`);
  } finally {
    signal?.removeEventListener('abort', stop);
    guard?.stdin?.end('\n');
  }
}

function hasControllingTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return false;
  }
}

/** A kill of this process's group misses the command's. This shell ends that one, if its input closes without a line. */
function guardGroup(group: number): ChildProcess {
  const script = 'read -r _ || kill -s TERM -- "-$0"';
  const guard = spawn('/bin/sh', ['-c', script, String(group)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  for (const source of [guard, guard.stdin]) source.on('error', () => {});
  return guard;
}

/** Picks the new members of this process's own group whose parent has gone. */
function orphanedSince(earlier: readonly Process[]): (item: Process, all: readonly Process[]) => boolean {
  const own = earlier.find(({ pid }) => pid === process.pid)?.group;
  const known = new Set(earlier.map(({ pid }) => pid));
  return ({ pid, parent, group }, all) =>
    group === own && !known.has(pid) && all.find((other) => other.pid === parent)?.group !== own;
}
