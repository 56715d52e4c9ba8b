import { commandFailed } from '../../core/errors/release.js';
import { cmdLine } from '../../core/release/cmd-line.js';
import type { Plan } from '../../core/release/plan.js';
import { runShell, type ShellOptions } from '../../io/process/shell.js';
import { AS_THE_RELEASE } from './own-refs.js';

/** Runs one of the user's shell commands. What it prints goes to stderr, as it is not the result. */
export async function runCommand(
  when: 'before' | 'after',
  command: string,
  plan: Plan,
  options: Omit<ShellOptions, 'env'>,
): Promise<void> {
  const variables = releaseVariables(plan);
  const line = process.platform === 'win32' ? cmdLine(command, variables) : command;
  const env = { ...process.env, ...variables, ...(when === 'after' && AS_THE_RELEASE) };
  const failure = await runShell(line, { ...options, env });
  if (failure) throw commandFailed(`release.${when}`, command, failure);
}

/** Versions reach a command as variables, so that no name is ever read as shell syntax. */
function releaseVariables({ releases }: Plan): Record<string, string> {
  const tagged = releases.filter(({ decision }) => decision.next.tag);
  const all = tagged.map(({ decision: { package: item, base, next, branch } }) => ({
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
