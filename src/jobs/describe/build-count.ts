import { shallowHistory } from '../../core/errors/repository.js';
import type { Decision } from '../../core/version/decision.js';
import type { Count } from '../../core/version/explain-build.js';
import { isStable, type VersionTag } from '../../core/version/tag-format.js';
import { firstParents, hashesSince } from '../../io/git/ancestry.js';
import { type Repository, shallowCommits } from '../../io/git/repository.js';

/**
 * Counts from the last release among the branch's first parents, which is nearly always the base. A base that a merge brought
 * in would make the count drop, and the build sort below those before it. `tags` come highest first.
 */
export function countForBuild(
  repository: Repository,
  head: string,
  { base, distance }: Decision,
  tags: readonly VersionTag[],
): Count {
  if (!base || firstParents(repository, head, distance + 1).includes(base.commit)) {
    return { commits: distance, since: base };
  }
  const own = new Set(firstParents(repository, head));
  const since = tags.find((tag) => isStable(tag) && own.has(tag.commit));
  const commits = hashesSince(repository, head, since?.commit);
  const shallow = shallowCommits(repository);
  if (commits.some((hash) => shallow.has(hash)))
    throw shallowHistory("some of the commits that a build's number counts");
  return { commits: commits.length, since };
}
