import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { releaseLocked } from '../../core/errors/release.js';
import { onceFree, removeFile } from '../../io/disk/in-use.js';
import type { Repository } from '../../io/git/repository.js';
import { isRunning } from '../../io/process/table.js';

const OWNER = /^process (\d+) on (.*)$/;
/** How long a new lock may stay without its owner's name. */
const NAMELESS_MS = 2000;

const held = new Set<string>();

/** Runs `work` while no other release can run in any worktree. The lock of a killed release is taken over. */
export async function withLock<Result>(repository: Repository, work: () => Promise<Result>): Promise<Result> {
  const file = lockOf(repository);
  mkdirSync(dirname(file), { recursive: true });
  while (!tryToCreate(file)) {
    const owner = liveOwner(file);
    if (owner) throw releaseLocked(owner, file);
    removeFile(file);
  }
  held.add(file);
  try {
    return await work();
  } finally {
    held.delete(file);
    removeFile(file);
  }
}

/** Whether a release is running, as one is for its own commands and hooks. */
export function isLocked(repository: Repository): boolean {
  return liveOwner(lockOf(repository)) !== undefined;
}

function lockOf({ commonDir }: Repository): string {
  return join(commonDir, 'tagwright', 'release.lock');
}

function tryToCreate(file: string): boolean {
  try {
    // On Windows, the name of a deleted file stays taken until its last reader has closed it.
    onceFree(file, () => writeFileSync(file, `process ${process.pid} on ${hostname()}`, { flag: 'wx' }));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function liveOwner(file: string): string | undefined {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return undefined;
  const [owner, pid, host] = OWNER.exec(readFileSync(file, 'utf8')) ?? [];
  if (!owner) return Date.now() - changed < NAMELESS_MS ? 'it has just started' : undefined;
  // Containers give out the same few process numbers, so a dead owner's may be ours now.
  const isAlive = Number(pid) === process.pid ? held.has(file) : isRunning(Number(pid));
  return isAlive || host !== hostname() ? owner : undefined;
}
