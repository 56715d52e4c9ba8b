import { basename, join, resolve } from 'node:path';
import { inTurn, ownCommand } from '../../core/text/hints.js';
import { HOOKS_PATH } from '../../io/git/hooks-path.js';
import { trackedFiles } from '../../io/git/work-tree.js';
import { earlierHooks } from '../install/clone/forwarders.js';
import { planClone } from '../install/clone/plan-clone.js';
import { isOwnScript } from '../install/clone/scripts.js';
import { findSlots } from '../install/clone/slots.js';
import { subjectOf } from '../install/describe-plan.js';
import { isExecutable, listFolder, readBytes, readText } from '../install/files.js';
import { planSharedHooks } from '../install/install.js';
import { MANIFEST } from '../install/package-folder.js';
import { FORWARDERS, WORKTREES_CONFIG } from '../install/places.js';
import type { Step } from '../install/plan.js';
import { recordPath } from '../install/record.js';
import { ATTRIBUTES } from '../install/shared/husky.js';
import { earlierFolder, type Site } from '../install/site.js';
import { checkConfiguredHooks, hooksThatRun } from './configured-hooks.js';
import { type Complaint, type Finding, fault, ok, warning } from './finding.js';

/** The hooks are in order when `init` would have nothing to do, so the two cannot disagree. */
export async function checkHooks(site: Site): Promise<Finding[]> {
  const { repository, checks, husky } = site;
  const remedy = `Run: ${ownCommand('init', ...(repository.hasWorkTree ? [] : ['--server']))}`;
  const configured = checkConfiguredHooks(site);
  if (configured) return configured;
  if (!site.record) return [fault('hooks-missing', 'The hooks are not installed in this clone.', remedy)];

  const pending = [...(await planSharedHooks(site)).steps, ...planClone(site, [])];
  const findings = pending.flatMap((step) => judge(site, step, remedy));
  const lefthooks = husky ? [] : findSlots(site).filter(({ kind }) => kind === 'lefthook');
  for (const { hook } of lefthooks) {
    if (isExecutable(join(earlierFolder(site), hook))) continue;
    findings.push(fault('hooks-missing', `lefthook has not installed ${hook}.`, 'Run: lefthook install'));
  }
  // Many findings may have one cause, so each remedy is given once, for the worst.
  const ranked = findings.toSorted((a, b) => Number(b.level === 'fault') - Number(a.level === 'fault'));
  const distinct = ranked.filter(({ hint }, index) => ranked.findIndex((other) => other.hint === hint) === index);
  return distinct.length > 0 ? distinct : [ok(`${checks.join(' and ')} installed${husky ? ', through husky' : ''}`)];
}

function judge(site: Site, step: Step, remedy: string): Complaint[] {
  const subject = subjectOf(site.repository, step);
  if (step.kind === 'setting' && step.key === HOOKS_PATH) {
    if (!step.says) return [];
    const idle = site.localPath.now === site.husky?.hooksPath ? earlierHooks(site) : [];
    const lost = idle.length > 0 ? `the earlier ${idle.join(', ')}` : "tagwright's hooks";
    return [
      fault(
        'hooks-bypassed',
        `${HOOKS_PATH} is ${site.localPath.now ?? 'unset'}, so Git does not run ${lost}.`,
        remedy,
      ),
    ];
  }
  if (step.kind === 'file') {
    if (step.path === recordPath(site.repository) || !step.content) return [];
    if (basename(step.path) === MANIFEST) {
      return [warning('hooks-not-shared', `No script of ${subject} installs the hooks in other clones.`, remedy)];
    }
    if (basename(step.path) === ATTRIBUTES) {
      return [warning('hooks-line-ends', `${subject} does not keep the hooks LF under core.autocrlf.`, remedy)];
    }
    if (step.executable && readBytes(step.path)?.equals(step.content)) {
      return [fault('hook-not-executable', `${subject} is not executable, so Git skips it.`, remedy)];
    }
    if (basename(step.path) === WORKTREES_CONFIG && readBytes(step.path)) {
      // It holds a whole path, which only linked worktrees read.
      const isRead = listFolder(join(site.repository.commonDir, 'worktrees')).length > 0;
      return isRead
        ? [fault('hooks-bypassed', 'The repository has moved, so its other worktrees run no hooks.', remedy)]
        : [];
    }
    if (step.path.endsWith('.sh') && isOwnScript(readText(step.path))) {
      return [warning('hooks-outdated', 'The hooks were written for another Node, tagwright or folder.', remedy)];
    }
  }
  // A new worktree has nothing of husky's, and borrows it.
  const borrows = site.repository.gitDir !== site.repository.commonDir && site.pathInForce?.path.endsWith(FORWARDERS);
  if (borrows && site.husky && subject.startsWith(`${site.husky.folder}/_`)) return [];
  return [fault('hooks-missing', `${subject} is missing, or no longer runs tagwright.`, remedy)];
}

export function checkSwitch({ repository }: Site, env: NodeJS.ProcessEnv): Finding[] {
  const isOff = env.HUSKY === '0' && repository.hasWorkTree;
  return isOff ? [warning('hooks-skipped', 'HUSKY=0 is set, so the hooks are skipped.', 'Unset HUSKY.')] : [];
}

/** Git LFS silently leaves its pre-push out where it finds another, and pushes then lack their large files. */
export function checkLargeFiles(site: Site): Finding[] {
  const { repository, husky, pathInForce } = site;
  if (!repository.hasWorkTree || trackedFiles(repository, ':(attr:filter=lfs)').length === 0) return [];
  const isForwarded = pathInForce === undefined || pathInForce.path.endsWith(FORWARDERS);
  const folders = [isForwarded ? earlierFolder(site) : pathInForce.path, husky?.folder ?? []].flat();
  const hooks = folders.map((folder) => readText(resolve(repository.root, folder, 'pre-push')) ?? '');
  if (hooks.some((text) => /git[ -]lfs|lefthook/.test(text))) return [];
  if (hooksThatRun(site, 'pre-push', /git[ -]lfs/).some(({ state }) => state === 'runs')) return [];
  const hint = husky
    ? `Add this line to ${husky.folder}/pre-push: git lfs pre-push "$@"`
    : `Run: ${inTurn(ownCommand('init', '--remove'), 'git lfs install', ownCommand('init'))}`;
  return [fault('lfs-hook-missing', 'No pre-push hook runs Git LFS, so a push leaves the large files behind.', hint)];
}
