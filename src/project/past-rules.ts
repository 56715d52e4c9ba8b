import { type ChangeRules, compileChangeRules } from '../core/version/changes.js';
import type { Project } from './open.js';
import { loadWorkflow } from './workflow/load.js';

/** A project, with the rules that its past tags and commits are read by. */
export interface PastProject extends Project {
  readonly rules: ChangeRules;
}

/** Where there is a GitVersion.yml, its tag prefix and its patterns count too. */
export async function withPastRules(project: Project): Promise<PastProject> {
  const own = compileChangeRules(project.config);
  const workflow = await loadWorkflow(project);
  if (!workflow?.bumpPatterns) return { ...project, rules: own };

  const { configUnder } = await import('./workflow/guide.js');
  const rules = { ...own, bump: { ...own.bump, patterns: workflow.bumpPatterns } };
  return { ...project, config: configUnder(project, workflow, project.tags()), rules };
}
