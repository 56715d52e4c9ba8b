import { afterEach, describe, expect, it, vi } from 'vitest';
import { type DescribeOptions, describeHead } from '../../../src/jobs/describe/describe.js';
import { decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { createRepository, releasedRepository, type TestRepository } from '../../support/repository.js';

async function described(repository: TestRepository, options?: DescribeOptions) {
  return describeHead(await openProject(repository.dir), options);
}

async function versionOf(repository: TestRepository, options?: DescribeOptions) {
  return (await described(repository, options)).map(({ version }) => version).join(' ');
}

afterEach(() => vi.unstubAllEnvs());

it('gives a tagged commit its highest tag, on any branch', async () => {
  const repository = releasedRepository('v1.0.0-rc.2');
  expect(await versionOf(repository)).toBe('1.0.0-rc.2');
  repository.tag('v1.0.0');
  repository.branch('feature/x');
  expect(await versionOf(repository)).toBe('1.0.0');
});

it('builds the next release, or a patch where none is due', async () => {
  const repository = releasedRepository('v1.4.2');
  repository.commit('docs: explain');
  expect(await versionOf(repository)).toBe('1.4.3-main.1');
  repository.branch('feature/Search');
  repository.commit('feat: search');
  expect(await versionOf(repository)).toBe('1.5.0-feature-search.2');
});

it('builds the first release before there is any', async () => {
  const repository = createRepository();
  repository.commit('chore: begin');
  expect(await versionOf(repository)).toBe('0.1.0-main.1');
});

it("puts a channel's builds between its releases", async () => {
  const repository = releasedRepository();
  repository.branch('beta');
  repository.commit('feat: one');
  expect(await versionOf(repository)).toBe('1.1.0-beta.0.1');
  repository.tag('v1.1.0-beta.1');
  repository.commit('docs: two');
  expect(await versionOf(repository)).toBe('1.1.0-beta.1.2');
});

it('stays above a pre-release that was made from the branch', async () => {
  const repository = releasedRepository();
  repository.commit('feat: one');
  repository.tag('v1.1.0-rc.1');
  repository.commit('fix: two');
  expect(await versionOf(repository)).toBe('1.1.0-rc.1.main.2');
});

it('goes on counting when a merge brings in a release', async () => {
  const repository = releasedRepository();
  for (const subject of ['one', 'two', 'three']) repository.commit(`fix: ${subject}`);
  repository.branch('topic');
  repository.commit('feat: four');
  expect(await versionOf(repository)).toBe('1.1.0-topic.4');
  repository.switch('main');
  repository.commit('fix: five');
  repository.tag('v1.0.1');
  repository.switch('topic');
  repository.merge('main');
  const [build] = await described(repository);
  expect(build?.variables()).toMatchObject({ SemVer: '1.1.0-topic.6', CommitsSinceVersionSource: 2 });
  expect(build?.explain()).toContain('6 commits since v1.0.0, as the base came in by a merge');
});

it('takes the next free patch where another branch has shipped the version', async () => {
  const repository = releasedRepository();
  repository.branch('hotfix');
  repository.commit('fix: urgent');
  repository.tag('v1.0.1');
  repository.switch('main');
  repository.commit('fix: calm');
  expect(await versionOf(repository)).toBe('1.0.2-main.1');
});

it('needs no history for a tag, and does not guess without it', async () => {
  const repository = releasedRepository();
  repository.commit('feat: one');
  await expect(versionOf(repository.clone('--depth=1'))).rejects.toMatchObject({ code: 'shallow-history' });
  repository.tag('v1.1.0-rc.1');
  expect(await versionOf(repository.clone('--depth=1'))).toBe('1.1.0-rc.1');
});

it('versions each package of a monorepo by its own tags and commits', async () => {
  const repository = releasedRepository('api@1.0.0');
  repository.tag('web@2.0.0');
  repository.configure({ packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } });
  repository.commit('feat: route', { 'api/route': '' });
  expect(await versionOf(repository)).toBe('1.1.0-main.1 2.0.1-main.1');
  repository.tag('api@1.1.0');
  expect(await versionOf(repository)).toBe('1.1.0 2.0.1-main.1');
  expect(await versionOf(repository, { package: 'web' })).toBe('2.0.1-main.1');
});

it('has no variable without a workflow that it lacks with one', async () => {
  const repository = releasedRepository();
  repository.branch('develop');
  repository.commit('feat: one');
  const plain = (await described(repository))[0]?.variables() ?? {};
  repository.configure({ workflow: 'gitflow' });
  const underWorkflow = (await described(repository))[0]?.variables() ?? {};
  expect(underWorkflow).toMatchObject({ SemVer: '1.1.0-alpha.1', Pep440: '1.1.0a1', UncommittedChanges: 1 });
  expect(Object.keys(underWorkflow)).toEqual(expect.arrayContaining(Object.keys(plain)));
});

describe('on a detached HEAD', () => {
  function detachedAtFeature() {
    const repository = releasedRepository();
    repository.commit('feat: one');
    repository.git('switch', '--quiet', '--detach');
    return repository;
  }

  function inGitHub(ref: string) {
    vi.stubEnv('GITHUB_ACTIONS', 'true');
    vi.stubEnv('GITHUB_REF', ref);
  }

  async function decided(repository: TestRepository, branch?: string) {
    return (await decideVersions(await openProject(repository.dir), { branch }))[0];
  }

  it("takes the CI system's branch, unless one is named or checked out", async () => {
    const repository = detachedAtFeature();
    inGitHub('refs/heads/beta');
    expect(await versionOf(repository)).toBe('1.1.0-beta.0.1');
    expect((await decided(repository))?.next?.version).toBe('1.1.0-beta.1');
    expect((await decided(repository, 'rc'))?.next?.version).toBe('1.1.0-rc.1');
    repository.switch('main');
    expect(await versionOf(repository)).toBe('1.1.0-main.1');
  });

  it.each(['refs/pull/12/merge', 'refs/tags/main'])('does not take %s for a release branch', async (ref) => {
    const repository = detachedAtFeature();
    repository.configure({ branches: [{ match: '**', pre: 'dev' }] });
    inGitHub(ref);
    expect((await decided(repository))?.branch.releases).toBe(false);
  });

  it('labels a pull request by its number', async () => {
    inGitHub('refs/pull/12/merge');
    expect(await versionOf(detachedAtFeature())).toBe('1.1.0-pr-12.1');
  });

  it('otherwise takes the label of the only branch that is there', async () => {
    const repository = detachedAtFeature();
    repository.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
    repository.git('branch', '--delete', 'main');
    expect(await versionOf(repository)).toBe('1.1.0-main.1');
    repository.git('branch', 'other');
    expect(await versionOf(repository)).toBe('1.1.0-detached.1');
  });

  it('follows a workflow with remote-tracking branches only, and changes nothing', async () => {
    const origin = releasedRepository();
    origin.branch('develop');
    origin.commit('feat: one');
    origin.branch('feature/login');
    origin.commit('fix: two');
    origin.configure({ workflow: 'gitflow' });
    const clone = origin.clone();
    clone.configure({ workflow: 'gitflow' });
    clone.git('switch', '--quiet', '--detach');
    clone.git('branch', '--delete', '--force', 'feature/login');
    const expected = await versionOf(origin);
    origin.commit('feat!: not fetched');
    const before = clone.git('show-ref', '--head');
    inGitHub('refs/heads/feature/login');
    expect(expected).toMatch(/^1\.1\.0-login\./);
    expect(await versionOf(clone)).toBe(expected);
    expect(clone.git('show-ref', '--head')).toBe(before);
  });
});
