import { resolve } from 'node:path';
import { gitCommand, ownCommand } from '../../core/text/hints.js';
import { type ConfiguredHook, listConfiguredHooks } from '../../io/git/configured-hooks.js';
import { readText } from '../install/files.js';
import type { Site } from '../install/site.js';
import { type Finding, fault, ok } from './finding.js';

const RUNS_US = /tagwright[^\n]*\s(?:hook|lint)\b|tagwright\/launcher\.sh|_\/tagwright\.sh/;

/** Judges hooks that the user has set up through Git's `hook.*` settings. Undefined where there are none of ours. */
export function checkConfiguredHooks(site: Site): Finding[] | undefined {
  const found = site.checks.map((event) => {
    const ours = hooksThatRun(site, event, RUNS_US);
    return { event, hook: ours.find(({ state }) => state === 'runs') ?? ours[0] };
  });
  if (found.every(({ hook }) => hook === undefined)) return undefined;
  const faults = found.flatMap(({ event, hook }) => (hook?.state === 'runs' ? [] : whyIdle(event, hook)));
  if (faults.length === 0) return [ok(`${site.checks.join(' and ')} installed, through Git's hook.* settings`)];
  // What init has installed stands in for them.
  return site.record ? undefined : faults;
}

/** The configured hooks whose command matches, or names a script that does. */
export function hooksThatRun({ repository }: Site, event: string, pattern: RegExp): ConfiguredHook[] {
  const scriptsIn = (command: string): string[] =>
    (command.match(/[^\s"';&|]*\/[^\s"';&|]+/g) ?? []).flatMap(
      (word) => readText(resolve(repository.root, word)) ?? [],
    );
  return listConfiguredHooks(repository, event).filter(({ command }) =>
    [command, ...scriptsIn(command)].some((text) => pattern.test(text)),
  );
}

function whyIdle(event: string, hook: ConfiguredHook | undefined): Finding {
  const install = `Run: ${ownCommand('init')}`;
  if (!hook) return fault('hooks-missing', `None of Git's hook.* settings runs tagwright in ${event}.`, install);
  if (hook.state === 'unread') {
    return fault('hooks-bypassed', `This Git is older than 2.54, so it does not read hook.${hook.name}.*`, install);
  }
  const key = `hook.${hook.state === 'disabled' ? hook.name : event}.enabled`;
  return fault('hooks-bypassed', `${key} is off, so Git skips ${event}.`, `Run: ${gitCommand('config', key, 'true')}`);
}
