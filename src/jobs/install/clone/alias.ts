import type { Repository } from '../../../io/git/repository.js';
import { askGit, lines } from '../../../io/git/run.js';
import type { SettingStep } from '../plan.js';

/** The first that is free is taken. */
const NAMES = ['c', 'tw'];

/** The launcher finds Node and tagwright as it does for the hooks. This text is also how we know the alias for ours. */
const COMMAND = '!tagwright_hook=alias; . "$(git rev-parse --git-common-dir)/tagwright/launcher.sh"';

/** A short name for `tagwright commit` in this clone. No alias or command of the user's is replaced or hidden. */
export function planAlias(repository: Repository): SettingStep[] {
  if (!repository.hasWorkTree || ownKeys(repository).length > 0) return [];
  const taken = lines(askGit(repository.root, ['--list-cmds=main,others,alias'])?.toLowerCase());
  const name = NAMES.find((each) => !taken.includes(each));
  if (name === undefined) return [];
  return [
    { kind: 'setting', key: `alias.${name}`, value: COMMAND, says: `"git ${name}" is short for "tagwright commit"` },
  ];
}

export function planAliasRemoval(repository: Repository): SettingStep[] {
  return ownKeys(repository).map((key) => ({ kind: 'setting', key, value: undefined, says: 'unset' }));
}

function ownKeys({ root }: Repository): string[] {
  return lines(
    askGit(root, ['config', '--local', '--name-only', '--fixed-value', '--get-regexp', '^alias\\.', COMMAND]),
  );
}
