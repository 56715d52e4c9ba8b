import { describe, expect, it } from 'vitest';
import { defaultConfig } from '../../../src/core/settings/defaults.js';
import type { Forge } from '../../../src/io/forge/forge.js';
import { readPullRequests } from '../../../src/io/forge/pulls/read.js';
import { rateLimitPause } from '../../../src/io/forge/refusal.js';
import { type Answer, startServer } from './servers/loopback.js';
import { KINDS, startForge } from './servers/start.js';
import { TOKEN } from './servers/state.js';

const commit = {
  hash: 'a'.repeat(40),
  parents: [],
  author: { name: '', email: '' },
  time: Date.now() / 1000,
  message: 'x',
};
const IN_AN_HOUR = String(Math.floor(Date.now() / 1000) + 3600);

async function labelsFrom(forge: Forge) {
  return (await readPullRequests(forge, [commit], defaultConfig().bump))[0]?.pullRequest?.labels;
}

async function startLabelled(kind: (typeof KINDS)[number]) {
  const server = await startForge(kind);
  server.addPull(['breaking'], { as: 'squash', commit: commit.hash });
  return server;
}

const PASSING: [string, Answer][] = [
  ['429', { status: 429, headers: { 'retry-after': '0' } }],
  [
    'a 403 rate limit that is about to pass',
    { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } },
  ],
  ['500', { status: 500 }],
  ['503 as HTML', { status: 503, body: '<html>Back soon</html>' }],
  ['a cut connection', { fault: 'cut' }],
];

const LASTING: [string, Answer, string, number][] = [
  ['401', { status: 401, body: { message: 'Bad credentials' } }, 'forge-denied', 1],
  ['403', { status: 403, body: { error: 'insufficient_scope' } }, 'forge-denied', 1],
  [
    'a 403 rate limit',
    { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': IN_AN_HOUR } },
    'forge-rate-limit',
    1,
  ],
  ['404', { status: 404, body: { message: 'Not Found' } }, 'forge-not-found', 1],
  ['429 for long', { status: 429, headers: { 'retry-after': '900' } }, 'forge-rate-limit', 1],
  ['429 again and again', { status: 429, headers: { 'retry-after': '0' } }, 'forge-rate-limit', 3],
  ['502', { status: 502, body: '' }, 'forge-unavailable', 3],
  ['a cut connection', { fault: 'cut' }, 'forge-unavailable', 3],
  ['an empty body', { body: '' }, 'forge-bad-reply', 1],
  ['a sign-in page', { body: '<html>Sign in</html>' }, 'forge-bad-reply', 1],
  ["another API's JSON", { body: [{ id: 1 }] }, 'forge-bad-reply', 1],
  ['a redirect loop', { status: 302, headers: { location: '/again' } }, 'forge-bad-reply', 6],
];

describe.each(KINDS)('asking %s', (kind) => {
  it.each(PASSING)('gets over %s', async (_, answer) => {
    const { forge, failNext } = await startLabelled(kind);
    failNext(answer, answer);
    expect(await labelsFrom(forge)).toEqual(['breaking']);
  });

  it.each(LASTING)('stops at %s', async (_, answer, code, tries) => {
    const { forge, intercept, requests } = await startLabelled(kind);
    intercept(() => answer);
    await expect(labelsFrom(forge)).rejects.toMatchObject({ code });
    expect(requests).toHaveLength(tries);
  });

  it('follows a redirect on the same host', async () => {
    const { forge, intercept } = await startLabelled(kind);
    intercept(({ url }) =>
      url.searchParams.has('moved') ? undefined : { status: 301, headers: { location: '?moved' } },
    );
    expect(await labelsFrom(forge)).toEqual(['breaking']);
  });

  it('sends nothing to another host that it is redirected to', async () => {
    const { forge, failNext } = await startLabelled(kind);
    const other = await startServer(() => ({}));
    failNext({ status: 307, headers: { location: `${other.origin}/x` } });
    await expect(labelsFrom(forge)).rejects.toMatchObject({ code: 'forge-redirect' });
    expect(other.requests).toEqual([]);
  });
});

describe.each(['gitlab', 'gitea'] as const)('paging on %s', (kind) => {
  it('goes past an empty page, and stays on its host whatever the link says', async () => {
    const { forge, failNext, requests } = await startLabelled(kind);
    const other = await startServer(() => ({ body: [] }));
    failNext({ body: [], headers: { link: `<${other.origin}/list?page=1&cursor=a,b>; rel="next"` } });
    expect(await labelsFrom(forge)).toEqual(['breaking']);
    expect(requests[1]?.url.search).toBe('?page=1&cursor=a,b');
    expect(other.requests).toEqual([]);
  });

  it('takes an empty list for no pull requests', async () => {
    expect(await labelsFrom((await startForge(kind)).forge)).toBeUndefined();
  });
});

it.each([
  ['RATE_LIMITED', 'forge-rate-limit'],
  ['FORBIDDEN', 'forge-denied'],
  ['NOT_FOUND', 'forge-not-found'],
  [undefined, 'forge-rejected'],
])('uses no partial answer from GraphQL, with an error of type %s', async (type, code) => {
  const { forge, intercept } = await startLabelled('github');
  intercept(() => ({ body: { data: { repository: { c0: null } }, errors: [{ type, message: 'No' }] } }));
  await expect(labelsFrom(forge)).rejects.toMatchObject({ code });
});

it('gives up on a reply that stalls', async () => {
  const { forge, intercept } = await startLabelled('gitea');
  intercept(() => ({ fault: 'stall' }));
  const hasty = { ...forge, patience: { ...forge.patience, reply: 50 } };
  await expect(labelsFrom(hasty)).rejects.toThrow('could not be asked: no answer in 0.05 s');
});

it('refuses a reply over 32 MiB', async () => {
  const { forge, failNext } = await startLabelled('gitlab');
  failNext({ body: `[${' '.repeat(32 * 2 ** 20)}]` });
  await expect(labelsFrom(forge)).rejects.toThrow('is larger than 32 MiB');
});

it('refuses a list that never ends', async () => {
  const { forge, intercept } = await startLabelled('gitlab');
  intercept(({ url }) => ({ body: [], headers: { link: `<${url}>; rel="next"` } }));
  await expect(labelsFrom(forge)).rejects.toThrow('more than 1000 pages');
});

it('hides a token that the server quotes', async () => {
  const { forge, failNext } = await startLabelled('gitea');
  failNext({ status: 401, body: { message: `access token does not exist [sha: ${TOKEN}]` } });
  await expect(labelsFrom(forge)).rejects.toThrow('401 access token does not exist [sha: ***]');
});

it.each([
  [429, { 'retry-after': '7' }, 7000],
  [429, { 'retry-after': 'Thu, 01 Jan 2015 00:00:30 GMT' }, 30_000],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1420070412' }, 12_000],
  [429, { 'ratelimit-remaining': '0', 'ratelimit-reset': '1420070405' }, 5000],
  [429, {}, 60_000],
  [403, { 'x-ratelimit-remaining': '9' }, undefined],
  [200, { 'x-ratelimit-remaining': '0' }, undefined],
])("pauses by the server's clock after %i with %o", (status, written, pause) => {
  const headers = new Headers({ date: 'Thu, 01 Jan 2015 00:00:00 GMT', ...written });
  expect(rateLimitPause({ status, headers, json: {} })).toBe(pause);
});
