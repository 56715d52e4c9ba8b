import type { NotesSubject } from '../../core/notes/release-notes.js';
import { weighRelease } from '../../core/version/by-changesets.js';
import { needsPaths } from '../../core/version/changes.js';
import type { Decision } from '../../core/version/decision.js';
import { nameInGit } from '../../core/version/history.js';
import { ownership } from '../../core/version/ownership.js';
import { type Package, releasedDependencies } from '../../core/version/package.js';
import { tagFormatOf, versionOfTag } from '../../core/version/tag-format.js';
import { readCommits } from '../../io/git/log.js';
import { resolveCommit } from '../../io/git/refs.js';
import { shallowCommits } from '../../io/git/repository.js';
import { readTagDetails } from '../../io/git/tag-details.js';
import { decideVersions } from '../../project/facts.js';
import { followMoves } from '../../project/moves.js';
import type { Project } from '../../project/open.js';
import { findPackage, listPackages } from '../../project/packages.js';
import { type Past, readPast, requireWhole, type Stretch } from '../../project/past.js';
import { type PastProject, withPastRules } from '../../project/past-rules.js';
import { withPullRequests } from '../../project/pull-requests.js';

/** What notes are wanted of. Each is the flag of the same name. */
export interface NotesChoices extends Stretch {
  /** Every release, each on its own. */
  readonly all?: boolean;
  readonly package?: string;
}

/** What is unreleased, one release, a range, or every release. A release is weighed only when its turn comes. */
export async function findSubjects(project: Project, choices: NotesChoices = {}): Promise<Iterable<NotesSubject>> {
  const { all, from, to = 'HEAD' } = choices;
  const everyPackage = await listPackages(project);
  const packages = choices.package === undefined ? everyPackage : [findPackage(everyPackage, choices.package)];
  const isChosen = ({ name }: Package): boolean => packages.some((item) => item.name === name);
  const past = await withPastRules(project);
  if (!all && from !== undefined) return ofRange(past, packages, from, to);
  if (all || isReleaseTag(past, everyPackage, to)) {
    const stretch = all ? { from, to } : { to: `refs/tags/${to}`, only: to };
    return ofReleases(past, await readPast(past, everyPackage, stretch), isChosen);
  }
  const decisions = await decideVersions(project, { head: to, package: choices.package });
  const head = resolveCommit(project.repository, to);
  return decisions.filter((decision) => isChosen(decision.package)).map((item) => ofDecision(item, decisions, head));
}

function isReleaseTag({ tags, config }: Project, packages: readonly Package[], revision: string): boolean {
  const isOfFormat = packages.some((item) => versionOfTag(tagFormatOf(config, item), revision));
  return isOfFormat && tags().some(({ name }) => name === revision);
}

/** The notes that `release` would write. The comparison ends at the commit, as the tag is yet to be made. */
function ofDecision(decision: Decision, decisions: readonly Decision[], head: string): NotesSubject {
  const { package: item, next, base, branch, preReleases } = decision;
  if (!next) {
    // On a channel, what has happened since the base went out with a pre-release.
    const changes = branch.channel && preReleases.length > 0 ? [] : decision.changes;
    return { package: item, previousTag: nameInGit(base), range: { to: head }, changes };
  }
  const dependencies = releasedDependencies(item, decisions);
  const { version, previous, changes } = next;
  return {
    package: item,
    version,
    previousTag: nameInGit(previous),
    range: { to: head },
    date: new Date(),
    changes,
    dependencies,
  };
}

function* ofReleases(
  { rules }: PastProject,
  { releases, madeAt }: Past,
  isChosen: (item: Package) => boolean,
): Generator<NotesSubject> {
  for (const release of releases) {
    const { package: item, tag, previous, date } = release;
    if (!isChosen(item)) continue;
    const together = madeAt(tag.commit).map((other) => ({ package: other.package, next: other.tag.version }));
    const dependencies = releasedDependencies(item, together);
    const { changes } = weighRelease(release, rules);
    yield {
      package: item,
      version: tag.version.version,
      tag: tag.name,
      previousTag: previous?.name,
      date,
      changes,
      dependencies,
    };
  }
}

async function ofRange(
  project: PastProject,
  packages: readonly Package[],
  from: string,
  to: string,
): Promise<NotesSubject[]> {
  const { repository, config, rules } = project;
  const range = { from: resolveCommit(repository, from), to: resolveCommit(repository, to) };
  const read = readCommits(repository, {
    include: [range.to],
    exclude: [range.from],
    paths: needsPaths(config, packages),
  });
  requireWhole(read, shallowCommits(repository), `some of the commits since ${from}`);
  const commits = await withPullRequests(project, followMoves(project, read, packages));
  const ownedBy = ownership(commits, packages, config);
  const tags = readTagDetails(repository);
  const [previousTag, tag] = [from, to].map((name) => (tags.has(name) ? name : undefined));
  const changesets = config.changesets
    ? await (await import('../../project/changesets/history.js')).readChangesets(project, commits)
    : undefined;
  return packages.map((item) => ({
    package: item,
    version: tag && versionOfTag(tagFormatOf(config, item), tag)?.version,
    tag,
    previousTag,
    range,
    title: `${from}..${to}`,
    date: tags.get(to)?.date,
    changes: weighRelease({ package: item, commits, owns: ownedBy(item), changesets }, rules).changes,
  }));
}
