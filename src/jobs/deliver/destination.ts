import type { Plan } from '../../core/release/plan.js';
import { classifyBranch, PULL_REQUEST } from '../../core/version/branch.js';
import { checkedOutBranch, findCommit } from '../../io/git/refs.js';
import { findRemote } from '../../io/git/remotes.js';
import type { Repository } from '../../io/git/repository.js';
import { upstreamBranch } from '../../io/git/upstream.js';
import { currentBranch } from '../../project/branch.js';
import type { ReleaseChoices } from '../release/choices.js';

/** Where a release is pushed to. */
export interface Destination {
  readonly remote: string;
  /** Its name on the remote. Undefined on a detached HEAD that stands for no branch. */
  readonly branch?: string;
}

/** What a push sends. */
export interface Cargo {
  readonly branch: boolean;
  readonly tags: readonly string[];
  /** Tags such as `v1`, which replace the remote's. */
  readonly floating: readonly string[];
}

/** The upstream that the checked-out branch stands for, or else the branch of the same name. */
export function findDestination(repository: Repository, choices: ReleaseChoices): Destination | undefined {
  const remote = findRemote(repository)?.name;
  if (remote === undefined) return undefined;
  const local = checkedOutBranch(repository);
  if (local === undefined) {
    const named = choices.branch ?? currentBranch(repository);
    return { remote, branch: named && !PULL_REQUEST.test(named) ? named : undefined };
  }
  const upstream = choices.tag === false ? undefined : upstreamBranch(repository, local, remote);
  return { remote, branch: upstream && standsFor(repository, local, upstream, choices) ? upstream : local };
}

/**
 * Whether a local branch is its upstream under another name. After `git switch -c beta origin/main` it only started
 * there, and must not be pushed there. Nor must a branch for a pull request.
 */
function standsFor(repository: Repository, local: string, upstream: string, { branch, pre }: ReleaseChoices): boolean {
  if (upstream === local || upstream === branch) return true;
  const { releases, channel, line } = classifyBranch(local, []);
  const isApart = channel !== undefined || line !== undefined || (pre !== undefined && !releases);
  return !isApart && !findCommit(repository, `refs/heads/${upstream}`);
}

/** Each as short as Git reads it in one way only. */
export function refspecsOf(repository: Repository, { branch }: Destination, cargo: Cargo): string[] {
  const spell = (name: string, kind: string, rival: string): string =>
    /^[-+]/.test(name) || findCommit(repository, `refs/${rival}/${name}`) ? `refs/${kind}/${name}` : name;
  const spellBranch = (name: string): string =>
    name === checkedOutBranch(repository) ? spell(name, 'heads', 'tags') : `HEAD:refs/heads/${name}`;
  return [
    ...(cargo.branch && branch !== undefined ? [spellBranch(branch)] : []),
    ...cargo.tags.map((tag) => spell(tag, 'tags', 'heads')),
    ...cargo.floating.map((tag) => `+refs/tags/${tag}`),
  ];
}

/** What follows `git push` to send a release that was made without asking the remote. Undefined with no remote. */
export function pushArguments(repository: Repository, plan: Plan, choices: ReleaseChoices): string[] | undefined {
  const destination = findDestination(repository, choices);
  if (!destination) return undefined;
  const { remote, branch } = destination;
  const [first] = plan.releases;
  if (first && choices.tag === false) {
    const { next, branch: released } = first.decision;
    const isOwn = branch !== undefined && !(released.releases && released.name === branch);
    const proposal = { remote, branch: isOwn ? branch : `bump-${next.version}` };
    return [remote, ...refspecsOf(repository, proposal, { branch: true, tags: [], floating: [] })];
  }
  // On a detached HEAD, only a release commit gives the branch anything to take.
  const hasCommits = plan.message !== undefined || (checkedOutBranch(repository) !== undefined && !choices.tagOnly);
  const cargo = { branch: hasCommits, tags: plan.tags.map(({ name }) => name), floating: plan.floating };
  return ['--atomic', remote, ...refspecsOf(repository, destination, cargo)];
}
