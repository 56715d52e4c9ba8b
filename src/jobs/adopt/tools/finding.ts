import type { Workspace } from '../../../core/packages/workspace.js';
import type { UserConfig } from '../../../core/settings/config.js';
import type { FileSettings } from '../../../core/settings/files.js';

/** What one of another tool's settings comes to: some of ours, a sentence on what is lost, or all that its notes list. */
export type Finding =
  | { readonly key: string; readonly settings: UserConfig }
  | { readonly lost: string }
  | { readonly listed: readonly string[] };

/** The repository's files, by their path from its root. */
export interface Files {
  /** Undefined where there is no such file. */
  readonly text: (path: string) => string | undefined;
  /** What a package or a relative path exports, where that can be read without running it. */
  readonly module: (specifier: string) => Promise<unknown>;
  readonly workspaces: () => Promise<readonly Workspace[]>;
  /** Whether an entry of `files` would find a version for the package in `folder`. */
  readonly holdsVersion: (entry: FileSettings[number], folder: string) => Promise<boolean>;
}

/** Where a tool's settings are. */
export interface Place {
  readonly file: string;
  /** The path of keys to them, in a file that holds more. */
  readonly key?: string;
}

export function carried(key: string, settings: UserConfig): Finding {
  return { key, settings };
}

export function lost(key: string, why = 'tagwright has no such setting.'): Finding {
  return { lost: `${key}: ${why}` };
}

/** Reports the settings that a reader did not take, so that none is dropped in silence. */
export function leftOver(rest: object, parent?: string): Finding[] {
  return Object.keys(rest).map((key) => lost(parent ? `${parent}.${key}` : key));
}

/** The settings, less those whose keys match. */
export function without(settings: object, keys: RegExp): object {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !keys.test(key)));
}

/** Swaps another tool's placeholders for ours. Undefined where one has no counterpart. */
export function retemplate(
  template: string,
  placeholder: RegExp,
  ours: Readonly<Record<string, string>>,
): string | undefined {
  const names = new Map(Object.entries(ours));
  const isKnown = [...template.matchAll(placeholder)].every(([, name = '']) => names.has(name.trim()));
  return isKnown ? template.replace(placeholder, (_, name: string) => names.get(name.trim()) ?? '') : undefined;
}
