import { type SimpleGit, type SimpleGitOptions, simpleGit } from 'simple-git';
import { causeOf } from '../../core/errors/error.js';
import type { Repository } from './repository.js';
import { gitProgram, lines, tryGit } from './run.js';

export interface PushResult {
  /** Git's own words, where it failed. */
  readonly failure?: string;
  /** The refs that the remote has taken, and did not have before. */
  readonly updated: readonly string[];
  /** The refs that the server refused, but for those that only fell with the rest. */
  readonly refused: readonly string[];
}

const ANSWER_MS = 20_000;
const REF_STATUS = /^([ +*=!-])\t[^\t]*:(\S+)\t(.*)$/gm;

/** Pushes all of `refspecs` or none. A server that can't promise that gets the first, and then the others. */
export async function push(
  repository: Repository,
  remote: string,
  refspecs: readonly string[],
  verify = true,
): Promise<PushResult> {
  const send = (...args: readonly string[]): Promise<string> =>
    connect(repository).raw(['push', '--porcelain', ...(verify ? [] : ['--no-verify']), ...args]);
  try {
    const output = await send('--atomic', remote, ...refspecs).catch(async (error: unknown) => {
      if (!causeOf(error).includes('--atomic')) throw error;
      return `${await send(remote, ...refspecs.slice(0, 1))}${await send(remote, ...refspecs)}`;
    });
    return statusesIn(output);
  } catch (error) {
    const output = causeOf(error);
    return { ...statusesIn(output), failure: output.replace(REF_STATUS, '$2 $3').replace(/^Done\n?/m, '') };
  }
}

function statusesIn(output: string): PushResult {
  const statuses = Array.from(output.matchAll(REF_STATUS), ([, flag = '', ref = '', why = '']) => ({ flag, ref, why }));
  return {
    updated: statuses.filter(({ flag }) => ' +*'.includes(flag)).map(({ ref }) => ref),
    refused: statuses.filter(({ why }) => /^\[remote rejected\](?!.*atomic)/.test(why)).map(({ ref }) => ref),
  };
}

/** The branches and tags that a remote has now, each with its hash. A remote that is silent throws. */
export async function listRemoteRefs(
  repository: Repository,
  remote: string,
  patience = ANSWER_MS,
): Promise<Map<string, string>> {
  const client = connect(repository, { timeout: { block: patience } });
  const listed = await client.listRemote(['--heads', '--tags', '--', remote]);
  return new Map(lines(listed.trimEnd()).map((line) => line.split('\t').reverse() as [string, string]));
}

/** The branch that a new clone would check out. */
export async function askDefaultBranch(repository: Repository, remote: string): Promise<string | undefined> {
  const client = connect(repository, { timeout: { block: ANSWER_MS } });
  return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(await client.listRemote(['--symref', '--', remote, 'HEAD']))?.[1];
}

/** Fetches just what `refspecs` name, of which there may be thousands. A failure throws Git's own words. */
export function fetchRefs({ root }: Repository, remote: string, refspecs: readonly string[], unshallow = false): void {
  const only = ['--no-tags', '--no-prune', '--refmap=', '--no-recurse-submodules', '--no-write-fetch-head'];
  const args = ['fetch', '--quiet', ...only, ...(unshallow ? ['--unshallow'] : []), '--stdin', '--', remote];
  const { ok, stderr } = tryGit(root, args, { input: `${refspecs.join('\n')}\n` });
  if (!ok) throw new Error(stderr);
}

/** Credentials, proxies and SSH commands come through the user's environment, all of which Git has to see. */
function connect({ root }: Repository, options: Partial<SimpleGitOptions> = {}): SimpleGit {
  return simpleGit(root, {
    ...options,
    binary: gitProgram(),
    allowEnvironment: Object.keys(process.env),
    allowConfig: ['*'],
    // The path of Git may have brackets or accents, as in "Program Files (x86)".
    unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeCustomBinary: true },
    // By default, a failure that prints nothing on stderr would pass for a success.
    errors: (error, { exitCode, stdOut, stdErr }) =>
      exitCode === 0 || error instanceof Error ? error : Buffer.concat([...stdErr, ...stdOut]),
  });
}
