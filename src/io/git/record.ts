import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { signingFailed } from '../../core/errors/release.js';
import { gitFailed } from '../../core/errors/repository.js';
import type { NewTag } from '../../core/release/plan.js';
import { withoutCredentials } from '../../core/text/printable.js';
import { removeFile } from '../disk/in-use.js';
import { endProcesses } from '../process/end.js';
import { lacksConsole } from '../process/program.js';
import type { Repository } from './repository.js';
import { git, gitProgram } from './run.js';
import { PATHS_FROM_INPUT, pathspecs, unstage } from './work-tree.js';

interface RecordOptions {
  readonly signal?: AbortSignal;
  readonly env?: NodeJS.ProcessEnv;
}

// Git's default would take Markdown headings for comments.
const KEEP_HEADINGS = '--cleanup=whitespace';
const SIGNING_FAILURE = /failed to sign|unable to sign|signingkey|ssh-keygen|load public key|cannot run gpg/i;
const DRAIN_MS = 200;
/** A git that is stopped just as it takes a lock leaves that behind. By then it has finished, or waits for a hook. */
const GRACE_MS = 2000;

/** Commits `paths` as they are in the work tree, and nothing else that is staged. Returns what the hooks printed. */
export async function commitPaths(
  repository: Repository,
  paths: readonly string[],
  { message, verify, ...options }: RecordOptions & { readonly message: string; readonly verify: boolean },
): Promise<string> {
  const { root, gitDir } = repository;
  const file = join(gitDir, 'RELEASE_MSG');
  writeFileSync(file, message);
  try {
    // --only takes no file that Git has never heard of.
    const unknown = new Set(paths);
    for (const known of git(root, ['ls-files', '-z', '--with-tree=HEAD']).split('\0')) unknown.delete(known);
    // A new file is written with LF, which `core.safecrlf` refuses where a checkout would give it CRLF.
    const settings = unknown.size > 0 ? ['-c', 'core.safecrlf=false'] : [];
    if (unknown.size > 0) git(root, [...settings, 'add', ...PATHS_FROM_INPUT], { input: pathspecs([...unknown]) });
    const args = ['commit', '--quiet', '--only', KEEP_HEADINGS, `--file=${file}`, ...PATHS_FROM_INPUT];
    const output = await record(repository, verify ? args : [...args, '--no-verify'], pathspecs(paths), {
      ...options,
      settings,
    });
    // What a hook restaged went to a temporary index, and the real one would show it as undone.
    unstage(repository, paths);
    return output;
  } finally {
    removeFile(file);
  }
}

/** Makes an annotated tag. Git's own settings may sign it without `sign`. */
export async function createTag(
  repository: Repository,
  { name, message }: NewTag,
  { commit, sign, signal }: { readonly commit: string; readonly sign: boolean; readonly signal?: AbortSignal },
): Promise<void> {
  const args = ['tag', ...(sign ? ['--sign'] : []), KEEP_HEADINGS, '--file=-', '--', name, commit];
  await record(repository, args, message, { signal });
}

/** Hooks and signing take their time, so these commands run while this process goes on hearing signals. */
async function record(
  { root: cwd, gitDir }: Repository,
  args: readonly string[],
  input: string,
  { signal, env, settings = [] }: RecordOptions & { readonly settings?: readonly string[] },
): Promise<string> {
  signal?.throwIfAborted();
  const indexLock = join(gitDir, 'index.lock');
  const wasLocked = existsSync(indexLock);
  const utf8 = ['-c', 'i18n.commitEncoding=UTF-8'];
  const child = spawn(gitProgram(), [...utf8, ...settings, ...args], {
    cwd,
    env: { ...process.env, ...env, LANGUAGE: 'en' },
    windowsHide: lacksConsole(),
  });
  const chunks: Buffer[] = [];
  let ending: Promise<void> | undefined;
  const stop = async (): Promise<void> => {
    await setTimeout(GRACE_MS, undefined, { ref: false });
    if (child.pid && child.exitCode === null && child.signalCode === null) ending = endProcesses(child.pid);
  };
  signal?.addEventListener('abort', stop);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => chunks.push(chunk));
  // Git may fail before it has read its input.
  child.stdin.on('error', () => {}).end(input);

  const closed = new Promise((resolve) => child.once('close', resolve));
  const [status, killedBy] = await once(child, 'exit').finally(() => signal?.removeEventListener('abort', stop));
  await ending;
  // On Windows, a git that was ended has only a status to show for it.
  if ((killedBy || ending) && !wasLocked) removeFile(indexLock);
  // What a hook leaves running, such as gpg-agent, may hold the pipes open for good.
  await Promise.race([closed, setTimeout(DRAIN_MS)]);
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  const output = withoutCredentials(Buffer.concat(chunks).toString());
  if (status === 0) return output;
  if (SIGNING_FAILURE.test(output)) throw signingFailed(output);
  throw gitFailed(args[0] ?? '', output || 'a hook refused, and gave no reason.');
}
