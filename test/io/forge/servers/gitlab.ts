import { type Answer, type Handler, paged, type Received } from './loopback.js';
import { type Hosted, type HostedPull, lastChangedFirst, TOKEN } from './state.js';

const NOT_FOUND = { status: 404, body: { message: '404 Not Found' } };

/** GitLab's REST API v4. */
export function gitlab(hosted: Hosted): Handler {
  return (request) => {
    const { headers, url } = request;
    const path = url.pathname.replace('/api/v4/projects/team%2Fapp/', '');
    const isJob = headers['job-token'] === TOKEN && path.startsWith('releases');
    const isAnonymous = !headers.authorization && !headers['job-token'] && request.method === 'GET';
    if (headers.authorization !== `Bearer ${TOKEN}` && !isJob && !isAnonymous) {
      return { status: 401, body: { message: '401 Unauthorized' } };
    }
    return path.startsWith('releases') ? releases(hosted, request, path) : mergeRequests(hosted, request, path);
  };
}

function mergeRequests({ pulls }: Hosted, request: Received, path: string): Answer {
  const { origin, searchParams } = request.url;
  const shown = ({ number, labels, landed, commits, updated }: HostedPull) => ({
    iid: number,
    title: `Request ${number}`,
    web_url: `${origin}/team/app/pull/${number}`,
    author: { username: 'tester' },
    labels,
    updated_at: updated.toISOString(),
    sha: commits.at(-1)?.hash,
    merge_commit_sha: landed?.as === 'merge' ? landed.commit : null,
    squash_commit_sha: landed?.as === 'squash' ? landed.commit : null,
  });
  if (path === 'merge_requests') {
    const chosen = pulls.filter(({ landed }) => landed || searchParams.get('state') !== 'merged');
    const ordered = searchParams.get('order_by') === 'updated_at' ? lastChangedFirst(chosen) : chosen.toReversed();
    return paged(request, ordered.map(shown), 'per_page', 100);
  }
  const pull = pulls.find(({ number }) => path === `merge_requests/${number}/commits`);
  const commits = pull?.commits.map(({ hash, message }) => ({ id: hash, message })).reverse();
  return commits ? paged(request, commits, 'per_page', 100) : NOT_FOUND;
}

function releases({ releases: all }: Hosted, { method, body, url }: Received, path: string): Answer {
  const tag = method === 'POST' ? String(body.tag_name) : decodeURIComponent(path.split('/')[1] ?? '');
  const exists = all.some((release) => release.tag === tag);
  const shown = { tag_name: tag, _links: { self: `${url.origin}/team/app/releases/tag/${tag}` } };
  if (method === 'GET') return exists ? { body: shown } : NOT_FOUND;
  if (exists) return { status: 409, body: { message: 'Release already exists' } };
  all.push({ id: all.length + 1, tag, notes: String(body.description), draft: false, prerelease: false });
  return { status: 201, body: shown };
}
