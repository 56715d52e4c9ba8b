import { commitsNotPushed, releasedElsewhere, remoteMoved, tagDiffers } from '../../core/errors/deliver.js';
import {
  isLatest,
  isSuperseded,
  namesOf,
  plannedTags,
  previousTags,
  type ReleaseTag,
} from '../../core/release/outgoing.js';
import type { Plan } from '../../core/release/plan.js';
import { floatingTagsOf } from '../../core/version/floating.js';
import type { Forge } from '../../io/forge/forge.js';
import { connectForge } from '../../project/forge.js';
import type { Project } from '../../project/open.js';
import type { ReleaseChoices } from '../release/choices.js';
import { findClash } from '../release/clash.js';
import { readJournal } from '../release/journal.js';
import type { Cargo } from './destination.js';
import { laterReleases, type Owed, owedReleases, owesTagless, type Situation } from './earlier.js';
import { hasMoved, hasTag, onBranch, type RemoteState, taggedOn } from './remote.js';

/** Each is the flag of the same name. */
export interface DeliveryChoices {
  readonly push?: boolean;
  readonly publish?: boolean;
  readonly draft?: boolean;
  readonly ci?: boolean;
}

export interface Outgoing extends Owed {
  readonly latest: boolean;
  /** From before the commit that is being released, so that a draft of it stays one. */
  readonly isEarlier: boolean;
}

/** What is left to do, by what the remote has. */
export interface Delivery {
  readonly project: Project;
  readonly state: RemoteState;
  readonly cargo: Cargo;
  /** The releases that the remote has afterwards, and with `forge` the forge too. */
  readonly releases: readonly Outgoing[];
  readonly forge?: Forge;
}

/** Checks that the remote can take a plan, before it is carried out. */
export function planDelivery(situation: Situation, plan: Plan, choices: ReleaseChoices & DeliveryChoices): Delivery {
  const { project, state } = situation;
  const { repository } = project;
  const planned = plannedTags(plan);
  checkTagsAgree(situation, previousTags(plan));
  const isMoved = hasMoved(repository, state, plan.head);
  const later = isMoved ? laterReleases(situation, plan.head) : [];
  const owed = choices.tag === false ? [] : owedReleases(situation, plan, later.length === 0);

  const commits = [...owed.filter((tag) => tag.commit === plan.head || !hasTag(state, tag)), ...planned].map(
    ({ commit }) => commit,
  );
  const pushed = onBranch(repository, state, commits);
  const hasCommits =
    plan.message !== undefined ||
    commits.some((commit) => !pushed.has(commit)) ||
    (!choices.tagOnly && owesTagless(situation, plan));
  if (hasCommits && choices.tagOnly && state.tip) throw commitsNotPushed(state);
  if (hasCommits && isMoved) throw remoteMoved(state, findClash(repository, state.tip));
  const rivals = later.filter((tag) => isSuperseded(tag, plan));
  if (rivals.length > 0) throw releasedElsewhere(state, namesOf(rivals));

  const { cargo, releases, ...rest } = planRerun(situation, [...owed, ...planned], choices);
  const isEarlier = (tag: ReleaseTag): boolean =>
    !cargo.tags.includes(tag.name) && (tag.commit !== plan.head || isSuperseded(tag, plan));
  return {
    ...rest,
    cargo: {
      ...cargo,
      branch: hasCommits && !choices.tagOnly,
      floating: [...new Set([...cargo.floating, ...plan.floating])],
    },
    releases: releases.map((tag) => ({ ...tag, isEarlier: isEarlier(tag) })),
  };
}

/** The delivery of releases whose commits need no push. */
export function planRerun(situation: Situation, made: readonly Owed[], choices: DeliveryChoices): Delivery {
  const { project, state, tags } = situation;
  checkTagsAgree(situation, made);
  const unsent = made.filter((tag) => !hasTag(state, tag));
  const published = [...tags.filter((tag) => hasTag(state, tag)), ...unsent];
  const floating = unsent.flatMap(({ package: item, version, commit }) =>
    floatingTagsOf(project.config, item, version.version, project.tags()).filter((name) =>
      project.tags().some((tag) => tag.name === name && tag.commit === commit),
    ),
  );
  return {
    project,
    state,
    cargo: { branch: false, tags: namesOf(unsent), floating: [...new Set(floating)] },
    releases: made.map((tag) => ({ ...tag, latest: isLatest(tag, published), isEarlier: false })),
    forge: choices.publish ? connectForge(project, choices.draft ? 'draft' : 'release') : undefined,
  };
}

function checkTagsAgree({ project, state }: Situation, tags: readonly ReleaseTag[]): void {
  const name = tags.find((tag) => taggedOn(state, tag.name) !== undefined && !hasTag(state, tag))?.name;
  if (name === undefined) return;
  const last = readJournal(project.repository, 'last');
  throw tagDiffers(state.remote, name, last !== undefined && !last.pushed && last.tags.includes(name));
}
