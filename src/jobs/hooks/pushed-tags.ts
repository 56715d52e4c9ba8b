import type SemVer from 'semver/classes/semver.js';
import { TagwrightError } from '../../core/errors/error.js';
import { tagTooLow } from '../../core/errors/lint.js';
import { highest } from '../../core/message/level.js';
import { coreOf, isAbove } from '../../core/version/arithmetic.js';
import type { Decision } from '../../core/version/decision.js';
import { deliberateChoice } from '../../core/version/deliberate.js';
import type { Package } from '../../core/version/package.js';
import { tagFormatOf, type VersionTag, versionTags } from '../../core/version/tag-format.js';
import { branchesUnder, readTagObject } from '../../io/git/push.js';
import { listTags } from '../../io/git/refs.js';
import { type DecideOptions, decideVersions } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { beforeInit } from '../install/baseline.js';
import { nameUnder, type Update } from './updates.js';

const MAX_BRANCHES = 5;

/** An error for each pushed version tag that is lower than its commits call for. */
export async function checkPushedTags(project: Project, updates: readonly Update[]): Promise<TagwrightError[]> {
  const { repository, config } = project;
  const pushed = updates.flatMap((update) => {
    const name = nameUnder('refs/tags/', update);
    return name ? [{ ...update, name }] : [];
  });
  const old = beforeInit(
    repository,
    pushed.map(({ commit }) => commit),
  );
  const fresh = pushed.filter(
    (tag) => !old.hasTag(tag) && !deliberateChoice(readTagObject(repository, tag.object) ?? ''),
  );
  const errors = new Map<string, TagwrightError>();
  for (const item of fresh.length > 0 ? await listPackages(project) : []) {
    for (const tag of versionTags(tagFormatOf(config, item), fresh)) {
      const { next, base, changes = [] } = (await higherDecision(project, item, tag)) ?? {};
      if (!next || !base) continue;
      const cause = highest(changes);
      const subject = cause && { hash: cause.commit.hash, subject: cause.message.title };
      errors.set(tag.name, tagTooLow({ tag: tag.name, due: coreOf(next.version), base: base.name, cause: subject }));
    }
  }
  return [...errors.values()];
}

/** What a release would have been in place of `tag`, where that is higher on every branch that it may be made on. */
async function higherDecision(project: Project, item: Package, tag: VersionTag): Promise<Decision | undefined> {
  const tags = listTags(project.repository);
  // Higher tags and those beside it did not exist yet when this one was made.
  const later = versionTags(tagFormatOf(project.config, item), tags).filter(
    ({ version }) => version.compare(tag.version) >= 0,
  );
  const withoutTags = [...later, ...tags.filter(({ commit }) => commit === tag.commit)].map(({ name }) => name);
  let decision: Decision | undefined;
  for (const branch of await branchesOf(project, tag)) {
    const options = { head: tag.commit, package: item.name, withoutTags, branch, purpose: 'build' } as const;
    decision = await decideAbove(project, { ...options, offline: true }, tag.version);
    // A label may have hidden the deciding commit. The forge is asked only before refusing.
    if (decision && project.config.bump.labels) decision = await decideAbove(project, options, tag.version);
    if (!decision) return undefined;
  }
  return decision;
}

/** Only under a workflow does the branch bear on what commits call for. A tag does not say which it was made on. */
async function branchesOf(project: Project, { commit }: VersionTag): Promise<string[]> {
  if (!(await loadWorkflow(project))) return [''];
  const branches = branchesUnder(project.repository, 'refs/heads/', [`--contains=${commit}`]);
  const names = branches.map(({ name }) => name);
  const likely = branches.filter((branch) => branch.commit === commit || /^(main|master)$/.test(branch.name));
  return [...new Set([...likely.map(({ name }) => name), ...names])].slice(0, MAX_BRANCHES);
}

async function decideAbove(project: Project, options: DecideOptions, version: SemVer): Promise<Decision | undefined> {
  try {
    const decision = (await decideVersions(project, options)).find(({ package: { name } }) => name === options.package);
    return decision?.next && isAbove(coreOf(decision.next.version), coreOf(version)) ? decision : undefined;
  } catch (error) {
    // In a shallow clone, or with no answer from the forge, nothing is known against the tag.
    if (error instanceof TagwrightError && error.status === 1) return undefined;
    throw error;
  }
}
