import { type ChangeRules, compileChangeRules } from '../core/version/changes.js';
import { listTags } from '../io/git/refs.js';
import type { Project } from './open.js';
import { loadWorkflow } from './workflow/load.js';

/** A project, with the rules that its past tags and commits are read by. */
export interface PastProject extends Project {
  readonly rules: ChangeRules;
}

/** Where there is a GitVersion.yml, its tag prefix and its patterns count too. */
export async function withPastRules(project: Project): Promise<PastProject> {
  const { repository, config } = project;
  const own = compileChangeRules(config);
  const workflow = await loadWorkflow(project);
  if (!workflow?.bumpPatterns) return { ...project, rules: own };

  const { name, settings, compat, bumpPatterns } = workflow;
  const rules = { ...own, bump: { ...own.bump, patterns: bumpPatterns } };
  if (config.tagFormat || config.packages) return { ...project, rules };
  const [{ compileRules }, { tagFormatFor }] = await Promise.all([
    import('../core/workflow/settings/rules.js'),
    import('../core/workflow/settings/tag-format.js'),
  ]);
  const tagFormat = tagFormatFor(
    compileRules(settings, compat),
    settings['tag-prefix'] ?? '',
    listTags(repository).map((tag) => tag.name),
    name,
  );
  return { ...project, config: { ...config, tagFormat }, rules };
}
