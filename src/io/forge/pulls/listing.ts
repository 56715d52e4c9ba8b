import type * as v from 'valibot';
import { firstLine } from '../../../core/text/splice.js';
import type { Commit, PullRequest } from '../../../core/version/history.js';
import { pages } from '../ask.js';
import type { Forge } from '../forge.js';
import { isMerge, type Landing } from './landing.js';

export interface Listed {
  readonly pullRequest: PullRequest;
  /** As in `Landing`. Undefined where the request was closed unmerged. */
  readonly commit?: string;
  /** The last commit on its own branch. */
  readonly head?: string;
  /** When it was last changed, in milliseconds since 1970. */
  readonly updated: number;
  /** Whether it is known to have landed as one commit. */
  readonly squashed: boolean;
}

/** A commit as it was on the request's branch. */
type Sent = Pick<Commit, 'hash' | 'message'>;

/** How a forge lists pull requests and their commits. */
export interface Listing {
  /** The list of merged requests, the last changed first. */
  readonly resource: string;
  readonly item: v.GenericSchema<unknown, Listed>;
  readonly commitsOf: (number: number) => string;
  readonly commit: v.GenericSchema<unknown, Sent>;
}

const CLOCK_ERROR_MS = 24 * 60 * 60 * 1000;

/** For forges that can't be asked about many commits at once: reads their list, and keeps what landed in `commits`. */
export async function listedLandings(forge: Forge, listing: Listing, commits: readonly Commit[]): Promise<Landing[]> {
  const byHash = new Map(commits.map((commit) => [commit.hash, commit]));
  const listed = await readList(forge, listing, byHash);
  const landed = new Set(listed.map(({ commit }) => commit.hash));
  const looseParent = (commit: Commit): Commit | undefined => {
    const parent = isMerge(commit) ? undefined : byHash.get(commit.parents[0] ?? '');
    return parent && !landed.has(parent.hash) ? parent : undefined;
  };

  // A rebase changes hashes, and keeps subjects.
  const rebased = (last: Commit, sent: readonly Sent[]): string[] => {
    const subjects = sent.map(({ message }) => subjectOf(message));
    const found = [last.hash];
    for (let parent = looseParent(last); parent && found.length < sent.length; parent = looseParent(parent)) {
      if (!subjects.includes(subjectOf(parent.message))) break;
      found.push(parent.hash);
    }
    return found;
  };

  const landings: Landing[] = [];
  for (const { pullRequest, commit, head, squashed } of listed) {
    const isForwarded = head === commit.hash;
    const mayHaveMore = !squashed && (looseParent(commit) || (isForwarded && isMerge(commit)));
    const sent = mayHaveMore ? await readSent(forge, listing, pullRequest.number) : [];
    const own = isForwarded ? sent.map(({ hash }) => hash) : rebased(commit, sent);
    landings.push({ pullRequest, commit: commit.hash, own: new Set(own) });
  }
  return landings;
}

async function readList(
  forge: Forge,
  { resource, item }: Listing,
  commits: ReadonlyMap<string, Commit>,
): Promise<(Omit<Listed, 'commit'> & { commit: Commit })[]> {
  let oldest = Date.now();
  for (const { time } of commits.values()) oldest = Math.min(oldest, time * 1000);
  const kept = [];
  for await (const page of pages(forge, resource, item)) {
    const matches = page.flatMap((listed) => {
      const commit = commits.get(listed.commit ?? '');
      return commit ? [{ ...listed, commit }] : [];
    });
    kept.push(...matches);
    // Dates choose nothing. They only end the reading, after a whole page from before any of the commits was made.
    const isPast = page.length > 0 && page.every(({ updated }) => updated < oldest - CLOCK_ERROR_MS);
    if (isPast && matches.length === 0) break;
  }
  return kept;
}

async function readSent(forge: Forge, { commitsOf, commit }: Listing, number: number): Promise<Sent[]> {
  const sent: Sent[] = [];
  for await (const page of pages(forge, commitsOf(number), commit)) sent.push(...page);
  return sent;
}

function subjectOf(message: string): string {
  return firstLine(message).trim();
}
