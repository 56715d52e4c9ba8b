import { wrongUsage } from '../core/errors/usage.js';
import { classifyBranch } from '../core/version/branch.js';
import { needsPaths } from '../core/version/changes.js';
import { checkChoices, type VersionChoices } from '../core/version/choices.js';
import { decide } from '../core/version/decide.js';
import type { Decision } from '../core/version/decision.js';
import { deliberateChoice } from '../core/version/deliberate.js';
import type { Commit } from '../core/version/history.js';
import { dependsOn, followLinks, type Package } from '../core/version/package.js';
import type { Purpose } from '../core/version/settle.js';
import { type Survey, surveyPackages } from '../core/version/survey.js';
import { isStable, tagFormatOf, versionTags } from '../core/version/tag-format.js';
import { readHistory } from '../io/git/history.js';
import { readCommits } from '../io/git/log.js';
import { findCommit, listTags, resolveCommit, tagMessagesAt } from '../io/git/refs.js';
import type { Repository } from '../io/git/repository.js';
import { currentBranch } from './branch.js';
import type { Project } from './open.js';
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
  /** The commit to decide for, in place of HEAD. */
  readonly head?: string;
  readonly pending?: PendingCommit;
  /** Tags to decide without, as if they had not been made. */
  readonly withoutTags?: readonly string[];
  readonly purpose?: Purpose;
  /** Leaves out pull-request labels, for callers that must not wait for a network. */
  readonly offline?: boolean;
}

/**
 * Reads the facts, and decides the next version of each package. With `package`, the packages that it is tied to by
 * dependencies or a fixed version are decided too, so that its answer is the same as in a release of all.
 */
export async function decideVersions(project: Project, options: DecideOptions = {}): Promise<Decision[]> {
  const { repository } = project;
  const packages = tiedPackages(await listPackages(project), project, options.package);
  checkChoices(options);
  if (options.as && !options.package && packages.length > 1 && project.config.versioning === 'independent') {
    throw wrongUsage('--as does not say which package it is for.', 'Add --package NAME.');
  }
  const head = options.pending
    ? pendingCommit(repository, options.pending)
    : resolveCommit(repository, options.head ?? 'HEAD');
  const workflow = await loadWorkflow(project);
  const guide =
    workflow && (await (await import('./workflow/guide.js')).guideByWorkflow(project, workflow, { ...options, head }));
  const { config } = guide ?? project;
  const tags = listTags(repository).filter(({ name }) => !options.withoutTags?.includes(name));
  const candidates = packages.map((item) => versionTags(tagFormatOf(config, item), tags).filter(isStable));
  const history = readHistory(repository, { head, tags, candidates, paths: needsPaths(config, packages) });
  const commits = options.offline ? history.commits : await withPullRequests(project, history.commits);
  const surveys = surveyPackages({ ...history, commits }, packages, config).map((item) => guide?.weigh(item) ?? item);

  const byName = classifyBranch(options.branch ?? currentBranch(repository), config.branches);
  const branch = guide?.branch(byName) ?? byName;
  // Running the same command again must not bump again.
  const isRerun = options.as && tagMessagesAt(repository, history.head).map(deliberateChoice).includes(options.as);
  return decide(surveys, config, {
    branch: options.pre ? { ...branch, channel: options.pre, releases: true } : branch,
    purpose: options.purpose,
    workflow: guide?.aim,
    manifestVersions:
      (guide && !options.as) || config.initialVersion ? undefined : await firstVersions(repository, surveys),
    as: options.as && !isRerun ? { value: options.as, package: options.package } : undefined,
  });
}

/** What the manifest of each package that has had no release says, by folder. */
async function firstVersions({ root }: Repository, surveys: readonly Survey[]): Promise<Map<string, string>> {
  const versions = new Map<string, string>();
  for (const { package: item } of surveys.filter(({ base }) => !base)) {
    const version = await (await import('./version-files/manifest-version.js')).manifestVersion(
      root,
      item.folder,
      item.files,
    );
    if (version) versions.set(item.folder, version);
  }
  return versions;
}

function tiedPackages(all: readonly Package[], { config }: Project, name: string | undefined): readonly Package[] {
  if (name === undefined) return all;
  const isTied = (a: Package, b: Package): boolean =>
    config.versioning === 'fixed' || dependsOn(a, b) || dependsOn(b, a);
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
