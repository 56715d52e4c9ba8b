import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { hasTool, tagwrightAsync } from '../../support/cli.js';
import { eventually, startGitea } from './real-gitea.js';
import { release } from './scene.js';

// Gitea does much in the background, and on a busy machine a test can get ahead of it. Each try has a new project.
describe.skipIf(!hasTool('gitea'))('a real Gitea', { retry: 2 }, () => {
  let gitea: Awaited<ReturnType<typeof startGitea>>;
  beforeAll(async () => {
    gitea = await startGitea();
  });
  afterAll(() => gitea?.stop());

  it('gives labels to the commits of their own request, in each style of merge', async () => {
    const { repository, api, propose } = await gitea.host({ bump: { labels: { hide: ['internal'] } } });
    const { id } = await api('labels', { name: 'internal', color: '#cccccc' });
    const styles = ['merge', 'squash', 'rebase', 'rebase-merge', 'fast-forward-only'];
    for (const style of styles) {
      repository.branch(style);
      for (const part of [1, 2]) repository.commit(`feat!: ${style} ${part}`, { [`${style}-${part}`]: '' });
      repository.switch('main');
      repository.commit(`fix: beside ${style}`, { [`beside-${style}`]: '' });
      repository.git('push', '--quiet', 'origin', 'main', style);
      const request = await propose(style, `feat!: ${style}`, [id]);
      if (style === 'fast-forward-only') await request.update();
      await request.merge(style);
      repository.git('pull', '--quiet', '--ff-only');
    }
    vi.stubEnv('GITEA_TOKEN', gitea.env.GITEA_TOKEN);
    const [decision] = await decideVersions(await openProject(repository.dir));
    expect(decision?.changes.map(({ message }) => message.header).sort()).toEqual(
      ['feat: add a basket', ...styles.map((style) => `fix: beside ${style}`)].sort(),
    );
  }, 600_000);

  it('releases by both routes on a main that it protects', async () => {
    const { repository, api, propose } = await gitea.host();
    await api('branch_protections', { rule_name: 'main', enable_push: false });
    const { error } = await release(repository, '--push');
    expect(error.message).toContain('origin/main is protected');
    expect(error.hint).toMatch(/--tag-only[\s\S]*--no-tag/);

    async function land(branch: string, title: string, style: string) {
      repository.git('push', '--quiet', 'origin', `HEAD:refs/heads/${branch}`);
      await (await propose(branch, title)).merge(style);
      repository.git('pull', '--quiet', '--rebase');
    }
    for (const [style, version] of Object.entries({ squash: '1.1.0', merge: '1.2.0', rebase: '1.3.0' })) {
      await release(repository, '--no-tag');
      await land(`bump-${version}`, `chore(release): ${version}`, style);
      const outcome = await release(repository, '--push --publish', gitea.env);
      expect(outcome).toMatchObject({ status: 0, commit: null, pushed: [`v${version}`] });
      expect(repository.git('describe', '--abbrev=0', 'origin/main')).toBe(`v${version}`);
      expect(repository.git('show', `v${version}:package.json`)).toContain(version);
      repository.commit('feat: more', { [style]: '' });
      await land(`after-${version}`, 'feat: more', 'fast-forward-only');
    }
    expect(await release(repository, '--tag-only --push --publish', gitea.env)).toMatchObject({ pushed: ['v1.4.0'] });
    expect(await api('releases')).toHaveLength(4);
  }, 600_000);

  // That very race is what this one is about, so it gets one try.
  it('keeps 30 drafts in a row', { retry: 0, timeout: 600_000 }, async () => {
    const { repository, api } = await gitea.host();
    for (let count = 1; count <= 30; count++) {
      repository.commit(`fix: number ${count}`);
      const { published } = await release(repository, '--push --publish --draft', gitea.env);
      expect(published).toHaveLength(1);
    }
    // Pushes are handled in turn, so once this one is, none is left that could clear a mark.
    repository.commit('fix: last');
    await release(repository, '--push --publish --draft', gitea.env);
    expect(await api('releases?draft=true&limit=50')).toHaveLength(31);
    await release(repository, '--push --publish', gitea.env);
    expect(await api('releases?draft=false')).toMatchObject([{ tag_name: 'v1.1.30' }]);
  });

  it('is given one release by reruns, also for a tag with a slash', async () => {
    const { repository, address, api } = await gitea.host({ tagFormat: '@shop/web@{version}' });
    const start = repository.head();
    expect(await release(repository, '--push --publish', { GITEA_TOKEN: 'stale' })).toMatchObject({ status: 1 });
    // Gitea handles a pushed tag in the background, and a real rerun comes after that.
    await eventually(async () => {
      const pushed = (await api('activities/feeds')).find(({ ref_name }) => ref_name.endsWith('@shop/web@1.0.0'));
      expect(Date.parse((await api('')).updated_at)).toBeGreaterThanOrEqual(Date.parse(pushed?.created));
    });
    for (const released of [true, false]) {
      const clone = repository.clone('--no-tags');
      clone.git('remote', 'set-url', 'origin', address);
      clone.git('reset', '--quiet', '--hard', start);
      const outcome = await release(clone, '--push --publish', gitea.env);
      expect(outcome, JSON.stringify(outcome)).toMatchObject({ status: 0, released });
    }
    expect(await api('releases')).toMatchObject([{ body: expect.stringContaining('add a basket') }]);
  });

  it('has a page for each link, behind an SSH remote', async () => {
    const { repository, project } = await gitea.host({ forge: { kind: 'gitea', apiUrl: `${gitea.origin}/api/v1` } });
    await release(repository, '--push');
    repository.git('remote', 'set-url', 'origin', `ssh://git@127.0.0.1:2222/${project}.git`);
    const links = (await tagwrightAsync(repository.dir, ['changelog', '--all'])).stdout.match(/https?:[^)\s]+/g) ?? [];
    expect(links.join()).toMatch(/compare.*commit/);
    for (const link of links) {
      expect(link).toContain(`${gitea.origin}/${project}/`);
      await eventually(async () => expect((await fetch(link)).status).toBe(200));
    }
  });
});
