import { coreOf } from '../../core/version/arithmetic.js';
import { type Commit, commitsSince } from '../../core/version/history.js';
import { FIRST_VERSION } from '../../core/version/initial.js';
import type { Package } from '../../core/version/package.js';
import { tagFormatOf } from '../../core/version/tag-format.js';
import { Ancestry } from '../../core/workflow/ancestry.js';
import type { Graph } from '../../core/workflow/graph.js';
import { readOwnTags, withOwnBumps, withOwnMain } from '../../core/workflow/own-rules.js';
import type { Rules } from '../../core/workflow/rules.js';
import { isPreRelease, parseVersion, type Version } from '../../core/workflow/version.js';
import { readCommits } from '../../io/git/log.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';
import { withPullRequests } from '../pull-requests.js';
import type { Workflow } from './load.js';

/** What our own bumps are read from. */
export interface BumpRequest {
  /** A commit's hash, or a commit that is about to be made. */
  readonly head: string | Commit;
  /** The commits since the base, where the job has read them already. */
  readonly commits?: readonly Commit[];
  /** Leaves out pull-request labels. */
  readonly offline?: boolean;
}

/** The rules as far as they are known before the graph is read, and what completes them afterwards. */
export interface DraftRules {
  readonly rules: Rules;
  readonly complete: (graph: Graph) => Promise<Rules>;
}

/**
 * Under the `workflow` setting, tags, bumps, the first version and main's name are ours. A GitVersion.yml keeps its
 * own, and only learns to read the tags that `release` makes.
 */
export async function withOwnRules(
  theirs: Rules,
  project: Project,
  workflow: Workflow,
  request: BumpRequest,
): Promise<DraftRules> {
  const { config } = project;
  const packages = config.versioning !== 'independent' || !config.packages ? await listPackages(project) : [];
  const readTag = readOwnTags(packages.map((item) => tagFormatOf(config, item)));
  if (workflow.source !== 'setting') {
    const rules: Rules = { ...theirs, readTag: (name) => theirs.readTag(name) ?? readTag(name) };
    return { rules, complete: async () => rules };
  }

  const rules = { ...theirs, readTag };
  const complete = async (graph: Graph): Promise<Rules> => {
    const released = graph.tags.flatMap(({ name, commit }) => {
      const version = readTag(name);
      return version && !isPreRelease(version) ? [commit] : [];
    });
    const first = released.length > 0 ? undefined : await firstVersion(project, packages[0]);
    const nextVersion = rules.nextVersion ?? (first && { version: first, origin: 'the first release,' });
    const unreleased = await readUnreleased(project, graph, released, request);
    return withOwnBumps(withOwnMain({ ...rules, nextVersion }, config, graph), config, unreleased);
  };
  return { rules, complete };
}

async function firstVersion({ files, config }: Project, item: Package | undefined): Promise<Version | undefined> {
  const inManifest = async (): Promise<string | undefined> =>
    item && (await (await import('../version-files/open.js')).manifestVersions(files, [item])).get(item.folder);
  return parseVersion(coreOf(config.initialVersion ?? (await inManifest()) ?? FIRST_VERSION), 'strict');
}

async function readUnreleased(
  project: Project,
  graph: Graph,
  released: Graph['commits'],
  { head, offline, commits: known }: BumpRequest,
): Promise<readonly Commit[]> {
  const [include, pending] = typeof head === 'string' ? [[head], []] : [head.parents, [head]];
  // A release that was made after this commit, and took it in, does not answer for it.
  const isEarlier = new Ancestry(graph).reachedFromAny(graph.commits.filter(({ hash }) => include.includes(hash)));
  const exclude = released.filter(isEarlier).map(({ hash }) => hash);
  if (known) return commitsSince(known, exclude);
  const commits = [
    ...pending,
    ...readCommits(project.repository, { include, exclude, paths: project.config.ignore.paths.length > 0 }),
  ];
  return offline ? commits : withPullRequests(project, commits);
}
