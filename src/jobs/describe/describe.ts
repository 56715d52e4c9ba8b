import { type Build, namedFormats } from '../../core/version/formats/named.js';
import type { Variables } from '../../core/version/formats/template.js';
import type { Package } from '../../core/version/package.js';
import type { Project } from '../../project/open.js';
import { findPackage, listPackages } from '../../project/packages.js';
import { calculateWorkflow, loadWorkflow, type Workflow } from '../../project/workflow/load.js';
import { describeByCommits } from './describe-commits.js';

export interface DescribeOptions {
  /** One package of a monorepo. */
  readonly package?: string;
  /** The branch's name, in place of the one that is checked out or that the CI system names. */
  readonly branch?: string;
  readonly warn?: (warning: string) => void;
}

/** The version of HEAD for one package. */
export interface Description extends Build {
  readonly package: Package;
  /** This asks Git for the uncommitted changes, which takes a while in a large work tree. */
  readonly variables: () => Variables;
  readonly explain: () => string;
}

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
  const { version, branch, commit, variables, explain } = await calculateWorkflow(project, workflow, {
    branch: options.branch,
  });
  return packages.map((item) => ({ package: item, version, branch, commit, variables, explain }));
}
