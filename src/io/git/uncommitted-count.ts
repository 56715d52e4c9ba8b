import { gitFailed } from '../../core/errors/repository.js';
import { tryGitMeanwhile } from './background.js';
import type { Repository } from './repository.js';
import { type GitResult, lines, tryGit } from './run.js';

const STATUS = ['status', '--porcelain', '--untracked-files=all', '--no-renames'];

/** How many files differ from HEAD, untracked ones included. */
export function countUncommitted({ root, hasWorkTree }: Repository): number {
  return hasWorkTree ? countIn(tryGit(root, STATUS)) : 0;
}

export async function countUncommittedMeanwhile({ root, hasWorkTree }: Repository): Promise<number> {
  return hasWorkTree ? countIn(await tryGitMeanwhile(root, STATUS)) : 0;
}

function countIn({ ok, stdout, stderr }: GitResult): number {
  if (!ok) throw gitFailed('status', stderr);
  return lines(stdout.toString().trimEnd()).length;
}
