import { basename, dirname, join } from 'node:path';
import type { Repository } from '../../../io/git/repository.js';
import { isDraft, isExecutable, listFolder, readBytes, readText } from '../files.js';
import { clonePath, FORWARDERS, fromRoot, WORKTREES_CONFIG, withSlashes } from '../places.js';
import { type FileStep, fileSteps } from '../plan.js';
import { earlierFolder, type Site } from '../site.js';
import { FORWARDER, isOwnScript, renderScript } from './scripts.js';

/** These are always forwarded, so that a hook which is added later runs too. */
const USUAL = `applypatch-msg pre-applypatch post-applypatch pre-commit pre-merge-commit prepare-commit-msg commit-msg
  post-commit pre-rebase post-checkout post-merge pre-push post-rewrite pre-auto-gc pre-receive update post-receive
  post-update`.split(/\s+/);
/** These only where they exist: Git runs them very often, or acts differently when it finds one. */
const RARE = `reference-transaction post-index-change push-to-checkout proc-receive sendemail-validate p4-changelist
  p4-prepare-changelist p4-post-changelist p4-pre-submit`.split(/\s+/);

export const HOOK_NAMES = [...USUAL, ...RARE];

/** The hooks that Git would run without us. */
export function earlierHooks(site: Site): string[] {
  if (site.husky?.isUsers) return [];
  const isForeign = (path: string): boolean => isExecutable(path) && !isOwnScript(readText(path));
  const folders = [earlierFolder(site), clonePath(site.repository, 'hooks')];
  return HOOK_NAMES.filter((name) => folders.some((folder) => isForeign(join(folder, name))));
}

/** The value of `core.hooksPath` for the forwarders. Where it can be relative, the repository can be moved. */
export function forwardersPath(repository: Repository): string {
  const { gitDir, commonDir } = repository;
  const folder = clonePath(repository, 'hooks');
  if (gitDir === commonDir) return fromRoot(repository, folder);
  return basename(commonDir) === '.git' ? `.git/${FORWARDERS}` : withSlashes(folder);
}

/** A folder of hooks that run both the earlier hooks and ours. No earlier hook is moved or edited. */
export function planForwarders(site: Site, home: string, checks: readonly string[]): FileStep[] {
  const { repository, husky, earlierPath } = site;
  const folder = clonePath(repository, 'hooks');
  const earlier = earlierPath?.startsWith('~') ? withSlashes(earlierFolder(site)) : (earlierPath ?? '');
  const script = renderScript('forward.sh', {
    earlier: husky?.isUsers ? '/dev/null' : earlier,
    husky: husky?.folder ?? '',
    husky_hooks: husky?.hooksPath ?? '',
    home,
    checks: checks.join(' '),
  });
  const names = new Set([...USUAL, ...earlierHooks(site)]);
  return [
    ...planStrays(site),
    ...fileSteps(clonePath(repository, 'forward.sh'), script),
    ...[...names].flatMap((name) => fileSteps(join(folder, name), FORWARDER, { executable: true })),
    // A linked worktree has another root, from which a relative path would lead nowhere.
    ...fileSteps(
      join(dirname(folder), WORKTREES_CONFIG),
      `[core]\n\thooksPath = ${JSON.stringify(withSlashes(folder))}\n`,
    ),
  ];
}

/** Another tool installs its hooks wherever `core.hooksPath` points. They are copied to where they would have gone. */
export function planStrays(site: Site): FileStep[] {
  const folder = clonePath(site.repository, 'hooks');
  return listFolder(folder).flatMap((name) => {
    const content = readBytes(join(folder, name));
    if (!content || isDraft(name) || isOwnScript(content.toString())) return [];
    const path = join(earlierFolder(site), name);
    const displaced = readBytes(path);
    if (displaced?.equals(content)) return [];
    return [
      ...(displaced ? fileSteps(`${path}.old`, displaced, { says: `holds the earlier ${name}` }) : []),
      ...fileSteps(path, content, {
        executable: true,
        says: 'was installed over a hook of ours, and now runs beside it',
      }),
    ];
  });
}
