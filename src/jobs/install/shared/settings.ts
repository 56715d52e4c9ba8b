import { join } from 'node:path';
import { TagwrightError } from '../../../core/errors/error.js';
import { counted } from '../../../core/text/printable.js';
import { loadConfig } from '../../../io/config/load.js';
import { diskFiles } from '../../../io/disk/files.js';
import { findWorkspaces } from '../../../project/workspaces.js';
import { findMigration } from '../../adopt/tools/find.js';
import { type FileStep, fileSteps, joinPlans, type Plan } from '../plan.js';
import type { Site } from '../site.js';
import { findCommitizen } from './commitizen.js';
import { planEarlierCommitlint, planRules } from './commitlint.js';

/** Carries over what other tools were told. A file that cannot be read is a note: the hooks do not depend on it. */
export async function planSettings(site: Site): Promise<Plan<FileStep>> {
  const plans: Plan<FileStep>[] = [];
  for (const plan of [planEarlierCommitlint, planRules, planVersions]) {
    try {
      plans.push(await plan(site));
    } catch (error) {
      if (!(error instanceof TagwrightError)) throw error;
      plans.push({ steps: [], notes: [`${error.message} ${error.hint}`] });
    }
  }
  const notes = findCommitizen(site).map(({ message, hint }) => `${message} ${hint}`);
  return joinPlans([...plans, { steps: [], notes }]);
}

async function planVersions({ repository: { root } }: Site): Promise<Plan<FileStep>> {
  const migration = await findMigration(root);
  const notes = [...(migration?.notCarried ?? [])];
  const hasPackages = migration?.text?.includes('"packages"') || (await loadConfig(root)).config.packages;
  const workspaces = hasPackages ? [] : await findWorkspaces(diskFiles(root));
  if (workspaces.length > 0) {
    notes.push(
      `This repository has ${counted(workspaces.length, 'workspace')}, and one version for them all. To give each its own, set "packages": "workspaces" in .tagwrightrc.json.`,
    );
  }
  if (migration?.text === undefined) return { steps: [], notes };
  const says = `carried over from ${migration.from} (${migration.tool})`;
  return { steps: fileSteps(join(root, migration.file), migration.text, { says }), notes };
}
