import { spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { findProgram } from './program.js';
import { listProcesses, type Process } from './table.js';

const POLL_MS = 20;
/** How long each signal is given to work. */
const PATIENCE_MS = 3000;

/** Ends a process, those that `isRelated` picks, and all that they started. It returns once they are gone. */
export async function endProcesses(
  pid: number,
  isRelated?: (item: Process, all: readonly Process[]) => boolean,
): Promise<void> {
  if (process.platform === 'win32') {
    const taskkill = findProgram('taskkill');
    const { status } = taskkill ? spawnSync(taskkill, ['/pid', String(pid), '/T', '/F'], { windowsHide: true }) : {};
    if (status !== 0) send(pid, 'SIGKILL');
    return;
  }
  const doomed = new Set([pid]);
  const living = (): number[] => {
    const all = listProcesses();
    for (const item of all) if (isRelated?.(item, all)) doomed.add(item.pid);
    for (const parent of doomed) for (const item of all) if (item.parent === parent) doomed.add(item.pid);
    return all.flatMap((item) => (doomed.has(item.pid) ? [item.pid] : []));
  };
  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const told = new Set<number>();
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await setTimeout(POLL_MS)) {
      const left = living();
      if (left.length === 0) return;
      for (const each of left) if (!told.has(each) && told.add(each)) send(each, signal);
    }
  }
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has just ended, or is another user's.
  }
}
