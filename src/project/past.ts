import { shallowHistory } from '../core/errors/repository.js';
import { groupBy } from '../core/text/group-by.js';
import { needsPaths } from '../core/version/changes.js';
import { type Commit, commitsSince } from '../core/version/history.js';
import { ownership } from '../core/version/ownership.js';
import type { Package } from '../core/version/package.js';
import { type PackageRelease, pastReleases } from '../core/version/releases.js';
import { isStable, tagFormatOf, type VersionTag, versionTags } from '../core/version/tag-format.js';
import { readCommits } from '../io/git/log.js';
import { resolveCommit } from '../io/git/refs.js';
import { shallowCommits } from '../io/git/repository.js';
import { readTagDetails, type TagDetails } from '../io/git/tag-details.js';
import { followMoves } from './moves.js';
import type { Project } from './open.js';
import { withPullRequests } from './pull-requests.js';
import { loadWorkflow } from './workflow/load.js';

/** A stretch of history, in the user's own words. */
export interface Stretch {
  /** Leaves out all that this revision reaches. */
  readonly from?: string;
  /** In place of HEAD. */
  readonly to?: string;
}

export type TaggedRelease = PackageRelease & Partial<TagDetails>;

export interface Past {
  /** The commits of the stretch, newest first. */
  readonly commits: readonly Commit[];
  /** The releases made in it, by package, and then highest first. */
  readonly releases: readonly TaggedRelease[];
  /** The releases that were made together, on one commit. */
  readonly madeAt: (commit: string) => readonly TaggedRelease[];
}

/** Reads the history once, and cuts it into each package's releases. `only` is the tag at `to`, if no other is wanted. */
export async function readPast(
  project: Project,
  packages: readonly Package[],
  { from, to = 'HEAD', only }: Stretch & { readonly only?: string },
): Promise<Past> {
  const { repository, config } = project;
  const [tip, start] = [resolveCommit(repository, to), from === undefined ? from : resolveCommit(repository, from)];
  // A release's commits can lie before `from`, so all is read.
  const read = readCommits(repository, { include: [tip], paths: needsPaths(config, packages) });
  const all = followMoves(project, read, packages);
  const commits = start ? commitsSince(all, [start]) : all;
  const since = start && new Set(commits.map(({ hash }) => hash));
  const isWanted = (commit: string): boolean => (only === undefined ? !since || since.has(commit) : commit === tip);
  const tags = project.tags();
  const formats = config.packages && (await (await import('./renames.js')).everyFormatOf(project, packages));
  const tagsOf = (item: Package): readonly VersionTag[] =>
    versionTags(formats?.get(item) ?? tagFormatOf(config, item), tags);
  const elsewhere = (await loadWorkflow(project)) && releasedElsewhere(project, packages.flatMap(tagsOf), tip);
  const found = packages.flatMap((item) =>
    pastReleases(all, tagsOf(item), elsewhere)
      .filter(({ tag }) => isWanted(tag.commit))
      .map((release) => ({ ...release, package: item })),
  );
  const shallow = shallowCommits(repository);
  for (const release of found) requireWhole(release.commits, shallow, `some of the commits of ${release.tag.name}`);
  if (only === undefined) requireWhole(commits, shallow, 'the earlier history');

  const labelled = config.bump.labels ? await withLabels(project, all, found) : { commits: all, releases: found };
  const [details, ownedBy] = [readTagDetails(repository), ownership(labelled.commits, packages, config)];
  const changesets = config.changesets
    ? await (await import('./changesets/history.js')).readChangesets(project, all)
    : undefined;
  const releases = labelled.releases.map((item) => ({
    ...item,
    changesets,
    ...details.get(item.tag.name),
    owns: ownedBy(item.package),
  }));
  return {
    commits,
    releases: releases.filter(({ tag }) => (only ?? tag.name) === tag.name),
    madeAt: byCommit(releases),
  };
}

/** The commits of stable releases that `tip` does not reach. */
function releasedElsewhere({ repository }: Project, tags: readonly VersionTag[], tip: string): Commit[] {
  const include = [...new Set(tags.filter(isStable).map(({ commit }) => commit))];
  return readCommits(repository, { include, exclude: [tip] });
}

/** A shallow clone's oldest commits hide how many came before them. */
export function requireWhole(commits: readonly Commit[], shallow: ReadonlySet<string>, missing: string): void {
  if (shallow.size > 0 && commits.some(({ hash }) => shallow.has(hash))) throw shallowHistory(missing);
}

/** Asks the forge once, and only about the commits of these releases. */
async function withLabels(
  project: Project,
  all: readonly Commit[],
  releases: readonly PackageRelease[],
): Promise<{ commits: readonly Commit[]; releases: PackageRelease[] }> {
  const wanted = new Set(releases.flatMap(({ commits }) => commits));
  const asked = all.filter((commit) => wanted.has(commit));
  const commits = await withPullRequests(project, asked);
  const byHash = new Map(commits.map((commit) => [commit.hash, commit]));
  const answered = (commit: Commit): Commit => byHash.get(commit.hash) ?? commit;
  return { commits, releases: releases.map((release) => ({ ...release, commits: release.commits.map(answered) })) };
}

function byCommit(releases: readonly TaggedRelease[]): Past['madeAt'] {
  const made = groupBy(releases, ({ tag }) => tag.commit);
  return (commit) => made.get(commit) ?? [];
}
