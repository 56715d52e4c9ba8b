import { commitsNotPushed, releasedElsewhere, remoteMoved, tagDiffers } from '../../core/errors/deliver.js';
import { inOrder, isLatest, plannedTags, previousTags, type ReleaseTag } from '../../core/release/outgoing.js';
import type { Plan } from '../../core/release/plan.js';
import { floatingTagsOf } from '../../core/version/floating.js';
import type { Forge } from '../../io/forge/forge.js';
import { connectForge } from '../../project/forge.js';
import type { Project } from '../../project/open.js';
import { readJournal } from '../release/journal.js';
import type { ReleaseChoices } from '../release/prepare.js';
import type { Cargo } from './destination.js';
import { laterReleases, owedReleases } from './earlier.js';
import { hasMoved, hasTag, onBranch, type RemoteState, taggedOn } from './remote.js';

/** Each is the flag of the same name. */
export interface DeliveryChoices {
  readonly push?: boolean;
  readonly publish?: boolean;
  readonly draft?: boolean;
  readonly ci?: boolean;
}

export interface Outgoing extends ReleaseTag {
  readonly latest: boolean;
  /** From before the commit that is being released, so that a draft of it stays one. */
  readonly isEarlier: boolean;
}

/** What is left to do, by what the remote has. */
export interface Delivery {
  readonly state: RemoteState;
  readonly cargo: Cargo;
  /** The releases that the remote has afterwards, and with `forge` the forge too. */
  readonly releases: readonly Outgoing[];
  readonly forge?: Forge;
}

/** The clone once it has caught up with the remote. */
export interface Situation {
  readonly project: Project;
  readonly state: RemoteState;
  readonly tags: readonly ReleaseTag[];
}

/** Checks that the remote can take a plan, before it is carried out. */
export function planDelivery(situation: Situation, plan: Plan, choices: ReleaseChoices & DeliveryChoices): Delivery {
  const { project, state, tags } = situation;
  const { repository } = project;
  const planned = plannedTags(plan);
  checkTagsAgree(situation, previousTags(plan));
  const isMoved = hasMoved(repository, state, plan.head);
  const later = isMoved ? laterReleases(repository, state, tags, plan.head) : [];
  const catchesUp = plan.releases.length === 0 && later.length === 0;
  const owed = choices.tag === false ? [] : owedReleases(repository, state, plan, catchesUp);

  const commits = [...owed.filter((tag) => !hasTag(state, tag)), ...planned].map(({ commit }) => commit);
  const pushed = onBranch(repository, state, commits);
  const hasCommits = plan.message !== undefined || commits.some((commit) => !pushed.has(commit));
  if (hasCommits && choices.tagOnly && state.tip) throw commitsNotPushed(state);
  if (hasCommits && isMoved) throw remoteMoved(state);
  const rivals = later.filter((tag) => planned.some((own) => own.package.name === tag.package.name));
  if (rivals.length > 0)
    throw releasedElsewhere(
      state,
      inOrder(rivals).map(({ name }) => name),
    );

  const { cargo, releases, ...rest } = planRerun(situation, [...owed, ...planned], choices);
  const isEarlier = (tag: ReleaseTag): boolean => tag.commit !== plan.head && !cargo.tags.includes(tag.name);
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
export function planRerun(situation: Situation, made: readonly ReleaseTag[], choices: DeliveryChoices): Delivery {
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
    state,
    cargo: { branch: false, tags: [...new Set(unsent.map(({ name }) => name))], floating: [...new Set(floating)] },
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
