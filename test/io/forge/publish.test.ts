import { describe, expect, it } from 'vitest';
import type { Forge } from '../../../src/io/forge/forge.js';
import { publishReleases, type WantedRelease } from '../../../src/io/forge/publish.js';
import { KINDS, startForge } from './servers/start.js';
import { TOKEN } from './servers/state.js';

const release = {
  tag: '@shop/core@1.2.0',
  notes: '### Fixes\n\n- größe $(x)',
  prerelease: false,
  draft: false,
  latest: true,
};

const publishRelease = async (forge: Forge, wanted: WantedRelease) => (await publishReleases(forge, [wanted]))[0];

describe.each(KINDS)('a release on %s', (kind) => {
  it('is created with its notes, and a rerun adds nothing', async () => {
    const { forge, releases, origin } = await startForge(kind);
    const url = `${origin}/team/app/releases/tag/${release.tag}`;
    expect(await publishRelease(forge, release)).toEqual({ tag: release.tag, url, draft: false, created: true });
    expect(await publishRelease(forge, { ...release, notes: 'other' })).toMatchObject({ url, created: false });
    expect(releases).toMatchObject([{ tag: release.tag, notes: release.notes, draft: false }]);
  });

  it('is found again when the reply to its creation is cut off', async () => {
    const { forge, releases, intercept } = await startForge(kind);
    intercept((request, usual) => (request.method === 'POST' ? { ...usual(request), fault: 'cut' } : undefined));
    expect(await publishRelease(forge, { ...release, draft: kind !== 'gitlab' })).toMatchObject({ created: true });
    expect(releases).toHaveLength(1);
  });

  it('is sent again after a server error only where that is safe, and a rerun creates it', async () => {
    const { forge, releases, requests, intercept } = await startForge(kind);
    intercept(({ method }) => (method === 'POST' ? { status: 502, body: '<html>' } : undefined));
    await expect(publishRelease(forge, release)).rejects.toMatchObject({ code: 'forge-unavailable' });
    expect(requests.filter(({ method }) => method === 'POST')).toHaveLength(kind === 'gitea' ? 3 : 1);
    intercept(() => undefined);
    await publishRelease(forge, release);
    expect(releases).toHaveLength(1);
  });

  it('is taken as done when another job creates it first', async () => {
    const { forge, releases, intercept } = await startForge(kind);
    intercept((request, usual) => void (request.method === 'POST' && usual(request)));
    expect(await publishRelease(forge, release)).toMatchObject({ created: false });
    expect(releases).toHaveLength(1);
  });

  it('is refused with a wrong token', async () => {
    const { forge } = await startForge(kind);
    await expect(publishRelease({ ...forge, token: 'stale' }, release)).rejects.toMatchObject({
      code: 'forge-denied',
      hint: `The token in ${forge.variable} is wrong or has expired. Replace it.`,
    });
  });

  it('is refused for a project that is not there', async () => {
    const { forge } = await startForge(kind);
    await expect(publishRelease({ ...forge, project: 'team/gone' }, release)).rejects.toMatchObject({
      code: 'forge-not-found',
    });
  });
});

describe.each(['github', 'gitea'] as const)('a draft on %s', (kind) => {
  it('is not made twice, on whichever page it is listed', async () => {
    const { forge, releases } = await startForge(kind);
    for (let id = 1; id <= 120; id++)
      releases.push({ id, tag: `v0.0.${id}`, notes: '', draft: true, prerelease: false });
    await publishRelease(forge, { ...release, draft: true, prerelease: true });
    expect(await publishRelease(forge, { ...release, draft: true })).toMatchObject({ created: false });
    expect(releases.slice(120)).toMatchObject([{ draft: true, prerelease: true }]);
  });

  it('is published, with its own notes, by a run that asks for no draft', async () => {
    const { forge, releases } = await startForge(kind);
    await publishRelease(forge, { ...release, draft: true, notes: 'edited' });
    await publishRelease(forge, release);
    expect(releases).toMatchObject([{ draft: false, notes: 'edited' }]);
  });
});

it('leaves a draft alone when only a missing release is wanted', async () => {
  const { forge, releases } = await startForge('github');
  await publishRelease(forge, { ...release, draft: true });
  expect(await publishRelease(forge, { ...release, onlyIfMissing: true })).toMatchObject({ draft: true });
  expect(releases).toMatchObject([{ draft: true }]);
});

it('publishes among over 1,000 releases on GitHub, and lists them once for all tags', async () => {
  const { forge, releases, requests } = await startForge('github');
  for (let id = 1; id <= 1200; id++)
    releases.push({ id, tag: `v0.0.${id}`, notes: '', draft: false, prerelease: false });
  const drafts = ['a@1.0.0', 'b@1.0.0'].map((tag) => ({ ...release, tag, draft: true }));
  await publishReleases(forge, drafts);
  expect(requests.filter(({ url }) => url.searchParams.has('per_page'))).toHaveLength(10);
  expect(await publishReleases(forge, drafts)).toMatchObject([{ created: false }, { created: false }]);
});

describe('while Gitea is still handling the push', () => {
  /** The tag is in the feed from the second look, and the work is done by the third. */
  async function startBusy() {
    const server = await startForge('gitea');
    const created = '2030-01-01T00:00:05Z';
    let looks = 0;
    server.intercept(({ url, method }) => {
      if (url.pathname.endsWith('/feeds')) {
        const earlier = { op_type: 'push_tag', ref_name: 'refs/tags/v0.9.0', created: '2030-01-01T00:00:00Z' };
        return {
          body: ++looks < 2 ? [earlier] : [{ ...earlier, ref_name: `refs/tags/${release.tag}`, created }, earlier],
        };
      }
      if (url.pathname.endsWith('/app')) return { body: { updated_at: looks < 3 ? '2030-01-01T00:00:00Z' : created } };
      return method === 'POST' && looks < 3 ? { status: 422, body: { message: 'repo is empty' } } : undefined;
    });
    return server;
  }

  it('a draft waits for the end of that, and not for that of an earlier push', async () => {
    const { forge, releases, requests } = await startBusy();
    const draft = { ...release, draft: true };
    await publishReleases(forge, [{ ...draft, tag: 'v0.9.0', onlyIfMissing: true }, draft]);
    expect(requests.filter(({ method }) => method === 'POST')).toHaveLength(2);
    expect(releases).toMatchObject([{ draft: true }, { draft: true }]);
  });

  it('a release that is refused is sent again afterwards', async () => {
    const { forge } = await startBusy();
    expect(await publishRelease(forge, release)).toMatchObject({ created: true });
  });

  it('a draft that came too soon all the same is watched until it has its mark back', async () => {
    const { forge, releases, intercept } = await startForge('gitea');
    let looks = 0;
    intercept((request, usual) => {
      if (request.method === 'POST') return { body: { ...(usual(request).body as object), target_commitish: 'main' } };
      if (releases[0] && ++looks === 20) releases[0].draft = false;
    });
    await publishRelease(forge, { ...release, draft: true });
    expect([looks, releases[0]?.draft]).toEqual([21, true]);
  });

  it('and gives no sign, a draft that loses its mark gets it back', async () => {
    const { forge, releases, intercept } = await startForge('gitea');
    let looks = 0;
    intercept(() => void (releases[0] && ++looks === 3 && Object.assign(releases[0], { draft: false })));
    expect(await publishRelease(forge, { ...release, draft: true })).toMatchObject({ draft: true });
    expect([looks, releases[0]?.draft]).toEqual([4, true]);
  });
});

it('takes the 403 of an older GitLab for a missing release, and quotes its faults by field', async () => {
  const { forge, failNext } = await startForge('gitlab');
  failNext({ status: 403 }, { status: 400, body: { message: { description: ['is too long'] } } });
  await expect(publishRelease(forge, release)).rejects.toThrow('400 description is too long');
});

it('marks as latest on GitHub only a stable release that asks for it', async () => {
  const { forge, releases } = await startForge('github');
  const variants = [{}, { latest: false }, { prerelease: true }, { draft: true }];
  for (const [index, variant] of variants.entries())
    await publishRelease(forge, { ...release, ...variant, tag: `v${index}` });
  expect(releases.map(({ makeLatest }) => makeLatest)).toEqual(['true', 'false', 'false', 'false']);
});

it('cuts notes that the forge would refuse, at the end of a line', async () => {
  const { forge, releases } = await startForge('github');
  await publishRelease(forge, { ...release, notes: '- änderung\n'.repeat(20_000) });
  expect(releases[0]?.notes).toMatch(/\n- änderung\n\nThese notes are cut short\./);
});

it("sends GitLab's job token in its own header", async () => {
  const { forge, requests } = await startForge('gitlab');
  await publishRelease({ ...forge, variable: 'CI_JOB_TOKEN' }, release);
  expect(requests.at(-1)?.headers).toMatchObject({ 'job-token': TOKEN });
  expect(requests.at(-1)?.headers.authorization).toBeUndefined();
});

it('quotes why the forge rejects a release', async () => {
  const { forge, intercept } = await startForge('github');
  const body = { message: 'Validation Failed', errors: [{ field: 'tag_name', code: 'invalid' }] };
  intercept(({ method }) => (method === 'POST' ? { status: 422, body } : undefined));
  await expect(publishRelease(forge, release)).rejects.toThrow(
    'rejected the request: 422 Validation Failed; tag_name invalid',
  );
});

it.each([false, true])('gets past a failure of a busy Gitea, with draft: %s', async (draft) => {
  const { forge, releases, intercept } = await startForge('gitea');
  let posts = 0;
  intercept(({ method }) => (method === 'POST' && ++posts === 1 ? { status: 500, body: '{}' } : undefined));
  expect(await publishRelease(forge, { ...release, draft })).toMatchObject({ created: true, draft });
  expect(releases).toHaveLength(1);
});
