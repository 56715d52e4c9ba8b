import { wrongUsage } from '../core/errors/usage.js';
import type { VersionChoices } from '../core/version/choices.js';
import { type NextVersion, reportDecision } from '../core/version/report.js';
import { decideVersions } from '../project/facts.js';
import { openProject } from '../project/open.js';

export interface NextOptions extends Omit<VersionChoices, 'as'> {
  /** Any folder of the repository. By default, the current one. */
  readonly cwd?: string;
}

/** What `tagwright next --json` prints. In a monorepo, name the `package`. */
export async function nextVersion({ cwd = '.', pre, branch, package: name }: NextOptions = {}): Promise<NextVersion> {
  const decisions = await decideVersions(await openProject(cwd), { pre, branch, package: name });
  const decision = decisions.find((item) => item.package.name === name);
  if (!decision) throw wrongUsage('This repository has a version for each package.', 'Name one with "package".');
  return reportDecision(decision);
}
