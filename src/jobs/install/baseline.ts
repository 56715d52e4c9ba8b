import { remembered } from '../../core/text/remembered.js';
import type { Tag } from '../../core/version/history.js';
import {
  listBranchAndTagTips,
  listTips,
  parentsOfFirstMention,
  reachedBy,
  rebasedFrom,
} from '../../io/git/ancestry.js';
import { listTags } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { madeSinceAdoption } from './adoption.js';
import { clonePath, LAUNCHER_IN_HUSKY } from './places.js';
import { readStored, storedText } from './stored.js';

/** What a clone held when its hooks were first installed. Ancestry decides what is old: anyone can set a date. */
interface Baseline {
  readonly tips: readonly string[];
  readonly tags: readonly Tag[];
}

/** Tells what dates from before the project's first `init`, and so never blocks a push. */
export interface BeforeInit {
  readonly commits: (hashes: readonly string[]) => Set<string>;
  readonly hasTag: (tag: Tag) => boolean;
}

export function baselinePath(repository: Repository): string {
  return clonePath(repository, 'baseline.json');
}

/** The content of the baseline's file, as of now. */
export function takeBaseline(repository: Repository): string {
  const tips = repository.hasWorkTree ? listTips(repository) : listBranchAndTagTips(repository);
  return storedText({ tips, tags: listTags(repository) } satisfies Baseline);
}

/**
 * `pushed` are the commits that the pushed refs point at. This may walk the history, so ask only about what would
 * otherwise be refused.
 */
export function beforeInit(repository: Repository, pushed: readonly string[]): BeforeInit {
  const baseline = readStored<Baseline>(baselinePath(repository), ({ tips, tags }) =>
    [tips, tags].every(Array.isArray),
  );
  if (baseline && (repository.hasWorkTree || baseline.tips.length > 0)) {
    const notSinceAdoption = (hashes: readonly string[]): string[] => {
      const late = new Set(repository.hasWorkTree ? madeSinceAdoption(repository, baseline.tips, hashes) : []);
      return hashes.filter((hash) => !late.has(hash));
    };
    const held = (hashes: readonly string[]): string[] => [
      ...reachedBy(repository, baseline.tips, hashes),
      ...(repository.hasWorkTree ? rebasedFrom(repository, baseline.tips, hashes) : []),
    ];
    const tagged = new Map(baseline.tags.map(({ name, commit }) => [name, commit]));
    let early: Set<string> | undefined;
    return {
      commits: (hashes) => new Set(notSinceAdoption(held(hashes))),
      hasTag({ name, commit }) {
        if (tagged.get(name) !== commit) return false;
        early ??= new Set(notSinceAdoption([...pushed, commit]));
        return early.has(commit);
      },
    };
  }
  // A server that began empty, like a clone whose hooks were set up by hand, saw no `init`. The commit that added the
  // hooks stands for it. Anyone can push such a commit, so a server believes it only in its very first push.
  const isBelieved = repository.hasWorkTree || listBranchAndTagTips(repository).length === 0;
  const tips = parentsOfFirstMention(repository, isBelieved ? pushed : [], {
    text: LAUNCHER_IN_HUSKY,
    glob: '**/commit-msg',
  });
  const commits = (hashes: readonly string[]): Set<string> => reachedBy(repository, tips, hashes);
  const isOld = remembered((commit: string) => commits([commit]).size > 0);
  return { commits, hasTag: ({ commit }) => isOld(commit) };
}
