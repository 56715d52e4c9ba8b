import * as v from 'valibot';
import type { Listed, Listing } from './listing.js';

const hash = v.nullish(v.string());

const mergeRequest = v.object({
  iid: v.number(),
  title: v.string(),
  web_url: v.string(),
  author: v.nullable(v.object({ username: v.string() })),
  labels: v.array(v.string()),
  updated_at: v.string(),
  sha: hash,
  merge_commit_sha: hash,
  squash_commit_sha: hash,
});

export const gitlabListing: Listing = {
  resource: 'merge_requests?state=merged&order_by=updated_at&sort=desc',
  item: v.pipe(mergeRequest, v.transform(asListed)),
  commitsOf: (number) => `merge_requests/${number}/commits`,
  commit: v.pipe(
    v.object({ id: v.string(), message: v.string() }),
    v.transform(({ id, message }) => ({ hash: id, message })),
  ),
};

function asListed(request: v.InferOutput<typeof mergeRequest>): Listed {
  const { iid, title, web_url, author, labels } = request;
  return {
    pullRequest: { number: iid, title, url: web_url, author: author?.username ?? '', labels },
    // A fast-forward makes no merge commit: the request's own last commit lands.
    commit: request.merge_commit_sha ?? request.squash_commit_sha ?? request.sha ?? undefined,
    head: request.sha ?? undefined,
    updated: Date.parse(request.updated_at),
    squashed: Boolean(request.squash_commit_sha),
  };
}
