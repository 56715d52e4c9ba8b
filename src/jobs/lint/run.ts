import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { noRepository } from '../../core/errors/repository.js';
import { wrongUsage } from '../../core/errors/usage.js';
import { readStdin } from '../../io/terminal/stdin.js';
import { checkMessage } from './check.js';
import { type Fixed, fixMessage } from './fix.js';
import type { LintFolder } from './folder.js';
import { MAX_READ, messageOfBytes, readMessageFile, writeMessageFile } from './message-file.js';
import { type CommitVerdict, checkCommits, type RangeChoice, readRange } from './range.js';
import { whileWorking } from './work-in-progress.js';

export async function lintRange({ cwd, repository, rules }: LintFolder, range: RangeChoice): Promise<CommitVerdict[]> {
  if (!repository) throw noRepository(cwd);
  return checkCommits(readRange(repository, range), rules);
}

/** With no `file`, the message of the last commit that was attempted. Only `fix` writes. */
export async function lintFile(folder: LintFolder, file: string | undefined, fix: boolean): Promise<Fixed> {
  const read = await readMessageFile(locateFile(folder, file), folder.cwd);
  const outcome = await judge(read.message, { ...folder, rules: whileWorking(folder.rules) }, fix);
  if (fix && (read.isMisleading || outcome.fixed.length > 0)) await writeMessageFile(read, outcome.verdict.text);
  return outcome;
}

export async function lintStdin(folder: LintFolder, fix: boolean): Promise<Fixed> {
  const message = await messageOfBytes(await readStdin(MAX_READ), folder.cwd);
  // An empty message would pass, and here it is far more likely a variable that was not set.
  if (message === '') {
    throw wrongUsage('There is no message to check.', 'Pipe one in, or use --edit FILE, --last or --from REVISION.');
  }
  return judge(message, folder, fix);
}

async function judge(message: string, { rules }: LintFolder, fix: boolean): Promise<Fixed> {
  return fix ? fixMessage(message, rules) : { verdict: await checkMessage(message, rules), fixed: [] };
}

function locateFile({ cwd, repository }: LintFolder, file: string | undefined): string {
  if (file === undefined) {
    if (!repository) throw noRepository(cwd);
    return join(repository.gitDir, 'COMMIT_EDITMSG');
  }
  // Git gives a hook the path from the root, and the hook may have changed folder since.
  const path = resolve(cwd, file);
  return existsSync(path) || !repository ? path : resolve(repository.root, file);
}
