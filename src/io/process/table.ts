import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform === 'win32' || !existsSync(`/proc/${pid}`) || fromProc(String(pid)).length > 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The processes that are running, on any system but Windows. Small Linux images have no `ps`. */
export function listProcesses(): Process[] {
  if (existsSync('/proc/self/stat')) {
    return readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? fromProc(name) : []));
  }
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'stat=', '-o', 'ppid=', '-o', 'pgid='], {
    encoding: 'utf8',
  });
  return (stdout ?? '').split('\n').flatMap(parse);
}

function fromProc(pid: string): Process[] {
  try {
    return parse(readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/\(.*\)/s, ''));
  } catch {
    return [];
  }
}

/** In a container with no init, a killed process may never be reaped, and stays listed as Z. */
function parse(line: string): Process[] {
  const [pid, state, parent, group] = line.trim().split(/\s+/);
  return state && !state.startsWith('Z') ? [{ pid: Number(pid), parent: Number(parent), group: Number(group) }] : [];
}
