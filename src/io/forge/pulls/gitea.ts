import * as v from 'valibot';
import type { Listed, Listing } from './listing.js';

const pull = v.object({
  number: v.number(),
  title: v.string(),
  html_url: v.string(),
  user: v.nullable(v.object({ login: v.string() })),
  labels: v.nullable(v.array(v.object({ name: v.string() })), []),
  updated_at: v.string(),
  head: v.nullish(v.object({ sha: v.string() })),
  merged: v.boolean(),
  merge_commit_sha: v.nullish(v.string()),
});

export const giteaListing: Listing = {
  resource: 'pulls?state=closed&sort=recentupdate',
  item: v.pipe(pull, v.transform(asListed)),
  commitsOf: (number) => `pulls/${number}/commits?verification=false&files=false`,
  commit: v.pipe(
    v.object({ sha: v.string(), commit: v.object({ message: v.string() }) }),
    v.transform(({ sha, commit }) => ({ hash: sha, message: commit.message })),
  ),
};

function asListed(request: v.InferOutput<typeof pull>): Listed {
  const { number, title, html_url, user, labels, merged, merge_commit_sha } = request;
  return {
    pullRequest: { number, title, url: html_url, author: user?.login ?? '', labels: labels.map(({ name }) => name) },
    commit: (merged && merge_commit_sha) || undefined,
    head: request.head?.sha,
    updated: Date.parse(request.updated_at),
    // The API does not say how a request was merged.
    squashed: false,
  };
}
