import type { Config } from '../../core/settings/config.js';
import type { Tag } from '../../core/version/history.js';
import type { WorkflowGuide } from '../../core/version/next.js';
import { aimByWorkflow, branchByWorkflow, weighByPatterns } from '../../core/workflow/release.js';
import { compileRules } from '../../core/workflow/settings/rules.js';
import { tagFormatFor } from '../../core/workflow/settings/tag-format.js';
import { withoutShipped } from '../../core/workflow/shipped.js';
import { formatCore } from '../../core/workflow/version.js';
import type { Project } from '../open.js';
import type { Workflow } from './load.js';
import { type OutcomeRequest, runWorkflow } from './outcome.js';

/** The configuration, with a `tagFormat` that a GitVersion.yml reads where none is set. */
export function configUnder({ config }: Project, workflow: Workflow, tags: readonly Tag[]): Config {
  const { name, source, settings, compat } = workflow;
  if (source === 'setting' || config.tagFormat || config.packages) return config;
  const names = tags.map((tag) => tag.name);
  const rules = compileRules(settings, compat, process.env);
  return { ...config, tagFormat: tagFormatFor(rules, settings['tag-prefix'] ?? '', names, name) };
}

export async function guideByWorkflow(
  project: Project,
  workflow: Workflow,
  request: OutcomeRequest,
): Promise<WorkflowGuide> {
  const { name, bumpPatterns } = workflow;
  const { outcome, graph } = await runWorkflow(project, workflow, request);
  return {
    branch: (byName) => branchByWorkflow(byName, project.config.branches, outcome),
    weigh: (survey) => {
      const unshipped = withoutShipped(survey, graph, formatCore(outcome.version));
      return bumpPatterns ? weighByPatterns(unshipped, bumpPatterns) : unshipped;
    },
    aim: (survey) => aimByWorkflow(survey, outcome, name),
  };
}
