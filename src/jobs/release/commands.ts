import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { commandFailed } from '../../core/errors/release.js';
import type { Plan } from '../../core/release/plan.js';

/** Runs one of the user's shell commands in `cwd`. What it prints goes to stderr, as it is not the result. */
export async function runCommand(
  { setting, command }: { readonly setting: string; readonly command: string },
  plan: Plan,
  cwd: string,
  signal?: AbortSignal,
): Promise<void> {
  const env = { ...process.env, ...releaseVariables(plan) };
  const child = spawn(command, { cwd, env, shell: true, stdio: ['inherit', 2, 2] });
  const stop = (): boolean => child.kill();
  signal?.addEventListener('abort', stop);
  const [status, killedBy] = await once(child, 'exit').finally(() => signal?.removeEventListener('abort', stop));
  if (status !== 0) throw commandFailed(setting, command, killedBy ?? `status ${status}`);
}

/** Versions reach a command only as variables, so that no name is ever read as shell syntax. */
function releaseVariables({ releases }: Plan): NodeJS.ProcessEnv {
  const all = releases.map(({ decision: { package: item, base, next, branch } }) => ({
    package: item.name ?? null,
    version: next.version,
    previous: base?.version.version ?? null,
    tag: next.tag,
    channel: branch.channel ?? null,
  }));
  const shared = (field: keyof (typeof all)[number]): string => {
    const [only, ...others] = new Set(all.map((release) => release[field]));
    return others.length === 0 ? (only ?? '') : '';
  };
  return {
    TAGWRIGHT_VERSION: shared('version'),
    TAGWRIGHT_PREVIOUS_VERSION: shared('previous'),
    TAGWRIGHT_TAG: shared('tag'),
    TAGWRIGHT_CHANNEL: shared('channel'),
    TAGWRIGHT_RELEASES: JSON.stringify(all),
  };
}
