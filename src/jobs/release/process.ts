import { existsSync, readFileSync } from 'node:fs';

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container with no init, a killed process may never be reaped.
    const stat = `/proc/${pid}/stat`;
    return !(existsSync(stat) && /\) Z [^)]*$/.test(readFileSync(stat, 'utf8')));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
