import type { Repository } from './repository.js';
import { askGit, git } from './run.js';

export const HOOKS_PATH = 'core.hooksPath';

/** One value of `core.hooksPath`. A relative path starts where hooks run: at the repository's root. */
export interface HooksPath {
  readonly path: string;
  /** `system`, `global`, `local`, `worktree` or `command`. */
  readonly scope: string;
}

/** Every value, with `~` expanded. The last is in force. */
export function listHooksPaths({ root }: Repository): HooksPath[] {
  const output = askGit(root, ['config', '-z', '--show-scope', '--type=path', '--get-all', HOOKS_PATH]) ?? '';
  return Array.from(output.matchAll(/([^\0]+)\0([^\0]*)\0/g), ([, scope = '', path = '']) => ({ scope, path }));
}

/** A setting as the repository's own file spells it, without the files that it includes. */
export function readLocalSetting({ root }: Repository, key: string): string | undefined {
  return askGit(root, ['config', '--local', '--get', key]);
}

export function writeLocalSetting(repository: Repository, key: string, value: string | undefined): void {
  if (readLocalSetting(repository, key) === value) return;
  const change = value === undefined ? ['--unset-all', key] : ['--replace-all', key, value];
  git(repository.root, ['config', '--local', ...change]);
}
