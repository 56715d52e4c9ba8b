import { join } from 'node:path';
import { TagwrightError } from '../../../core/errors/error.js';
import { loadProject } from '../../../project/open.js';
import { adopt } from '../../adopt/adopt.js';
import { describeAdvice, describeLearning } from '../../adopt/report.js';
import { SETTINGS_FILE } from '../../adopt/trial.js';
import { type FileStep, fileSteps, joinPlans, type Plan } from '../plan.js';
import type { Site } from '../site.js';
import { findCommitizen } from './commitizen.js';
import { planEarlierCommitlint, planRules } from './commitlint.js';

/**
 * Writes down how the project is released, and converts the settings of other tools. A file that cannot be read gives
 * only a note, as the hooks do not depend on it.
 */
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

/** A configuration that is there is never written to. */
async function planVersions({ repository }: Site): Promise<Plan<FileStep>> {
  const project = await loadProject(repository);
  const adoption = await adopt(project);
  const { settings, imported, fitted, notes } = adoption;
  if (project.source) return { steps: [], notes, learnt: describeAdvice(adoption, project.source) };
  if (Object.keys(settings).length === 0) {
    return { steps: [], notes, learnt: describeLearning(adoption, ', which need no settings') };
  }
  const sources = [
    (fitted ?? adoption.messages) && 'learnt from your history',
    imported && Object.keys(imported.settings).length > 0 && `carried over from ${imported.from} (${imported.tool})`,
  ];
  const says = sources.filter(Boolean).join(', and ');
  const steps = fileSteps(join(repository.root, SETTINGS_FILE), `${JSON.stringify(settings, null, 2)}\n`, { says });
  return { steps, notes, learnt: describeLearning(adoption, `, for ${SETTINGS_FILE}`) };
}
