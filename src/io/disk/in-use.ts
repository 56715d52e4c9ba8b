import { rmSync } from 'node:fs';
import { fileInUse } from '../../core/errors/usage.js';

/** About two seconds in all, which is enough for a virus scanner or an indexer to let go. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 600];
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];

/** Windows does not replace, move or delete a file that another program has open. So `change` is tried for a while. */
export function onceFree<Result>(path: string, change: () => Result): Result {
  return process.platform === 'win32' ? retryWhileInUse(path, change, sleep) : change();
}

export function removeFile(path: string): void {
  onceFree(path, () => rmSync(path, { force: true }));
}

export function retryWhileInUse<Result>(path: string, change: () => Result, wait: (ms: number) => void): Result {
  for (let attempt = 0; ; attempt++) {
    try {
      return change();
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      const pause = PAUSES_MS[attempt];
      if (pause === undefined) throw fileInUse(path);
      wait(pause);
    }
  }
}

function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
