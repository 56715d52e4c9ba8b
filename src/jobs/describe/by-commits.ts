import { coreOf } from '../../core/version/arithmetic.js';
import { buildVersion } from '../../core/version/build.js';
import { type BuildFacts, buildVariables } from '../../core/version/build-variables.js';
import type { Decision } from '../../core/version/decision.js';
import { explainBuild, explainTagged } from '../../core/version/explain-build.js';
import { branchLabel } from '../../core/version/formats/label.js';
import type { Variables } from '../../core/version/formats/template.js';
import type { Package } from '../../core/version/package.js';
import { tagFormatOf, type VersionTag, versionTags } from '../../core/version/tag-format.js';
import { readCommits } from '../../io/git/log.js';
import { branchesAt, resolveCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { countUncommitted } from '../../io/git/uncommitted-count.js';
import { currentBranch } from '../../project/branch.js';
import { decideVersions } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { countForBuild } from './build-count.js';
import type { DescribeOptions, Description } from './description.js';

type Answer = Pick<BuildFacts, 'version' | 'source' | 'distance'> & Pick<Description, 'explain'>;

/** With no workflow, a tagged commit is its tag, and any other is a build of the next release. */
export async function describeByCommits(
  project: Project,
  packages: readonly Package[],
  { package: only, branch: named }: DescribeOptions,
): Promise<Description[]> {
  const { repository, config } = project;
  const hash = resolveCommit(repository, 'HEAD');
  const commit = { hash, time: readCommits(repository, { include: [hash], limit: 1 })[0]?.time ?? 0 };
  const branch = named ?? currentBranch(repository) ?? onlyBranchAt(repository, hash);
  const allTags = project.tags();
  let decisions: Decision[] | undefined;
  let uncommitted: number | undefined;

  const descriptions: Description[] = [];
  for (const item of packages) {
    const tags = versionTags(tagFormatOf(config, item), allTags);
    const own = tags.find((tag) => tag.commit === hash);
    // A tag needs no history, so the shallow clone of a tag build is enough.
    if (!own) decisions ??= await decideVersions(project, { package: only, branch: named, purpose: 'build' });
    const decision = decisions?.find(({ package: { name } }) => name === item.name);
    const { explain, ...answer } = own ? asTagged(own) : asBuild(repository, decision, tags, hash, branchLabel(branch));
    const variables = (): Variables => {
      uncommitted ??= countUncommitted(repository);
      return buildVariables({ ...answer, branch, commit, uncommittedChanges: uncommitted });
    };
    descriptions.push({ package: item, version: answer.version, branch, commit, variables, explain });
  }
  return descriptions;
}

function asTagged(tag: VersionTag): Answer {
  return { version: tag.version.version, source: tag, distance: 0, explain: () => explainTagged(tag) };
}

function asBuild(
  repository: Repository,
  decision: Decision | undefined,
  tags: readonly VersionTag[],
  head: string,
  label: string,
): Answer {
  if (!decision?.next) throw new Error('A build was given no version.');
  const count = countForBuild(repository, head, decision, tags);
  const version = buildVersion(coreOf(decision.next.version), decision, label, count.commits);
  const explain = (): string => explainBuild(version, count, decision);
  return { version, source: decision.base, distance: decision.distance, explain };
}

/** It gives the label only. As a guess, it must not limit the version to a maintenance branch's range, or give it a channel. */
function onlyBranchAt(repository: Repository, commit: string): string | undefined {
  const names = branchesAt(repository, commit);
  return names.length === 1 ? names[0] : undefined;
}
