import { TagwrightError } from '../errors/error.js';
import { coreOf, isAbove } from '../version/arithmetic.js';
import type { VersionChoices } from '../version/choices.js';
import { decideNext, type VersionFacts } from '../version/next.js';
import { labelOf } from '../version/release-message.js';
import { channelOf } from '../version/tag-format.js';
import { chosenDecisions, type DueDecision, isDue } from './plan.js';

export type Picked = Pick<VersionChoices, 'as' | 'pre' | 'package'>;

/** A release that could be made, and the flags that make it. */
export interface Offer {
  readonly picked: Picked;
  readonly due: readonly DueDecision[];
  /** Whether the commits call for a higher version. */
  readonly isLow: boolean;
}

const LEVELS = ['patch', 'minor', 'major'];
const CHANNELS = ['rc', 'beta', 'alpha'];

/** What the flags and the commits call for, then the other levels, then pre-releases. Each version comes once. */
export function listOffers(facts: VersionFacts, given: Picked, planned?: readonly DueDecision[]): Offer[] {
  const dueFor = (picked: Picked): DueDecision[] => {
    const due = tryOffer(facts, picked);
    return due instanceof TagwrightError ? [] : due;
  };
  const computed = dueFor({ ...given, as: undefined });
  const running = [...computed, ...dueFor({ ...given, as: 'major' })].flatMap(({ preReleases }) => preReleases);
  const channels = [...new Set([...running.flatMap((tag) => channelOf(tag) || []), ...CHANNELS])];
  const aim = given.as ?? (computed.length > 0 ? undefined : 'patch');
  const candidates = [
    given,
    ...[undefined, ...LEVELS].map((as) => ({ ...given, as })),
    ...channels.map((pre) => ({ ...given, as: aim, pre })),
    { ...given, as: 'major', pre: given.pre ?? channels[0] },
  ];
  const offers = new Map<string, Offer>();
  for (const picked of candidates.map((candidate) => pinned(facts, candidate))) {
    // A release commit that waits for its tag may hold another version than the commits call for.
    const isPlanned = !picked.as && picked.pre === given.pre;
    const due = (isPlanned && planned) || dueFor(picked);
    const tags = due.map(({ next }) => labelOf(next)).join(' ');
    if (tags && !offers.has(tags)) offers.set(tags, { picked, due, isLow: isBelow(due, computed) });
  }
  return [...offers.values()];
}

/** Names a level by its version, as a level that HEAD's own release was made with would count as a rerun. */
function pinned(facts: VersionFacts, picked: Picked): Picked {
  const due = picked.as ? tryOffer({ ...facts, chosenAtHead: [] }, picked) : [];
  const lead = due instanceof TagwrightError ? undefined : leadOf(due, picked.package);
  return lead ? { ...picked, as: coreOf(lead.next.version) } : picked;
}

/** The release that stands for an offer: that of the chosen package, or any where all get one version. */
export function leadOf(due: readonly DueDecision[], name: string | undefined): DueDecision | undefined {
  const named = name === undefined ? undefined : due.find((decision) => decision.package.name === name);
  return named ?? (new Set(due.map(({ next }) => next.version)).size === 1 ? due[0] : undefined);
}

/** The releases that these flags make due, or why they cannot. */
export function tryOffer(facts: VersionFacts, picked: Picked): DueDecision[] | TagwrightError {
  try {
    return chosenDecisions(decideNext(facts, picked), facts.config, picked.package).filter(isDue);
  } catch (error) {
    if (error instanceof TagwrightError) return error;
    throw error;
  }
}

/** The flags for a version as a person types it: `2.0.0`, `v2.0.0`, `2.0.0-rc` or `2.0.0-rc.1`. */
export function readTyped(typed: string): Picked | undefined {
  const [, as, pre] = /^v?(\d+\.\d+\.\d+)(?:-([\w-]+)(?:\.\d+)?)?$/.exec(typed) ?? [];
  return as ? { as, ...(pre && { pre }) } : undefined;
}

function isBelow(due: readonly DueDecision[], computed: readonly DueDecision[]): boolean {
  return computed.some(({ package: { name }, next: wanted }) =>
    due.some((own) => own.package.name === name && isAbove(coreOf(wanted.version), coreOf(own.next.version))),
  );
}
