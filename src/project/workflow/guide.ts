import type { Config } from '../../core/settings/config.js';
import type { Aim } from '../../core/version/aim.js';
import type { Branch } from '../../core/version/branch.js';
import type { Survey } from '../../core/version/survey.js';
import { aimByWorkflow, branchByWorkflow, weighByPatterns } from '../../core/workflow/release.js';
import { tagFormatFor } from '../../core/workflow/settings/tag-format.js';
import type { Project } from '../open.js';
import type { Workflow } from './load.js';
import { type OutcomeRequest, runWorkflow } from './outcome.js';

/** What a workflow changes in the decision of the next release. */
export interface WorkflowGuide {
  /** With a `tagFormat` that the workflow reads. */
  readonly config: Config;
  readonly branch: (byName: Branch) => Branch;
  readonly weigh: (survey: Survey) => Survey;
  readonly aim: (survey: Survey) => Aim;
}

export async function guideByWorkflow(
  project: Project,
  workflow: Workflow,
  request: OutcomeRequest,
): Promise<WorkflowGuide> {
  const { config } = project;
  const { name, settings, bumpPatterns } = workflow;
  const { outcome, rules, graph } = await runWorkflow(project, workflow, request);
  const tagNames = [...graph.tags.map((tag) => tag.name), ...(graph.horizon?.unreadTags ?? [])];
  const isSpelt = workflow.source === 'setting' || config.tagFormat || config.packages;
  return {
    config: isSpelt
      ? config
      : { ...config, tagFormat: tagFormatFor(rules, settings['tag-prefix'] ?? '', tagNames, name) },
    branch: (byName) => branchByWorkflow(byName, config.branches, outcome),
    weigh: (survey) => (bumpPatterns ? weighByPatterns(survey, bumpPatterns) : survey),
    aim: (survey) => aimByWorkflow(survey, outcome, name),
  };
}
