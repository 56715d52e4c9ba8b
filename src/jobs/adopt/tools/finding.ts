import type { UserConfig } from '../../../core/settings/config.js';

/** What one of another tool's settings comes to: some of ours, or a sentence on what is lost. */
export type Finding = { readonly key: string; readonly settings: UserConfig } | { readonly lost: string };

/** The repository's files, by their path from its root. */
export interface Files {
  /** Undefined where there is no such file. */
  readonly text: (path: string) => string | undefined;
  /** What a package or a relative path exports. */
  readonly module: (specifier: string) => Promise<unknown>;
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
