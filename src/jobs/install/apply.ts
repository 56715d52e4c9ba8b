import { chmodSync, existsSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { huskyFailed } from '../../core/errors/install.js';
import { removeFile } from '../../io/disk/in-use.js';
import { runOwnHusky } from '../../io/disk/own-package.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import { HOOKS_PATH, readLocalSetting, writeLocalSetting } from '../../io/git/hooks-path.js';
import type { Repository } from '../../io/git/repository.js';
import { gitProgram } from '../../io/git/run.js';
import { listFolder, readBytes } from './files.js';
import type { FileStep, Plan, Step } from './plan.js';

/** Carries out every step, or takes back those that were done. */
export function applyPlan(repository: Repository, { steps }: Plan): void {
  const undo: (() => void)[] = [];
  try {
    for (const step of steps) {
      undo.unshift(prepareUndo(repository, step));
      if (step.kind === 'file') writeFile(repository, step);
      else if (step.kind === 'setting') writeLocalSetting(repository, step.key, step.value);
      else runHusky(repository, step.folder);
    }
  } catch (error) {
    for (const takeBack of undo) {
      try {
        takeBack();
      } catch {
        // What stopped a step may stop its undoing too. The first failure is the one to report.
      }
    }
    throw error;
  }
}

function prepareUndo(repository: Repository, step: Step): () => void {
  if (step.kind === 'file') {
    const content = readBytes(step.path);
    const executable = content && (statSync(step.path).mode & 0o100) !== 0;
    return () => writeFile(repository, { ...step, content, executable });
  }
  const key = step.kind === 'setting' ? step.key : HOOKS_PATH;
  const value = readLocalSetting(repository, key);
  const scripts = step.kind === 'husky' ? join(repository.root, step.folder, '_') : undefined;
  const isNew = scripts !== undefined && !existsSync(scripts);
  return () => {
    // The setting goes first: while it points at half of husky's scripts, no hook runs.
    writeLocalSetting(repository, key, value);
    if (isNew) rmSync(scripts, { recursive: true, force: true });
  };
}

function writeFile({ root, commonDir }: Repository, { path, content, executable }: FileStep): void {
  if (content) {
    replaceFile(path, content);
    if (executable) chmodSync(path, statSync(path).mode | 0o111);
    return;
  }
  removeFile(path);
  const kept = [root, commonDir, join(commonDir, 'hooks')];
  for (
    let folder = dirname(path);
    !kept.includes(folder) && listFolder(folder).length === 0;
    folder = dirname(folder)
  ) {
    rmdirSync(folder);
  }
}

function runHusky({ root }: Repository, folder: string): void {
  const cause = runOwnHusky(root, folder, gitProgram());
  if (cause !== undefined) throw huskyFailed(cause);
  // Where Git fails without a word, so does husky.
  if (!existsSync(join(root, folder, '_', 'h'))) throw huskyFailed('Git failed to set core.hooksPath.');
}
