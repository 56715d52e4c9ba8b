import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { defaultConfig } from '../../../src/core/settings/defaults.js';
import { readPullRequests } from '../../../src/io/forge/pulls/read.js';
import { decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { tagwrightAsync } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';
import { KINDS, startForge } from './servers/start.js';

const LABELS = { major: ['breaking'], minor: ['feature'], patch: ['bug'], hide: ['internal'] };

async function start(kind: (typeof KINDS)[number], labels: object = LABELS, bump: object = {}) {
  const server = await startForge(kind);
  const repository = releasedRepository();
  server.host(repository, { bump: { labels, ...bump } });
  for (const [name, value] of Object.entries(server.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const commitAll = (messages: string[]) => messages.map((message) => ({ message, hash: repository.commit(message) }));
  const decide = async (options = {}) => (await decideVersions(await openProject(repository.dir), options))[0];
  return {
    ...server,
    repository,
    decide,
    next: async (options = {}) => (await decide(options))?.next?.version,
    squash(names: string[], message = 'Change something') {
      const commits = [{ hash: 'f'.repeat(40), message: 'Work' }];
      server.addPull(names, { as: 'squash', commit: repository.commit(message) }, { commits });
    },
    rebase(names: string[], ...messages: string[]) {
      const commits = commitAll(messages);
      server.addPull(names, { as: 'rebase', commit: repository.git('rev-parse', 'HEAD') }, { commits });
    },
    forward(names: string[], branch: string, work: () => unknown) {
      repository.switch(branch);
      work();
      const hashes = repository.git('rev-list', '--reverse', '--topo-order', 'main..').split('\n');
      repository.git('switch', '--quiet', '--force-create', 'main');
      const commits = hashes.map((hash) => ({ hash, message: '' }));
      server.addPull(names, { as: 'rebase', commit: repository.head() }, { commits });
    },
    merge(names: string[], branch: string, work: () => unknown) {
      const target = repository.git('branch', '--show-current');
      repository.branch(branch);
      work();
      const commits = repository
        .git('rev-list', `${target}..`)
        .split('\n')
        .map((hash) => ({ hash, message: '' }));
      repository.switch(target);
      server.addPull(names, { as: 'merge', commit: repository.merge(branch) }, { commits });
    },
  };
}

describe.each(KINDS)('labels on %s', (kind) => {
  it('bump by the highest, in any letter case, and reach the notes with title and author', async () => {
    const { squash, decide, origin } = await start(kind);
    squash(['bug']);
    squash(['bug', 'Feature']);
    const decision = await decide();
    expect(decision?.next?.version).toBe('1.1.0');
    expect(decision?.changes[0]).toMatchObject({
      source: 'label',
      commit: { pullRequest: { number: 2, title: 'Request 2', author: 'tester', url: `${origin}/team/app/pull/2` } },
    });
  });

  it('count by ancestry: not when released, merged elsewhere or closed, and whatever the dates', async () => {
    const { repository, squash, addPull, pulls, next } = await start(kind);
    squash(['breaking']);
    repository.tag('v2.0.0');
    repository.branch('elsewhere');
    squash(['breaking']);
    repository.switch('main');
    addPull(['breaking'], undefined, { commits: [{ hash: repository.commit('Push directly'), message: '' }] });
    squash(['bug']);
    Object.assign(pulls.at(-1) ?? {}, { updated: new Date('2001-01-01') });
    expect(await next()).toBe('2.0.1');
  });

  it('hide every commit of a request, however it was merged, and no commit beside it', async () => {
    const { repository, merge, squash, rebase, next } = await start(kind);
    repository.commit('fix: pushed directly');
    rebase(['internal'], 'feat!: one', 'feat: two', 'Three');
    merge(['internal'], 'topic', () => repository.commit('feat: on a branch'));
    squash(['internal', 'breaking'], 'feat: squashed');
    expect(await next()).toBe('1.0.1');
  });

  it('keep a request that reached main inside a hidden one', async () => {
    const { merge, squash, next } = await start(kind);
    merge(['internal'], 'develop', () => squash(['feature']));
    expect(await next()).toBe('1.1.0');
  });

  it.each([[[]], [['feat: after the update']]])(
    'reach only its own commits after an update from main, %j and a fast-forward',
    async (later: string[]) => {
      const { repository, forward, next } = await start(kind);
      repository.git('branch', 'topic');
      repository.commit('fix: pushed directly');
      forward(['internal'], 'topic', () => {
        repository.commit('feat!: hidden');
        repository.merge('main');
        for (const message of later) repository.commit(message);
      });
      expect(await next()).toBe('1.0.1');
    },
  );

  it('keep a merged request inside a hidden one that was fast-forwarded', async () => {
    const { repository, forward, merge, next } = await start(kind);
    repository.git('branch', 'develop');
    forward(['internal'], 'develop', () => {
      merge([], 'topic', () => repository.commit('fix: inside'));
      repository.commit('feat: hidden');
      repository.commit('feat: hidden too');
    });
    expect(await next()).toBe('1.0.1');
  });

  it('leave out a request that lacks the required label', async () => {
    const { squash, next } = await start(kind, { ...LABELS, require: ['ship'] });
    squash(['breaking']);
    squash(['bug', 'ship']);
    expect(await next()).toBe('1.0.1');
  });

  it('take the highest of many requests that landed as one commit', async () => {
    const { repository, addPull, next } = await start(kind);
    const commit = repository.commit('Stacked');
    for (let count = 0; count < 12; count++) addPull([count === 11 ? 'feature' : 'bug'], { as: 'squash', commit });
    expect(await next()).toBe('1.1.0');
  });

  it('are read in few requests: 500 unreleased among 3,000', async () => {
    const { forge, addPull, requests } = await startForge(kind);
    const hashOf = (index: number) => index.toString(16).padStart(40, '0');
    const all = Array.from({ length: 3000 }, (_, age) => {
      const updated = new Date(Date.now() - age * 3_600_000);
      addPull(['bug'], { as: 'squash', commit: hashOf(age) }, { updated });
      const author = { name: '', email: '' };
      return { hash: hashOf(age), parents: [hashOf(age + 1)], author, time: updated.getTime() / 1000, message: 'x' };
    });
    const commits = await readPullRequests(forge, all.slice(0, 500), defaultConfig().bump);
    expect(commits.filter(({ pullRequest }) => pullRequest)).toHaveLength(500);
    expect(requests).toHaveLength({ github: 5, gitlab: 7, gitea: 12 }[kind]);
  });
});

it('does not give a request the commits of main that were merged into its branch', async () => {
  const { repository, addPull, next } = await start('gitea');
  repository.git('branch', 'topic');
  repository.commit('feat: pushed directly');
  repository.switch('topic');
  repository.commit('Work');
  repository.merge('main');
  repository.switch('main');
  addPull(['internal'], { as: 'merge', commit: repository.merge('topic') });
  expect(await next()).toBe('1.1.0');
});

it('never lowers what a message declares', async () => {
  const { squash, next } = await start('gitea');
  squash(['bug'], 'feat: more than a fix');
  expect(await next()).toBe('1.1.0');
});

it('counts a request once when each commit bumps in turn', async () => {
  const { rebase, squash, next } = await start('gitlab', LABELS, { count: 'each' });
  rebase(['bug'], 'One', 'Two', 'Three');
  squash(['bug']);
  expect(await next()).toBe('1.0.2');
});

it('asks nothing offline, or without the setting', async () => {
  const { repository, squash, next, requests } = await start('github');
  squash(['breaking'], 'fix: small');
  expect(await next({ offline: true })).toBe('1.0.1');
  repository.configure({ forge: { kind: 'github' } });
  expect(await next()).toBe('1.0.1');
  expect(requests).toEqual([]);
});

it('makes `next` print the version, and stop without one when the forge refuses', async () => {
  const { repository, squash, intercept } = await start('github');
  squash(['breaking'], 'fix: small');
  expect(await tagwrightAsync(repository.dir, ['next'])).toMatchObject({ status: 0, stdout: '2.0.0\n' });
  intercept(() => ({ status: 401, body: { message: 'Bad credentials' } }));
  const refused = await tagwrightAsync(repository.dir, ['next']);
  expect(refused).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('401 Bad credentials') });
});
