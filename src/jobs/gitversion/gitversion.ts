import { ownCommand } from '../../core/text/hints.js';
import type { Variables } from '../../core/version/formats/template.js';
import { detectCi } from '../../io/ci/systems.js';
import { checkedOutBranch, findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { countUncommittedMeanwhile } from '../../io/git/uncommitted-count.js';
import type { Project } from '../../project/open.js';
import type { Workflow } from '../../project/workflow/load.js';
import { calculateWorkflow } from '../../project/workflow/version.js';

/** GitVersion's `/b`, `/c` and `/allowshallow`. */
export interface GitVersionTarget {
  readonly branch?: string;
  readonly commit?: string;
  readonly allowShallow?: boolean;
}

export async function gitVersionVariables(
  project: Project,
  workflow: Workflow,
  { branch, commit, allowShallow }: GitVersionTarget,
): Promise<{ readonly variables: Variables; readonly warnings: readonly string[] }> {
  const { repository } = project;
  const name = branch?.replace(/^refs\/heads\//, '');
  const [{ variables, passedOver }, uncommitted] = await Promise.all([
    calculateWorkflow(project, workflow, {
      branch: name,
      commit: commit ?? (name && tipOf(repository, name)),
      allowShallow,
      asker: 'gitversion',
    }),
    // GitVersion's answer always has the count, so git makes it while the history is read.
    countUncommittedMeanwhile(repository),
  ]);
  return { variables: variables(uncommitted), warnings: passedOver ? [unreadFooter(passedOver)] : [] };
}

function unreadFooter(version: string): string {
  const fact = `GitVersion does not read "Release-As: ${version}", so this answer leaves it out. The release will be ${version}.`;
  return `${fact}\n  To agree with it, set "next-version: ${version}" in GitVersion.yml, or use: ${ownCommand('describe')}`;
}

/** `/b` asks for a branch's tip. But where CI has detached HEAD, it only names the commit that is being built. */
function tipOf(repository: Repository, branch: string): string | undefined {
  if (detectCi(process.env) && checkedOutBranch(repository) === undefined) return undefined;
  return findCommit(repository, `refs/heads/${branch}`) ?? findCommit(repository, `refs/remotes/origin/${branch}`);
}
