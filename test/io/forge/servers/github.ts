import type { Answer, Handler, Received } from './loopback.js';
import { releasesApi } from './releases.js';
import { type Hosted, type HostedPull, TOKEN } from './state.js';

const FIELD =
  /(\w+): object\(oid: "(\w+)"\) \{ \.\.\. on Commit \{ associatedPullRequests\(first: (\d+)(?:, after: "(\d+)")?\)/g;

/** GitHub Enterprise Server: REST under /api/v3, and GraphQL at /api/graphql. */
export function github(hosted: Hosted): Handler {
  return (request) => {
    const { headers, url } = request;
    if (!headers['user-agent']) return { status: 403, body: 'Please make sure your request has a User-Agent header' };
    if (headers.authorization !== `Bearer ${TOKEN}`) return { status: 401, body: { message: 'Bad credentials' } };
    if (url.pathname === '/api/graphql') return graphql(hosted, request);
    return releasesApi('github', hosted, request, url.pathname.replace('/api/v3/repos/team/app/', ''));
  };
}

function graphql({ pulls }: Hosted, { body, url }: Received): Answer {
  const { owner, name } = body.variables as Record<string, string>;
  if (owner !== 'team' || name !== 'app') {
    return {
      body: {
        data: { repository: null },
        errors: [{ type: 'NOT_FOUND', message: 'Could not resolve to a Repository' }],
      },
    };
  }
  const node = ({ number, labels, landed }: HostedPull) => ({
    number,
    title: `Request ${number}`,
    url: `${url.origin}/team/app/pull/${number}`,
    merged: landed !== undefined,
    mergeCommit: landed ? { oid: landed.commit } : null,
    author: { login: 'tester' },
    labels: { nodes: labels.map((label) => ({ name: label })) },
  });
  const fields = [...String(body.query).matchAll(FIELD)].map(([, alias, oid, first, after = '0']) => {
    const all = pulls.filter(
      ({ landed, commits }) => landed?.commit === oid || commits.some(({ hash }) => hash === oid),
    );
    const end = Number(after) + Number(first);
    const pageInfo = { hasNextPage: end < all.length, endCursor: String(end) };
    const nodes = all.slice(Number(after), end).map(node);
    // A commit of no request stands for one that was never pushed.
    return [alias, all.length > 0 ? { associatedPullRequests: { pageInfo, nodes } } : null];
  });
  return { body: { data: { repository: Object.fromEntries(fields) } } };
}
