import { type Handler, paged } from './loopback.js';
import { releasesApi } from './releases.js';
import { type Hosted, type HostedPull, lastChangedFirst, TOKEN } from './state.js';

/** The REST API v1 of Gitea and Forgejo. */
export function gitea(hosted: Hosted): Handler {
  return (request) => {
    const { headers, url, method } = request;
    if (headers.authorization !== `token ${TOKEN}` && (headers.authorization || method !== 'GET')) {
      return { status: 401, body: { message: 'token is required' } };
    }
    const path = url.pathname.replace('/api/v1/repos/team/app/', '');
    const shown = ({ number, labels, landed, commits, updated }: HostedPull) => ({
      number,
      title: `Request ${number}`,
      html_url: `${url.origin}/team/app/pull/${number}`,
      user: { login: 'tester' },
      labels: labels.map((name) => ({ name })),
      updated_at: updated.toISOString(),
      head: { sha: commits.at(-1)?.hash ?? '' },
      merged: landed !== undefined,
      merge_commit_sha: landed?.commit ?? null,
    });
    if (path === 'pulls') {
      const isSorted = url.searchParams.get('sort') === 'recentupdate';
      const ordered = isSorted ? lastChangedFirst(hosted.pulls) : hosted.pulls.toReversed();
      return paged(request, ordered.map(shown), 'limit', 50);
    }
    const pull = hosted.pulls.find(({ number }) => path === `pulls/${number}/commits`);
    const commits = pull?.commits.map(({ hash, message }) => ({ sha: hash, commit: { message: `${message}\n` } }));
    return commits ? paged(request, commits, 'limit', 50) : releasesApi('gitea', hosted, request, path);
  };
}
