import { type SimpleGit, type SimpleGitOptions, simpleGit } from 'simple-git';
import type { Repository } from './repository.js';
import { lines } from './run.js';

const ANSWER_MS = 20_000;

/** Runs `git push` with `args`. A failure throws Git's own words. */
export async function push(repository: Repository, args: readonly string[]): Promise<void> {
  await connect(repository).raw(['push', ...args]);
}

/** The branches and tags that a remote has now, each with its hash. A remote that is silent throws. */
export async function listRemoteRefs(repository: Repository, remote: string): Promise<Map<string, string>> {
  const client = connect(repository, { timeout: { block: ANSWER_MS } });
  const listed = await client.listRemote(['--heads', '--tags', '--', remote]);
  return new Map(lines(listed.trimEnd()).map((line) => line.split('\t').reverse() as [string, string]));
}

/** Credentials, proxies and SSH commands come through the user's environment, all of which Git has to see. */
function connect({ root }: Repository, options: Partial<SimpleGitOptions> = {}): SimpleGit {
  return simpleGit(root, {
    ...options,
    allowEnvironment: Object.keys(process.env),
    allowConfig: ['*'],
    unsafe: { allowUnsafeConfigEnvCount: true },
    // By default, a failure that prints nothing on stderr would pass for a success.
    errors: (error, { exitCode, stdOut, stdErr }) =>
      exitCode === 0 || error instanceof Error ? error : Buffer.concat([...stdOut, ...stdErr]),
  });
}
