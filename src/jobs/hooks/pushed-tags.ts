import { TagwrightError } from '../../core/errors/error.js';
import { tagTooLow } from '../../core/errors/lint.js';
import { highest } from '../../core/message/level.js';
import { coreOf, isAbove } from '../../core/version/arithmetic.js';
import type { Decision } from '../../core/version/decision.js';
import { deliberateChoice } from '../../core/version/deliberate.js';
import type { Tag } from '../../core/version/history.js';
import type { Package } from '../../core/version/package.js';
import { tagFormatOf, type VersionTag, versionTags } from '../../core/version/tag-format.js';
import { readObjects } from '../../io/git/objects.js';
import { branchesUnder } from '../../io/git/push.js';
import { type DecideOptions, decideVersions } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { beforeInit } from '../install/baseline.js';
import { nameUnder, type Update } from './updates.js';

interface Released {
  readonly item: Package;
  readonly tag: VersionTag;
  /** What the release would have been. */
  readonly decision?: Decision;
}

const MAX_BRANCHES = 5;

/** An error for each pushed version tag that is lower than its commits call for. */
export async function checkPushedTags(project: Project, updates: readonly Update[]): Promise<TagwrightError[]> {
  const pushed = updates.flatMap((update) => {
    const name = nameUnder('refs/tags/', update);
    return name ? [{ ...update, name }] : [];
  });
  const commits = [...new Set(pushed.map(({ commit }) => commit))];
  // To tell old tags may take a walk of the whole history. One release is quicker to check, and mostly passes.
  const ofAll = commits.length === 1 ? await refusalsOf(project, pushed).catch(() => undefined) : undefined;
  if (ofAll?.length === 0) return [];
  const old = beforeInit(project.repository, commits);
  return refusalsOf(
    project,
    pushed.filter((tag) => !old.hasTag(tag)),
  );
}

async function refusalsOf(project: Project, pushed: readonly (Update & Tag)[]): Promise<TagwrightError[]> {
  const { repository, config } = project;
  const objects = readObjects(
    repository,
    pushed.map(({ object }) => object),
  );
  const fresh = pushed.filter(({ object }) => {
    const found = objects.get(object);
    return !(found?.type === 'tag' && deliberateChoice(found.bytes.toString()));
  });
  const byCommit = new Map<string, Released[]>();
  for (const item of fresh.length > 0 ? await listPackages(project) : []) {
    for (const tag of versionTags(tagFormatOf(config, item), fresh)) {
      if (!byCommit.get(tag.commit)?.push({ item, tag })) byCommit.set(tag.commit, [{ item, tag }]);
    }
  }
  const errors = new Map<string, TagwrightError>();
  for (const [commit, released] of byCommit) {
    for (const { tag, decision } of await tooLow(project, commit, released)) {
      const { next, base, changes = [] } = decision ?? {};
      if (!next || !base) continue;
      const cause = highest(changes);
      const subject = cause && { hash: cause.commit.hash, subject: cause.message.title };
      errors.set(tag.name, tagTooLow({ tag: tag.name, due: coreOf(next.version), base: base.name, cause: subject }));
    }
  }
  return [...errors.values()];
}

/** The releases on one commit that would have been higher, on every branch that they may be made on. */
async function tooLow(project: Project, head: string, released: readonly Released[]): Promise<readonly Released[]> {
  const tags = project.tags();
  // Higher tags and those beside them did not exist yet when these were made.
  const later = released.flatMap(({ item, tag }) =>
    versionTags(tagFormatOf(project.config, item), tags).filter(({ version }) => version.compare(tag.version) >= 0),
  );
  const withoutTags = [...later, ...tags.filter(({ commit }) => commit === head)].map(({ name }) => name);
  const only = released.length === 1 ? released[0]?.item.name : undefined;
  let low = released;
  for (const branch of await branchesOf(project, head)) {
    const options = { head, package: only, withoutTags, branch, purpose: 'build' } as const;
    low = await decidedAbove(project, { ...options, offline: true }, low);
    // A label may have hidden the deciding commit. The forge is asked only before refusing.
    if (project.config.bump.labels) low = await decidedAbove(project, options, low);
  }
  return low;
}

/** Only under a workflow does the branch bear on what commits call for. A tag does not say which it was made on. */
async function branchesOf(project: Project, commit: string): Promise<string[]> {
  if (!(await loadWorkflow(project))) return [''];
  const branches = branchesUnder(project.repository, 'refs/heads/', [`--contains=${commit}`]);
  const names = branches.map(({ name }) => name);
  const likely = branches.filter((branch) => branch.commit === commit || /^(main|master)$/.test(branch.name));
  return [...new Set([...likely.map(({ name }) => name), ...names])].slice(0, MAX_BRANCHES);
}

async function decidedAbove(
  project: Project,
  options: DecideOptions,
  released: readonly Released[],
): Promise<Released[]> {
  if (released.length === 0) return [];
  try {
    const decisions = new Map((await decideVersions(project, options)).map((decision) => [decision.package, decision]));
    return released.flatMap(({ item, tag }) => {
      const decision = decisions.get(item);
      return decision?.next && isAbove(coreOf(decision.next.version), coreOf(tag.version))
        ? { item, tag, decision }
        : [];
    });
  } catch (error) {
    // In a shallow clone, or with no answer from the forge, nothing is known against the tags.
    if (error instanceof TagwrightError && error.status === 1) return [];
    throw error;
  }
}
