import { namedFormats } from '../../core/version/formats/named.js';
import type { Package } from '../../core/version/package.js';
import type { Project } from '../../project/open.js';
import { findPackage, listPackages } from '../../project/packages.js';
import { loadWorkflow, type Workflow } from '../../project/workflow/load.js';
import { describeByCommits } from './by-commits.js';
import type { DescribeOptions, Description } from './description.js';

/** The version of HEAD, tagged or not, for each package. It only reads the repository. */
export async function describeHead(project: Project, options: DescribeOptions = {}): Promise<Description[]> {
  const all = await listPackages(project);
  const packages = options.package === undefined ? all : [findPackage(all, options.package)];
  const workflow = await loadWorkflow(project);
  for (const warning of workflow?.warnings ?? []) options.warn?.(warning);
  const described = workflow
    ? describeByWorkflow(project, workflow, packages, options)
    : describeByCommits(project, packages, options);
  return (await described).map((item) => ({
    ...item,
    variables: () => ({ ...item.variables(), ...namedFormats(item) }),
  }));
}

/** Under a workflow, all packages share one version. */
async function describeByWorkflow(
  project: Project,
  workflow: Workflow,
  packages: readonly Package[],
  options: DescribeOptions,
): Promise<Description[]> {
  const { calculateWorkflow } = await import('../../project/workflow/version.js');
  const { version, branch, commit, variables, explain } = await calculateWorkflow(project, workflow, {
    branch: options.branch,
  });
  return packages.map((item) => ({ package: item, version, branch, commit, variables, explain }));
}
