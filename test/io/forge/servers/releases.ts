import { type Answer, paged, type Received } from './loopback.js';
import type { Hosted, HostedRelease } from './state.js';

const NOT_FOUND = { status: 404, body: { message: 'Not Found' } };

/** The releases API of GitHub, and Gitea's, which differs in its paging and in what counts as a duplicate. */
export function releasesApi(kind: 'github' | 'gitea', { releases }: Hosted, request: Received, path: string): Answer {
  const { method, url, body } = request;
  const shown = ({ id, tag, draft }: HostedRelease) => ({
    id,
    tag_name: tag,
    draft,
    html_url: `${url.origin}/team/app/releases/tag/${tag}`,
  });
  const answer = (release?: HostedRelease) => (release ? { body: shown(release) } : NOT_FOUND);

  if (method === 'GET' && path.startsWith('releases/tags/')) {
    const wanted = decodeURIComponent(path.slice('releases/tags/'.length));
    return answer(releases.find(({ tag, draft }) => tag === wanted && (!draft || kind === 'gitea')));
  }
  if (method === 'GET' && path === 'releases') {
    const listed = releases.filter(({ draft }) => draft || url.searchParams.get('draft') !== 'true').map(shown);
    if (kind === 'gitea') return paged(request, listed, 'limit', 50);
    if (Number(url.searchParams.get('page')) * Number(url.searchParams.get('per_page')) > 1000) {
      return { status: 422, body: { message: 'Only the first 1000 results are available.' } };
    }
    return paged(
      request,
      listed.sort((a, b) => Number(b.draft) - Number(a.draft)),
      'per_page',
      100,
    );
  }
  if (method === 'PATCH') {
    const release = releases.find(({ id }) => path === `releases/${id}`);
    return answer(release && Object.assign(release, { draft: body.draft, makeLatest: body.make_latest }));
  }
  if (method !== 'POST' || path !== 'releases') return NOT_FOUND;

  const release = {
    id: releases.length + 1,
    tag: String(body.tag_name),
    notes: String(body.body),
    draft: body.draft === true,
    prerelease: body.prerelease === true,
    makeLatest: body.make_latest as string | undefined,
  };
  const rivals = releases.filter(({ tag }) => tag === release.tag);
  const invalid = (error: object) => ({ status: 422, body: { message: 'Validation Failed', errors: [error] } });
  if (kind === 'gitea' && rivals.length > 0) return { status: 409, body: { message: 'Release already exists' } };
  // GitHub takes any number of drafts for one tag.
  if (!release.draft && rivals.some(({ draft }) => !draft))
    return invalid({ code: 'already_exists', field: 'tag_name' });
  if (release.notes.length > 125_000) return invalid({ code: 'custom', message: 'body is too long' });
  releases.push(release);
  return { status: 201, body: shown(release) };
}
