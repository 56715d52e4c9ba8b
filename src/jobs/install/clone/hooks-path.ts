import { hookConflict } from '../../../core/errors/install.js';
import { gitCommand, inTurn } from '../../../core/text/hints.js';
import { HOOKS_PATH, readLocalSetting } from '../../../io/git/hooks-path.js';
import { fromRoot, WORKTREES_CONFIG } from '../places.js';
import type { Step } from '../plan.js';
import { earlierFolder, type Site } from '../site.js';
import { earlierHooks } from './forwarders.js';

/** Linked worktrees have their Git folders here, so only they read the included file. */
const WORKTREE_INCLUDE = { key: 'includeIf.gitdir:./worktrees/.path', value: `tagwright/${WORKTREES_CONFIG}` };

/** Points Git at `value`. By then the setting is `current`, as an earlier step may have changed it. */
export function planHooksPath(site: Site, value: string | undefined, current: string | undefined): Step[] {
  const kept = earlierHooks(site);
  const beside = `, which also runs ${kept.join(', ')} from ${site.earlierPath ?? fromRoot(site.repository, earlierFolder(site))}`;
  const says = value === site.localPath.now ? undefined : `set to ${value}${kept.length > 0 ? beside : ''}`;
  const isIncluded = readLocalSetting(site.repository, WORKTREE_INCLUDE.key) === WORKTREE_INCLUDE.value;
  return [
    ...(says || value !== current ? [{ kind: 'setting', key: HOOKS_PATH, value, says } as const] : []),
    ...(isIncluded ? [] : [{ kind: 'setting', ...WORKTREE_INCLUDE } as const]),
  ];
}

export function planHooksPathRemoval({ repository, localPath: { now, withoutUs } }: Site): Step[] {
  const says = withoutUs === undefined ? 'unset' : `set back to ${withoutUs}`;
  const isIncluded = readLocalSetting(repository, WORKTREE_INCLUDE.key) === WORKTREE_INCLUDE.value;
  return [
    ...(isIncluded ? [{ kind: 'setting', key: WORKTREE_INCLUDE.key, value: undefined } as const] : []),
    ...(now === withoutUs ? [] : [{ kind: 'setting', key: HOOKS_PATH, value: withoutUs, says } as const]),
  ];
}

export function refuseOverruledPath({ pathInForce }: Site): void {
  if (pathInForce?.scope !== 'worktree' && pathInForce?.scope !== 'command') return;
  const isWorktrees = pathInForce.scope === 'worktree';
  throw hookConflict(
    `${HOOKS_PATH} is set to ${pathInForce.path} ${isWorktrees ? 'for this worktree' : 'in the environment'}, which overrules the repository's setting.`,
    isWorktrees
      ? `Move it to the repository's settings: ${inTurn(gitCommand('config', '--worktree', '--unset', HOOKS_PATH), gitCommand('config', HOOKS_PATH, pathInForce.path))}`
      : 'Run this without the GIT_CONFIG_* variables that set it.',
  );
}
