import { noSourceBranch, noVersionFound } from '../errors/workflow.js';
import { inherits, type Policy, ruleFor } from './branch-rule.js';
import { choose } from './choose.js';
import { gatherCandidates } from './gather.js';
import { checkChoice } from './horizon/checks.js';
import { lineagesOf } from './inheritance.js';
import { labelFor } from './label.js';
import type { Outcome } from './outcome.js';
import { openRequests } from './requests.js';
import type { Mode } from './rules.js';
import type { Scene, VersionTag } from './scene.js';
import { highestTag, tagOnHead, tagsReachedFrom } from './tags.js';
import { compareCores, stable, type Version } from './version.js';

/** The commit's own tag; or else the highest candidate, with the commit count put in as the branch's mode says. */
export function decide(scene: Scene): Outcome {
  const { rules, branch, head, ancestry } = scene;
  const settledByTag = inherits(ruleFor(rules, branch.name)) ? undefined : keptTag(scene, branch.policy);
  if (settledByTag) return settledByTag;

  const lineages = lineagesOf(scene);
  if (lineages.length === 0) throw noSourceBranch(branch.name);
  const candidates = lineages.flatMap((lineage) => gatherCandidates(scene, lineage));
  const choice = choose(candidates, 6);
  if (!choice) throw noVersionFound(branch.name);
  checkChoice(scene, choice, candidates);
  const { policy, branch: ancestor } = choice.winner.lineage;
  const kept = keptTag(scene, policy);
  if (kept) return kept;

  const { source } = choice.anchor;
  const distance = ancestry.between(source, head).filter((commit) => !rules.ignores(commit)).length;
  const counted = withCount(choice.winner.version, policy.mode, distance);
  const top = highestTag(tagsReachedFrom(scene, ancestor.commit).filter(({ commit }) => scene.isPast(commit)));
  const raisedBy = top && compareCores(top.version, counted) > 0 ? top : undefined;
  return {
    ...placeOf(scene, policy),
    version: raisedBy ? { ...raisedBy.version, label: counted.label, number: counted.number } : counted,
    build: policy.mode === 'manual' ? distance : undefined,
    source,
    distance,
    candidates,
    choice,
    reasons: () => openRequests(scene, policy).since(choice.winner.since ?? choice.winner.source),
    raisedBy,
  };
}

function withCount(version: Version, mode: Mode, distance: number): Version {
  if (mode === 'deployment') return stable(version);
  return mode === 'delivery' ? { ...version, number: (version.number ?? 1) + distance - 1 } : version;
}

function keptTag(scene: Scene, policy: Policy): Outcome | undefined {
  const tag = policy.keepsTaggedVersion ? tagOnHead(scene, labelFor(policy, scene.branch.name)) : undefined;
  return tag && outcomeOfTag(scene, policy, tag, policy.mode === 'deployment' ? stable(tag.version) : tag.version);
}

export function outcomeOfTag(scene: Scene, policy: Policy, tag: VersionTag, version = tag.version): Outcome {
  return {
    ...placeOf(scene, policy),
    version,
    source: scene.head,
    distance: 0,
    tag,
    candidates: [],
    reasons: () => [],
  };
}

function placeOf({ branch, head }: Scene, policy: Policy): Pick<Outcome, 'branch' | 'head' | 'policy' | 'ownPolicy'> {
  return { branch: branch.name, head, policy, ownPolicy: branch.policy };
}
