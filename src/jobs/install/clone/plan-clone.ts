import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hookConflict } from '../../../core/errors/install.js';
import { ownCommand } from '../../../core/text/hints.js';
import { ownProgram } from '../../../io/disk/own-package.js';
import { baselinePath, takeBaseline } from '../baseline.js';
import { isExecutable, readBytes, readText } from '../files.js';
import { foldersDownTo } from '../package-folder.js';
import { clonePath, LAUNCHER_IN_HUSKY, withSlashes } from '../places.js';
import { type FileStep, fileSteps, type Step } from '../plan.js';
import { recordEdits, recordPath } from '../record.js';
import { type Husky, PURPOSES, type Site } from '../site.js';
import { storedText } from '../stored.js';
import { earlierHooks, forwardersPath, HOOK_NAMES, planForwarders } from './forwarders.js';
import { planHooksPath, planHooksPathRemoval, refuseOverruledPath } from './hooks-path.js';
import { isOwnScript, renderScript } from './scripts.js';
import { findSlots, slotPath } from './slots.js';

/** What has to be done in each clone, as none of it is committed. `edits` are the changes to committed files. */
export function planClone(site: Site, edits: readonly FileStep[]): Step[] {
  refuseOverruledPath(site);
  const { repository, husky, record } = site;
  // Worktrees come and go, so one of them is the home only while there is no other.
  const keepsHome = record && repository.gitDir !== repository.commonDir && existsSync(record.home);
  const home = keepsHome ? record.home : withSlashes(repository.root);
  const newRecord = storedText({
    hooksPath: site.localPath.withoutUs,
    ownHusky: husky?.isUsers === false ? husky.folder : undefined,
    home,
    edits: recordEdits(repository, record?.edits ?? {}, edits),
  });
  const baseline = baselinePath(repository);
  return [
    // The record comes first: with it, `--remove` can clear up after a run that was killed.
    ...fileSteps(recordPath(repository), newRecord),
    ...(existsSync(baseline) ? [] : fileSteps(baseline, takeBaseline(repository))),
    ...fileSteps(clonePath(repository, 'launcher.sh'), launcher(site, home)),
    ...edits,
    ...(husky ? planHusky(site, husky, home) : planPlainHooks(site, home)),
  ];
}

function launcher({ repository: { root }, packageFolder = '.' }: Site, home: string): string {
  const project = foldersDownTo(packageFolder).findLast((folder) => existsSync(join(root, folder, '.pnp.cjs')));
  const { entry, node = '' } = ownProgram();
  return renderScript('launcher.sh', {
    tagwright_node: withSlashes(node),
    tagwright_entry: withSlashes(entry),
    tagwright_home: home,
    tagwright_package: packageFolder,
    tagwright_pnp: project && process.versions.pnp ? posix.relative(project, packageFolder) || '.' : '',
  });
}

function planHusky(site: Site, husky: Husky, home: string): Step[] {
  const { repository, checks } = site;
  const scripts = join(repository.root, husky.hooksPath);
  const wrappers = husky.hooksPath === husky.folder ? [] : checks.map((hook) => join(scripts, hook));
  const runsHusky = wrappers.length > 0 && ![join(scripts, 'h'), ...wrappers].every(existsSync);
  if (wrappers.length > 0) refuseDisplacedHusky(site, husky, runsHusky ? HOOK_NAMES : checks);
  const hooksPath = earlierHooks(site).length > 0 ? forwardersPath(repository) : husky.hooksPath;
  const wanted = husky.isUsers ? site.localPath.withoutUs : hooksPath;
  return [
    ...(runsHusky
      ? [{ kind: 'husky', folder: husky.folder, says: "husky's scripts, which Git ignores" } as const]
      : []),
    ...wrappers
      .filter((path) => existsSync(path) && !isExecutable(path))
      .flatMap((path) => fileSteps(path, readBytes(path), { executable: true, says: 'made executable' })),
    ...fileSteps(join(repository.root, husky.folder, LAUNCHER_IN_HUSKY), launcher(site, home)),
    ...planOwnHookRemoval(site),
    ...planForwarders(site, home, checks),
    ...planHooksPath(site, wanted, runsHusky ? husky.hooksPath : site.localPath.now),
  ];
}

/** Another tool's hook in husky's own folder would keep ours from running, or be lost when husky writes there. */
function refuseDisplacedHusky({ repository }: Site, { folder, hooksPath }: Husky, hooks: readonly string[]): void {
  const hook = hooks.find((name) => readText(join(repository.root, hooksPath, name))?.includes('/h"') === false);
  if (hook === undefined) return;
  throw hookConflict(
    `Another tool has replaced husky's ${hooksPath}/${hook}.`,
    `Move its commands into ${folder}/${hook}, delete it, and run: ${ownCommand('init')}`,
  );
}

function planPlainHooks(site: Site, home: string): Step[] {
  const slots = findSlots(site);
  if (slots.some(({ kind }) => kind === 'taken')) {
    const checks = slots.flatMap(({ kind, hook }) => (kind === 'lefthook' ? [] : [hook]));
    return [
      ...planOwnHookRemoval(site),
      ...planForwarders(site, home, checks),
      ...planHooksPath(site, forwardersPath(site.repository), site.localPath.now),
    ];
  }
  const hooks = slots.flatMap((slot) =>
    slot.kind === 'file'
      ? fileSteps(slot.path, renderScript(slot.hook), { executable: true, says: PURPOSES[slot.hook] })
      : [],
  );
  return [...hooks, ...planHooksPathRemoval(site)];
}

/** Our plain hooks, which would check a second time behind husky or the forwarders. */
export function planOwnHookRemoval({ repository, checks }: Site): FileStep[] {
  return checks
    .map((hook) => slotPath(join(repository.commonDir, 'hooks'), hook))
    .filter((path) => isOwnScript(readText(path)))
    .flatMap((path) => fileSteps(path, undefined, { says: 'deleted' }));
}
