import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { isOutside } from '../../io/disk/real-path.js';
import { HOOKS_PATH, type HooksPath, listHooksPaths, readLocalSetting } from '../../io/git/hooks-path.js';
import type { Repository } from '../../io/git/repository.js';
import { readText } from './files.js';
import { findPackageFolder, MANIFEST } from './package-folder.js';
import { FORWARDERS, fromRoot } from './places.js';
import { type InstallRecord, readRecord } from './record.js';
import { findLefthookFile } from './shared/lefthook.js';

/** What tagwright does in each hook. */
export const PURPOSES: Readonly<Record<string, string>> = {
  'commit-msg': 'checks each message',
  'pre-push': 'checks the commits and tags of each push',
  'pre-receive': 'checks the commits that this repository receives',
};

export interface Husky {
  /** Where the committed hooks are, from the root. */
  readonly folder: string;
  /** Where Git is pointed: `folder`/_, or before husky 9 `folder` itself. */
  readonly hooksPath: string;
  /** Whether the user switched it on. Then it has already displaced any other hooks, and stays when we go. */
  readonly isUsers: boolean;
}

/** What there is to know about a repository before its hooks are installed, checked or removed. */
export interface Site {
  readonly repository: Repository;
  readonly checks: readonly string[];
  /** The folder of the package.json, from the root. */
  readonly packageFolder: string | undefined;
  readonly husky: Husky | undefined;
  readonly record: InstallRecord | undefined;
  /** The repository's own `core.hooksPath`: now, and as it would be without us. */
  readonly localPath: { readonly now: string | undefined; readonly withoutUs: string | undefined };
  /** Where Git would look for hooks without us, if not in the Git folder. */
  readonly earlierPath: string | undefined;
  readonly pathInForce: HooksPath | undefined;
}

export function surveySite(repository: Repository, cwd: string): Site {
  const record = readRecord(repository);
  const paths = listHooksPaths(repository);
  const now = readLocalSetting(repository, HOOKS_PATH);
  const isOurs = now?.endsWith(FORWARDERS) || (record?.ownHusky !== undefined && now === `${record.ownHusky}/_`);
  const withoutUs = isOurs ? record?.hooksPath : now;
  const inherited = paths.findLast(({ scope, path }) =>
    scope === 'local' ? !isOurs && !path.endsWith(FORWARDERS) : scope === 'global' || scope === 'system',
  );
  const packageFolder = repository.hasWorkTree ? findPackageFolder(repository, cwd) : undefined;
  return {
    repository,
    checks: repository.hasWorkTree ? ['commit-msg', 'pre-push'] : ['pre-receive'],
    packageFolder,
    husky: usersHusky(repository, withoutUs) ?? ownHusky(repository, packageFolder),
    record,
    localPath: { now, withoutUs },
    earlierPath: withoutUs ?? inherited?.path,
    pathInForce: paths.at(-1),
  };
}

/** The folder of the hooks that ran before ours. */
export function earlierFolder({ repository, earlierPath }: Site): string {
  if (earlierPath === undefined) return join(repository.commonDir, 'hooks');
  return resolve(repository.root, earlierPath.replace(/^~(?=\/)/, homedir()));
}

function usersHusky(repository: Repository, setting: string | undefined): Husky | undefined {
  if (setting === undefined || !repository.hasWorkTree) return undefined;
  const hooksPath = fromRoot(repository, resolve(repository.root, setting));
  if (isOutside(hooksPath)) return undefined;
  if (posix.basename(hooksPath) === '_') return { folder: posix.dirname(hooksPath), hooksPath, isUsers: true };
  const isOld = posix.basename(hooksPath) === '.husky' || existsSync(join(repository.root, hooksPath, '_/husky.sh'));
  return isOld ? { folder: hooksPath, hooksPath, isUsers: true } : undefined;
}

function ownHusky({ root }: Repository, packageFolder: string | undefined): Husky | undefined {
  if (packageFolder === undefined) return undefined;
  // A script that starts husky may name its folder. It does so from the root, as husky runs nowhere else.
  const manifest = readText(join(root, packageFolder, MANIFEST)) ?? '';
  const named =
    /"(?:prepare|postinstall)"\s*:\s*"[^"]*?\bhusky(?: install)? (?!install\b)([\w.][\w./-]*)(?=[ ";])/.exec(manifest);
  const folder = posix.join(named?.[1] ?? posix.join(packageFolder, '.husky'), '.');
  // These two refuse to install their hooks once core.hooksPath is set, so their projects get plain hooks.
  const hasRival = findLefthookFile(root) !== undefined || existsSync(join(root, '.pre-commit-config.yaml'));
  return hasRival && !existsSync(join(root, folder)) ? undefined : { folder, hooksPath: `${folder}/_`, isUsers: false };
}
