import type { Repository } from './repository.js';
import { askGit, lines, tryGit } from './run.js';

/** A hook that is declared in Git's settings, as `hook.NAME.event` and `hook.NAME.command`. */
export interface ConfiguredHook {
  readonly name: string;
  readonly command: string;
  /** `unread` is for a Git that is older than these settings. */
  readonly state: 'runs' | 'disabled' | 'event-disabled' | 'unread';
}

export function listConfiguredHooks({ root }: Repository, event: string): ConfiguredHook[] {
  const output = askGit(root, ['config', '-z', '--get-regexp', String.raw`^hook\..+\.(event|command)$`]) ?? '';
  const settings = [...output.matchAll(/hook\.([^\n]+)\.(event|command)\n([^\0]*)\0/g)];
  const valuesOf = (name: string, key: string): string[] =>
    settings.filter((setting) => setting[1] === name && setting[2] === key).map(([, , , value = '']) => value);
  const names = [...new Set(settings.map(([, name = '']) => name))].filter((name) => {
    const events = valuesOf(name, 'event');
    // An empty value clears those before it.
    return events.lastIndexOf(event) > events.lastIndexOf('');
  });
  if (names.length === 0) return [];

  const listed = lines(tryGit(root, ['hook', 'list', event]).stdout.toString());
  const stateOf = (name: string): ConfiguredHook['state'] =>
    listed.includes(name)
      ? 'runs'
      : ((['disabled', 'event-disabled'] as const).find((state) => listed.includes(`${state}\t${name}`)) ?? 'unread');
  return names.map((name) => ({ name, command: valuesOf(name, 'command').at(-1) ?? '', state: stateOf(name) }));
}
