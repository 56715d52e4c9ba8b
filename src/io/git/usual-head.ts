import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from './repository.js';

/**
 * HEAD in its usual state, which two small files tell without starting git: on a branch that has a file of its own.
 * Undefined for all else, such as a detached HEAD, a branch that is packed or unborn, and the reftable format.
 */
export function usualHead({ gitDir, commonDir }: Repository): { branch: string; commit: string } | undefined {
  const branch = /^ref: refs\/heads\/(.+)\n$/.exec(readOrEmpty(join(gitDir, 'HEAD')))?.[1];
  const commit = branch && /^([\da-f]{40,64})\n$/.exec(readOrEmpty(join(commonDir, 'refs/heads', branch)))?.[1];
  return branch && commit ? { branch, commit } : undefined;
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
