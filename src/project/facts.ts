import { once } from '../core/text/remembered.js';
import { needsPaths } from '../core/version/changes.js';
import { checkChoices, type VersionChoices } from '../core/version/choices.js';
import type { Decision } from '../core/version/decision.js';
import { chosenIn } from '../core/version/deliberate.js';
import type { Commit, History } from '../core/version/history.js';
import { reachedCommits } from '../core/version/history.js';
import { decideNext, type VersionFacts } from '../core/version/next.js';
import { dependsOn, followLinks, type Package } from '../core/version/package.js';
import type { Purpose } from '../core/version/settle.js';
import { shareVersion } from '../core/version/sharing.js';
import { isStable, tagFormatOf, versionTags } from '../core/version/tag-format.js';
import { type HistoryRequest, readHistory } from '../io/git/history.js';
import { readCommits } from '../io/git/log.js';
import { findCommit, resolveCommit, tagMessagesAt } from '../io/git/refs.js';
import type { Repository } from '../io/git/repository.js';
import { currentBranch } from './branch.js';
import { configWarnings } from './config-warnings.js';
import { type Project, projectAt } from './open.js';
import { findPackage, listPackages } from './packages.js';
import { withPullRequests } from './pull-requests.js';
import { loadWorkflow } from './workflow/load.js';

/** A commit that is about to be made on HEAD. */
export interface PendingCommit {
  readonly message: string;
  readonly paths?: readonly string[];
  readonly amend?: boolean;
}

export interface DecideOptions extends VersionChoices {
  /** The commit to decide for, in place of the project's own. */
  readonly head?: string;
  readonly pending?: PendingCommit;
  /** Tags to decide without, as if they had not been made. */
  readonly withoutTags?: readonly string[];
  /** The commit whose manifests tell what is released, to decide as if a later release commit had not moved them. */
  readonly heldAt?: string;
  readonly purpose?: Purpose;
  /** Leaves out pull-request labels, for callers that must not wait for a network. */
  readonly offline?: boolean;
  /** Answers in place of Git, for a job that has read the log already. */
  readonly history?: (request: HistoryRequest) => History;
}

/** Reads the facts, and decides the next version of each package. */
export async function decideVersions(project: Project, options: DecideOptions = {}): Promise<Decision[]> {
  checkChoices(options);
  return decideNext(await readVersionFacts(project, options), options);
}

/**
 * What `decideNext` needs to answer for `options`. With `package`, the packages that it is tied to by dependencies, a
 * shared version or changesets are read too, so that its answer is the same as in a release of all.
 */
export async function readVersionFacts(project: Project, options: DecideOptions = {}): Promise<VersionFacts> {
  const { repository } = project;
  const packages = tiedPackages(await listPackages(project), project, options.package);
  const head = options.pending ? pendingCommit(repository, options.pending) : commitOf(project, options.head);
  const without = new Set(options.withoutTags);
  const made = without.size > 0 ? project.tags().filter(({ name }) => !without.has(name)) : project.tags();
  const untagged = packages.filter(({ tag }) => tag === false);
  const committed = options.heldAt ?? (typeof head === 'string' ? head : head.parents[0]);
  const asksHeld = committed !== undefined && (untagged.length > 0 || project.config.changesets);
  const held = asksHeld
    ? await (await import('./held-releases.js')).readHeldReleases(project, packages, committed, made, options.purpose)
    : [];
  const tags = held.length > 0 ? [...made, ...held] : made;
  const workflow = await loadWorkflow(project);
  const guiding = workflow && { workflow, ...(await import('./workflow/guide.js')) };
  const config = guiding?.configUnder(project, guiding.workflow, tags) ?? project.config;

  const candidates = packages.map((item) => versionTags(tagFormatOf(config, item), tags).filter(isStable));
  const request = { head, tags, candidates, paths: needsPaths(config, packages) };
  const read = options.history?.(request) ?? readHistory(repository, request);
  const commits = config.packages
    ? (await import('./moves.js')).followMoves(project, read.commits, packages)
    : read.commits;
  const history = { ...read, commits: options.offline ? commits : await withPullRequests(project, commits) };
  const changesets = config.changesets
    ? await (await import('./changesets/facts.js')).readChangesetFacts(project, history.commits, options.head)
    : undefined;
  const branch = options.branch ?? currentBranch(repository);
  const reached = once(() => reachedCommits(history));
  const startsAtManifest = !config.initialVersion && (options.as || !workflow);
  const asked = packages.filter(
    (item, index) =>
      (startsAtManifest && !candidates[index]?.some(({ commit }) => reached().has(commit))) ||
      untagged.some((other) => dependsOn(other, item) || shareVersion(config, other, item)),
  );
  const { files } = options.heldAt ? projectAt(project, options.heldAt) : project;
  return {
    config,
    packages,
    history,
    branch,
    workflow: await guiding?.guideByWorkflow(project, guiding.workflow, { ...options, head, commits: history.commits }),
    manifestVersions:
      asked.length > 0 ? await (await import('./version-files/open.js')).manifestVersions(files, asked) : undefined,
    changesets,
    warnings: [...configWarnings(project), ...(changesets?.warnings ?? [])],
    chosenAtHead: options.as ? tagMessagesAt(repository, history.head).flatMap(chosenIn) : [],
  };
}

function commitOf({ repository, head }: Project, revision = head): string {
  return revision === head && head !== 'HEAD' ? head : resolveCommit(repository, revision);
}

function tiedPackages(all: readonly Package[], { config }: Project, name: string | undefined): readonly Package[] {
  if (name === undefined) return all;
  const isTied = (a: Package, b: Package): boolean =>
    config.changesets || shareVersion(config, a, b) || dependsOn(a, b) || dependsOn(b, a);
  return followLinks(all, [findPackage(all, name)], isTied);
}

function pendingCommit(repository: Repository, { message, paths = [], amend }: PendingCommit): Commit {
  const head = findCommit(repository, 'HEAD');
  const [amended] = amend && head ? readCommits(repository, { include: [head], paths: true, limit: 1 }) : [];
  return {
    hash: '0'.repeat(40),
    parents: amended?.parents ?? (head ? [head] : []),
    author: { name: '', email: '' },
    time: Math.floor(Date.now() / 1000),
    message,
    paths: [...paths, ...(amended?.paths ?? [])],
  };
}
