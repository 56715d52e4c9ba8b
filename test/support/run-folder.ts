import {
  accessSync,
  chmodSync,
  constants,
  mkdtempSync,
  realpathSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY = '/dev/shm';
const BYTES_NEEDED = 4 * 2 ** 30;

/** The folder for all temporary files of a run. Git takes a quarter less time in memory, so it is there if it can be. */
export function makeRunFolder() {
  const folder = mkdtempSync(join(realpathSync(!process.env.TMPDIR && isMemoryFit() ? MEMORY : tmpdir()), 'tw-'));
  // Gitea runs as another user.
  chmodSync(folder, 0o755);
  return folder;
}

/** A container's may be small, and may forbid programs, which hooks are. */
function isMemoryFit() {
  const program = join(MEMORY, `tagwright-${process.pid}`);
  try {
    const { bavail, bsize } = statfsSync(MEMORY);
    writeFileSync(program, '', { mode: 0o700 });
    accessSync(program, constants.X_OK);
    return bavail * bsize >= BYTES_NEEDED;
  } catch {
    return false;
  } finally {
    rmSync(program, { force: true });
  }
}
