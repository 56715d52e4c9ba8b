import type { Policy } from '../branch-rule.js';
import { labelFor } from '../label.js';
import type { Outcome } from '../outcome.js';
import type { Scene } from '../scene.js';
import { tagsReachedFrom } from '../tags.js';
import { compareCores, isPreRelease, stable, type Version } from '../version.js';

/** Gives a version the branch's label, with the number after that of the last tag that has it. */
export function withLabel(scene: Scene, policy: Policy, version: Version, name = scene.branch.name): Version {
  const label = labelFor(policy, name);
  if (!label) return policy.isMain && policy.mode !== 'mainline' ? stable(version) : version;
  if (version.label === policy.label) return version;
  const last = tagsReachedFrom(scene, scene.head).find((tag) => tag.version.label === label)?.version;
  const continues = last && isPreRelease(last) && compareCores(last, version) === 0;
  return { ...version, label, number: continues ? (last.number ?? 0) + 1 : 1 };
}

/** A tag on the commit is kept as it is, unless it is a pre-release of another kind of branch. */
export function relabelTag(scene: Scene, policy: Policy, version: Version): Version {
  const isKept = !version.label || version.label === labelFor(policy, scene.branch.name);
  return isKept ? version : withLabel(scene, policy, version);
}

/**
 * Moves the commit count into the pre-release number, in the modes that do and for a label with a number from the
 * branch's name.
 */
export function withCount(
  { branch, rules }: Scene,
  policy: Policy,
  labelled: Version,
  count: number | undefined,
  tagged: boolean,
): Pick<Outcome, 'version' | 'build'> {
  const continuous = policy.mode === 'delivery' && !tagged;
  let { label, number } = labelled;
  if (continuous && !isPreRelease(labelled)) label = labelFor(policy, branch.name) || rules.fallbackLabel;
  const numbered = policy.labelNumber !== undefined && isPreRelease({ ...labelled, label });
  if (numbered) label += policy.labelNumber?.exec(branch.name)?.groups?.number?.padStart(rules.labelPadding, '0') ?? '';
  if (!continuous && !numbered && policy.mode !== 'mainline') return { version: labelled, build: count };
  if (count !== undefined && number !== undefined) number += count - 1;
  else if (label !== '') number ??= count;
  return { version: { ...labelled, label, number }, build: undefined };
}
