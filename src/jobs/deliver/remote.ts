import { fetchFailed, tagsNotFetched } from '../../core/errors/deliver.js';
import { causeOf } from '../../core/errors/error.js';
import type { Tag } from '../../core/version/history.js';
import { reachedBy, reaches } from '../../io/git/ancestry.js';
import { findCommit, listTags } from '../../io/git/refs.js';
import { pushSource } from '../../io/git/remotes.js';
import { type Repository, shallowCommits } from '../../io/git/repository.js';
import { lightweightTags } from '../../io/git/tag-details.js';
import { askDefaultBranch, fetchRefs, listRemoteRefs } from '../../io/git/transfer.js';
import type { Destination } from './destination.js';

/** What the remote had when it was asked. */
export interface RemoteState extends Destination {
  readonly refs: ReadonlyMap<string, string>;
  /** Where its branch is. Undefined where it has none of that name. */
  readonly tip?: string;
}

export interface FetchChoices {
  /** Refuses where tags are missing. */
  readonly dryRun?: boolean;
  /** Tags of this clone's that give way to the remote's of the same name. */
  readonly yielding?: readonly string[];
  /** Also fetches all branches: always, or where the clone is shallow. */
  readonly history?: 'always' | 'if-shallow';
}

/** Git may be waiting for the user to sign in. */
const SIGN_IN_MS = 180_000;

// Which tags are releases may depend on the tags that there are, so all that could be one are fetched.
const VERSION_TAG = /^refs\/tags\/(.*\d\.\d[^^]*)$/;

export async function askRemote(repository: Repository, destination: Destination): Promise<RemoteState> {
  const { remote, branch } = destination;
  const refs = await asking(repository, remote, (source) => listRemoteRefs(repository, source, SIGN_IN_MS));
  return { remote, branch, refs, tip: branch === undefined ? undefined : refs.get(`refs/heads/${branch}`) };
}

export function defaultBranchOf(repository: Repository, remote: string): Promise<string | undefined> {
  return asking(repository, remote, (source) => askDefaultBranch(repository, source));
}

/** Fetches the version tags that the clone lacks, and the commits of the remote's branch. */
export async function catchUp(repository: Repository, state: RemoteState, choices: FetchChoices): Promise<void> {
  const { remote, branch, tip } = state;
  const { missing, stripped } = tagsToFetch(repository, state);
  if (choices.dryRun && missing[0]) throw tagsNotFetched(remote, missing[0]);
  const rivals = choices.yielding?.filter((name) => taggedOn(state, name) !== undefined) ?? [];
  const unshallow = choices.history !== undefined && shallowCommits(repository).size > 0;
  const refspecs = [
    ...[...missing, ...(choices.dryRun ? [] : [...stripped, ...rivals])].map(
      (name) => `+refs/tags/${name}:refs/tags/${name}`,
    ),
    ...(unshallow || choices.history === 'always' ? [`+refs/heads/*:refs/remotes/${remote}/*`] : []),
    ...(tip && !findCommit(repository, tip) ? [`refs/heads/${branch}`] : []),
  ];
  if (refspecs.length > 0)
    await asking(repository, remote, (source) => fetchRefs(repository, source, refspecs, unshallow));
}

function tagsToFetch(repository: Repository, state: RemoteState): Record<'missing' | 'stripped', string[]> {
  const own = new Map(listTags(repository).map(({ name, commit }) => [name, commit]));
  const names = [...state.refs.keys()].flatMap((ref) => VERSION_TAG.exec(ref)?.[1] ?? []);
  // In a job on a tag, actions/checkout leaves a lightweight tag in its place, which has no notes.
  const isStripped = (name: string): boolean => state.refs.get(`refs/tags/${name}^{}`) === own.get(name);
  return { missing: names.filter((name) => !own.has(name)), stripped: lightweightTags(repository).filter(isStripped) };
}

/** The commit that a tag marks on the remote. */
export function taggedOn({ refs }: RemoteState, name: string): string | undefined {
  return refs.get(`refs/tags/${name}^{}`) ?? refs.get(`refs/tags/${name}`);
}

export function hasTag(state: RemoteState, { name, commit }: Tag): boolean {
  return taggedOn(state, name) === commit;
}

/** Whether the remote's branch has commits that `head` lacks. */
export function hasMoved(repository: Repository, { tip }: RemoteState, head: string): boolean {
  return tip !== undefined && (!findCommit(repository, tip) || !reaches(repository, head, tip));
}

/** Those of `commits` that are on the remote's branch. */
export function onBranch(repository: Repository, { tip }: RemoteState, commits: readonly string[]): Set<string> {
  return reachedBy(repository, tip ? [tip] : [], commits);
}

async function asking<Answer>(
  repository: Repository,
  remote: string,
  ask: (source: string) => Answer | Promise<Answer>,
): Promise<Answer> {
  try {
    return await ask(pushSource(repository, remote));
  } catch (error) {
    throw fetchFailed(remote, causeOf(error));
  }
}
