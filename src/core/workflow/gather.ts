import type { Candidate, Proposal } from './candidate.js';
import type { Lineage } from './inheritance.js';
import { labelFor } from './label.js';
import { fromMainline } from './mainline/replay.js';
import { type IncrementSince, incrementsUnder } from './requests.js';
import type { Strategy } from './rules.js';
import type { Scene } from './scene.js';
import { fromBranchName } from './strategies/branch-name.js';
import { fromNextVersion, fromNothing } from './strategies/configured.js';
import { fromMergeMessages } from './strategies/merge-message.js';
import { fromReleaseBranches } from './strategies/release-branch.js';
import { fromTags } from './strategies/tag.js';
import { advance, isPreRelease } from './version.js';

type Propose = (scene: Scene, lineage: Lineage, incrementSince: IncrementSince) => Proposal[];

/** What each strategy in force makes of one lineage. The fallback is asked only when the others find nothing. */
export function gatherCandidates(scene: Scene, lineage: Lineage): Candidate[] {
  const { rules, branch } = scene;
  const incrementSince = incrementsUnder(scene, lineage.policy);
  const settled = (propose: Propose) => (): Candidate[] =>
    propose(scene, lineage, incrementSince).map((proposal) =>
      settle(proposal, lineage, incrementSince, proposal.branchName ?? branch.name),
    );
  // Among equal versions, the earlier wins.
  const strategies: [Strategy, () => Candidate[]][] = [
    ['next-version', settled(fromNextVersion)],
    ['mainline', () => fromMainline(scene, lineage)],
    ['merge-message', settled(fromMergeMessages)],
    ['tag', settled(fromTags)],
    ['release-branch', settled(fromReleaseBranches)],
    ['branch-name', settled(fromBranchName)],
  ];
  const ask = ([name, run]: [Strategy, () => Candidate[]]): Candidate[] =>
    rules.strategies.includes(name) ? run().filter(({ source }) => !source || !rules.ignores(source)) : [];
  const found = strategies.flatMap(ask);
  return found.length > 0 ? found : ask(['fallback', settled(fromNothing)]);
}

/** A released version moves on. A planned one is only labelled. */
function settle(proposal: Proposal, lineage: Lineage, incrementSince: IncrementSince, branch: string): Candidate {
  const { strategy, base, source, since = source, floor, standing } = proposal;
  const label = labelFor(lineage.policy, branch);
  const increment = standing === 'planned' ? 'none' : incrementSince(since, base);
  const asWritten = strategy === 'next-version' && isPreRelease(base) && (label ?? base.label) === base.label;
  return { ...proposal, lineage, increment, version: asWritten ? base : advance(base, { increment, label, floor }) };
}
