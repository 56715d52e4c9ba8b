import { releaseMessageRefused } from '../../core/errors/release.js';
import type { NextRelease } from '../../core/version/decision.js';
import { releaseMessage, releaseTemplates } from '../../core/version/release-message.js';
import type { Project } from '../../project/open.js';
import { checkMessage } from '../lint/check.js';
import { loadRules } from '../lint/rules.js';

/** The release commit's message: the first wording that the repository's own rules accept. */
export async function chooseMessage(project: Project, released: readonly NextRelease[]): Promise<string> {
  const rules = await loadRules(project);
  const refusals: Error[] = [];
  for (const template of releaseTemplates(project.config.release.message, released)) {
    const message = releaseMessage(template, released);
    const problem = (await checkMessage(message, rules)).problems.find(({ level }) => level === 'error');
    if (!problem) return message;
    refusals.push(releaseMessageRefused(message.split('\n', 1).join(), problem.message));
  }
  throw refusals[0];
}
