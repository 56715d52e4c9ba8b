import { everythingIgnored } from '../../errors/workflow.js';
import type { Candidate, Proposal } from '../candidate.js';
import { choose } from '../choose.js';
import type { Lineage } from '../inheritance.js';
import type { Outcome } from '../outcome.js';
import { incrementFor, type OpenRequests } from '../requests.js';
import type { Scene } from '../scene.js';
import { fromBranchName } from '../strategies/branch-name.js';
import { fromFirstCommit, fromNextVersion } from '../strategies/configured.js';
import { fromMergeMessages } from '../strategies/merge-message.js';
import { fromMainTags, fromReleaseBranches } from '../strategies/release-branch.js';
import { fromOwnTags } from '../strategies/tag.js';
import { tagOnHead } from '../tags.js';
import { bumpCore, compareCores, isPreRelease, larger } from '../version.js';
import { inheritedPolicy } from './inheritance.js';
import { relabelTag, withCount, withLabel } from './label.js';
import { type Count, countReleases } from './mainline.js';
import { openRequestsByLog } from './requests.js';

/** 5.x bumps first and labels last, and a tag on the commit wins unless the calculation has passed it. */
export function decideAsV5(scene: Scene): Outcome {
  const { ancestry, branch, head } = scene;
  const policy = inheritedPolicy(scene);
  const requests = openRequestsByLog(scene, policy);
  const lineage = { policy, branch };
  const candidates = proposals(scene, lineage).map((proposal) => settle(proposal, lineage, requests));
  const choice = choose(candidates, 5);
  if (!choice) throw everythingIgnored(branch.name);
  const { winner, anchor } = choice;

  const onHead = tagOnHead(scene, undefined);
  const {
    version: bumped,
    source,
    releases,
  }: Count = scene.rules.root.mode === 'mainline'
    ? countReleases(scene, winner.base, anchor.source)
    : {
        version: onHead ? winner.base : settle({ ...winner, source: anchor.source }, lineage, requests).version,
        source: anchor.source,
      };
  const tag = onHead && compareCores(bumped, onHead.version) <= 0 ? onHead : undefined;
  const distance = ancestry.between(source, head).length;
  const labelled = tag ? relabelTag(scene, policy, tag.version) : withLabel(scene, policy, bumped, winner.branchName);
  const { version, build } = withCount(scene, policy, labelled, tag ? undefined : distance, onHead !== undefined);
  return {
    version,
    build,
    branch: branch.name,
    head,
    policy,
    ownPolicy: branch.policy,
    // A tag that wins is its own source, though the count stays that of the calculation.
    source: tag ? head : source,
    distance,
    tag,
    candidates,
    choice,
    releases,
    reasons: () => requests.since(anchor.source),
  };
}

function proposals(scene: Scene, lineage: Lineage): Proposal[] {
  return [
    fromFirstCommit,
    fromNextVersion,
    fromOwnTags,
    fromMergeMessages,
    fromReleaseBranches,
    fromMainTags,
    fromBranchName,
  ]
    .flatMap((strategy) => strategy(scene, lineage))
    .filter(({ source }) => !source || !scene.rules.ignores(source))
    .filter(({ base }) => scene.rules.root.mode !== 'mainline' || !isPreRelease(base));
}

/** A message bumps even a planned version, and a pre-release only ever gets a higher number. */
function settle(proposal: Proposal, lineage: Lineage, requests: OpenRequests): Candidate {
  const { base, source, standing } = proposal;
  const asked = incrementFor(requests.strongestSince(source), base);
  if (standing === 'planned' && !asked) return { ...proposal, lineage, increment: 'none', version: base };
  const increment = larger(asked, standing === 'released' ? lineage.policy.increment : 'none');
  const version = isPreRelease(base)
    ? { ...base, number: base.number === undefined ? undefined : base.number + 1 }
    : bumpCore(base, increment);
  return { ...proposal, lineage, increment, version };
}
