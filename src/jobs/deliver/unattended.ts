import { notReleaseBranch } from '../../core/errors/release.js';
import { wrongUsage } from '../../core/errors/usage.js';
import { classifyBranch } from '../../core/version/branch.js';
import { ciBranch, ciIdentity } from '../../io/ci/systems.js';
import { supplyIdentity } from '../../io/git/identity.js';
import { checkedOutBranch, defaultBranches, findCommit } from '../../io/git/refs.js';
import type { Project } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import type { ReleaseChoices } from '../release/choices.js';
import type { DeliveryChoices } from './delivery.js';
import { type Destination, findDestination } from './destination.js';
import { defaultBranchOf } from './remote.js';

/** Settles what a person would otherwise: the branch, whether it releases, and who makes the release. */
export async function goUnattended(
  project: Project,
  choices: ReleaseChoices & DeliveryChoices,
): Promise<{ readonly choices: ReleaseChoices; readonly destination?: Destination }> {
  const { repository, config } = project;
  supplyIdentity(repository, ciIdentity(process.env));
  const local = checkedOutBranch(repository);
  const branch = choices.branch ?? ciBranch(process.env) ?? local;
  const usual = findDestination(repository, { ...choices, branch });
  const isUsual = branch === local || (choices.tag === false && choices.push);
  const destination = usual && (isUsual ? usual : { ...usual, branch });
  const isChosen = choices.pre !== undefined || choices.anyBranch === true;
  if (branch === undefined && !isChosen) {
    throw wrongUsage('Neither HEAD nor the CI system names a branch.', 'Name it with --branch.');
  }

  const isKnown = isChosen || classifyBranch(branch, config.branches, defaultBranches(repository)).releases;
  // A CI system's checkout does not note the remote's default branch.
  const isDefault = !isKnown && usual && branch === (await defaultBranchOf(repository, usual.remote));
  if (!isKnown && !isDefault && !(await loadWorkflow(project))) throw notReleaseBranch(branch);
  const isOther = !choices.branch && choices.tag !== false && usual?.branch !== destination?.branch;
  if (isOther && findCommit(repository, `refs/remotes/${usual?.remote}/${local}`)) {
    throw wrongUsage(
      `The job is for ${branch}, but ${local} is checked out.`,
      'Name the one to release with --branch.',
    );
  }
  return { choices: { ...choices, branch, anyBranch: choices.anyBranch || isDefault }, destination };
}
