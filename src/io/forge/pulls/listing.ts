import type * as v from 'valibot';
import type { Commit, PullRequest } from '../../../core/version/history.js';
import { pages } from '../ask.js';
import type { Forge } from '../forge.js';
import { isMerge, type Landing } from './landing.js';

export interface Listed {
  readonly pullRequest: PullRequest;
  /** As in `Landing`. Undefined where the request was closed unmerged. */
  readonly commit?: string;
  /** When it was last changed, in milliseconds since 1970. */
  readonly updated: number;
  /** Whether it is known to have landed as one commit. */
  readonly squashed: boolean;
}

/** How a forge lists pull requests and their commits. */
export interface Listing {
  /** The list of merged requests, the last changed first. */
  readonly resource: string;
  readonly item: v.GenericSchema<unknown, Listed>;
  readonly commitsOf: (number: number) => string;
  readonly message: v.GenericSchema<unknown, string>;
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

  const landings: Landing[] = [];
  for (const { pullRequest, commit, squashed } of listed) {
    const rebased: string[] = [];
    let parent = squashed ? undefined : looseParent(commit);
    // A rebase changes hashes, and keeps subjects.
    const subjects = parent ? await readSubjects(forge, listing, pullRequest.number) : [];
    for (; parent && rebased.length < subjects.length - 1; parent = looseParent(parent)) {
      if (!subjects.includes(subjectOf(parent.message))) break;
      rebased.push(parent.hash);
    }
    landings.push({ pullRequest, commit: commit.hash, rebased });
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

async function readSubjects(forge: Forge, { commitsOf, message }: Listing, number: number): Promise<string[]> {
  const subjects: string[] = [];
  for await (const page of pages(forge, commitsOf(number), message)) subjects.push(...page.map(subjectOf));
  return subjects;
}

function subjectOf(message: string): string {
  return message.split('\n', 1).join('').trim();
}
