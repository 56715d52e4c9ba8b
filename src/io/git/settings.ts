import { git } from './run.js';

/** Git's settings by key, with section and name in lower case (`core.commentchar`). The last value of a key wins. */
export type GitSettings = ReadonlyMap<string, string>;

export function readGitSettings(cwd: string): GitSettings {
  const entries = git(cwd, ['config', '--list', '-z']).split('\0').filter(Boolean);
  return new Map(
    entries.map((entry) => {
      const end = entry.indexOf('\n');
      // A key with no value is Git's shorthand for true.
      return end < 0 ? [entry, 'true'] : [entry.slice(0, end), entry.slice(end + 1)];
    }),
  );
}

export function isEnabled(settings: GitSettings, key: string): boolean {
  return /^(true|yes|on|[1-9]\d*)$/i.test(settings.get(key) ?? '');
}
