import { expect, it } from 'vitest';
import { command } from '../../support/call.js';
import { tagwrightAsync } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';
import { KINDS, startForge } from './servers/start.js';
import { TOKEN } from './servers/state.js';

async function start(kind: (typeof KINDS)[number], config?: object) {
  const server = await startForge(kind);
  const repository = releasedRepository('v1.0.0', { 'package.json': '{ "name": "app", "version": "1.0.0" }\n' });
  const remote = server.host(repository, config);
  // One kind is enough to show that the built command reaches a forge.
  const runner = kind === 'github' ? tagwrightAsync : command;
  const publish = (flags: string[] = [], env = server.env) =>
    runner(repository.dir, ['release', '--push', '--publish', ...flags], { env });
  return { ...server, repository, remote, publish };
}

it.each(KINDS)('finishes a release on %s that failed after the push, and then has nothing to add', async (kind) => {
  const { repository, remote, publish, releases, intercept } = await start(kind);
  repository.commit('feat: search by label');
  intercept(({ method }) =>
    method === 'POST' ? { status: 500, body: { message: `Failed for ${TOKEN}` } } : undefined,
  );
  const failed = await publish();
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('forge-unavailable') });
  expect(failed.stdout + failed.stderr).not.toContain(TOKEN);
  expect(remote.git('tag')).toBe('v1.1.0');

  intercept(() => undefined);
  expect(await publish()).toMatchObject({ status: 0 });
  const again = await publish(['--json']);
  expect(JSON.parse(again.stdout).published).toMatchObject([{ tag: 'v1.1.0' }]);
  expect(releases).toMatchObject([{ tag: 'v1.1.0', draft: false, notes: expect.stringContaining('search by label') }]);
  expect(repository.git('tag')).toBe('v1.0.0\nv1.1.0');
});

it('makes a draft of a pre-release that a label calls for, with the title of the request in its notes', async () => {
  const { repository, publish, releases, addPull } = await start('github', {
    bump: { labels: { minor: ['feature'] } },
  });
  addPull(['feature'], { as: 'squash', commit: repository.commit('Some work') });
  expect(await publish(['--draft', '--pre', 'rc'])).toMatchObject({ status: 0 });
  expect(releases).toMatchObject([
    { tag: 'v1.1.0-rc.1', draft: true, prerelease: true, notes: expect.stringContaining('Request 1') },
  ]);
});

it('changes nothing without a token, or for a draft on GitLab', async () => {
  const { repository, remote, publish, requests } = await start('gitlab');
  const head = repository.commit('fix: trim names');
  expect(await publish([], {})).toMatchObject({ status: 2, stderr: expect.stringContaining('Set GITLAB_TOKEN') });
  expect(await publish(['--draft'])).toMatchObject({ status: 2, stderr: expect.stringContaining('no draft') });
  expect([repository.git('rev-parse', 'HEAD'), repository.git('tag'), remote.git('tag')]).toEqual([head, 'v1.0.0', '']);
  expect(requests).toEqual([]);
});
