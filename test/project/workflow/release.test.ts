import { describe, expect, it } from 'vitest';
import { describeHead } from '../../../src/jobs/describe/describe.js';
import { type DecideOptions, decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { call } from '../../support/call.js';
import { createRepository, releasedRepository, type TestRepository } from '../../support/repository.js';

async function decision({ dir }: TestRepository, options?: DecideOptions) {
  return (await decideVersions(await openProject(dir), options))[0];
}

async function nextTag(repository: TestRepository, options?: DecideOptions) {
  return (await decision(repository, options))?.next?.tag;
}

function following(config: object, tag = 'v2.4.0') {
  const repository = releasedRepository(tag);
  repository.configure(config);
  return repository;
}

describe('one answer', () => {
  const moves: ((repository: TestRepository) => unknown)[] = [
    (repository) => repository.branch('develop'),
    (repository) => repository.branch('feature/cart'),
    (repository) => [repository.switch('develop'), repository.merge('feature/cart')],
    (repository) => repository.branch('release/4.0.0'),
    (repository) => [repository.switch('main'), repository.merge('release/4.0.0')],
    (repository) => [repository.tag('v9.0.0'), repository.branch('support/10.x')],
  ];
  const messages = ['docs: explain', 'feat: add', 'fix: mend +semver: minor', 'feat!: drop', 'fix: mend', 'Tidy'];

  it.each([
    ['gitflow', '.tagwrightrc.json', '{ "workflow": "gitflow" }'],
    ['github-flow', '.tagwrightrc.json', '{ "workflow": "github-flow" }'],
    ['trunk', '.tagwrightrc.json', '{ "workflow": "trunk" }'],
    ['a file for 6', 'GitVersion.yml', 'next-version: 3.0.0'],
    ['a file for 5.x', 'GitVersion.yml', 'mode: Mainline'],
  ])('the preview, the next release and the build agree under %s', async (_, file, content) => {
    const repository = releasedRepository('v2.4.0');
    repository.write(file, content);
    const project = await openProject(repository.dir);
    for (const [index, move] of moves.entries()) {
      move(repository);
      const message = messages[index] as string;
      const preview = await nextTag(repository, { pending: { message } });
      repository.commit(message);
      expect(await nextTag(repository)).toBe(preview);
      expect(preview?.split('-')[0]).toBe(`v${(await describeHead(project))[0]?.version.split('-')[0]}`);
    }
  });

  it('a pre-release and a build both move on from a version that has shipped', async () => {
    const repository = following({ workflow: 'gitflow' });
    repository.branch('release/2.5.0');
    repository.commit('fix: mend');
    repository.switch('main');
    repository.merge('release/2.5.0');
    repository.tag('v2.5.0');
    repository.switch('release/2.5.0');
    expect(await nextTag(repository)).toBe('v2.5.1-beta.1');
    const [build] = await describeHead(await openProject(repository.dir));
    expect(build?.version).toBe('2.5.1-beta.1');
    expect(build?.explain()).toContain('as v2.5.0 has shipped');
  });
});

describe('under the workflow setting', () => {
  it.each([
    ['v2.4.0', 'docs: explain', 'v2.4.1'],
    ['v2.4.0', 'feat: add', 'v2.5.0'],
    ['2.4.0', 'feat!: drop', '3.0.0'],
    ['v0.4.0', 'feat!: drop', 'v0.5.0'],
    ['v0.4.0', 'Launch +semver: major', 'v1.0.0'],
  ])('after %s, "%s" gives %s', async (tag, message, next) => {
    const repository = following({ workflow: 'github-flow' }, tag);
    expect(await nextTag(repository)).toBeUndefined();
    repository.commit(message);
    expect(await nextTag(repository)).toBe(next);
  });

  it.each([
    ['v0.4.0', { major: 'major' }, 'feat!: drop', 'v1.0.0'],
    ['v0.4.0', { minor: 'patch' }, 'feat: add', 'v0.4.1'],
    ['v2.4.0', { minor: 'patch' }, 'feat: add', 'v2.5.0'],
  ])('after %s with belowOne %j, "%s" gives %s', async (tag, belowOne, message, next) => {
    const repository = following({ workflow: 'github-flow', bump: { belowOne } }, tag);
    expect(await nextTag(repository, { pending: { message } })).toBe(next);
  });

  it('follows tagFormat, bump and ignore', async () => {
    const settings = { tagFormat: 'app-{version}', bump: { types: { deps: 'minor' } }, ignore: { paths: ['docs'] } };
    const repository = following({ workflow: 'github-flow', ...settings }, 'app-2.4.0');
    repository.commit('feat!: reword', { 'docs/a': 'a' });
    expect(await nextTag(repository)).toBeUndefined();
    repository.commit('deps: update', { 'src/a': 'a' });
    expect(await nextTag(repository)).toBe('app-2.5.0');
  });

  it.each([
    ['github-flow', 'v2.4.1'],
    ['trunk', 'v2.5.2'],
  ])('a revert under %s gives %s', async (workflow, next) => {
    const repository = following({ workflow });
    repository.commit('feat: add', { a: 'a' });
    repository.git('revert', '--no-edit', 'HEAD');
    repository.commit('fix: mend');
    expect(await nextTag(repository)).toBe(next);
  });

  it.each([
    [{}, 'v0.1.0'],
    [{ initialVersion: '1.0.0' }, 'v1.0.0'],
  ])('the first release with %j is %s', async (settings, next) => {
    const repository = createRepository();
    repository.configure({ workflow: 'gitflow', ...settings });
    expect(await nextTag(repository, { pending: { message: 'fix: begin' } })).toBe(next);
  });

  it("the first release is the manifest's version, where there is one", async () => {
    const repository = createRepository();
    repository.configure({ workflow: 'github-flow' });
    repository.commit('fix: begin', { 'package.json': '{ "name": "shop", "version": "3.2.0" }' });
    expect(await nextTag(repository)).toBe('v3.2.0');
  });

  it.each([
    ['develop', 'v2.5.0-alpha.2', true],
    ['release/3.1', 'v3.1.0-beta.1', true],
    ['hotfix/512', 'v2.4.1-beta.1', true],
    ['feature/cart', 'v2.4.1-cart.1', false],
    ['feature/007', 'v2.4.1-branch-007.1', false],
    ['support/2.x', 'v2.4.1', true],
  ])('%s heads for %s', async (name, tag, releases) => {
    const repository = following({ workflow: 'gitflow' });
    repository.branch(name);
    repository.commit('fix: one');
    repository.commit('fix: two');
    expect(await decision(repository)).toMatchObject({ next: { tag }, branch: { releases } });
    repository.tag(tag);
    expect(await nextTag(repository)).toBeUndefined();
  });

  it('releases from a feature branch only when asked to', async () => {
    const repository = following({ workflow: 'gitflow' });
    repository.branch('feature/cart');
    repository.commit('feat: add');
    expect((await call(repository.dir, ['release'])).stderr).toContain('not-release-branch');
    expect((await call(repository.dir, ['release', '--pre', 'try'])).status).toBe(0);
    expect(repository.git('tag', '--points-at', 'HEAD')).toBe('v2.5.0-try.1');
  });

  it('lets --pre, --as and a rule of "branches" choose', async () => {
    const repository = following({ workflow: 'gitflow', branches: [{ match: 'develop', pre: 'dev' }] });
    repository.branch('develop');
    repository.commit('fix: mend');
    expect(await nextTag(repository)).toBe('v2.5.0-dev.1');
    expect(await nextTag(repository, { pre: 'rc', as: 'major' })).toBe('v3.0.0-rc.1');
  });

  it.each([
    "Merge pull request 'Ship it' (#5) from release/4.0.0 into main",
    'Merged PR 5: Merge release/4.0.0 to main',
    "Merge remote-tracking branch 'upstream/release/4.0.0'",
  ])('takes the version from "%s"', async (message) => {
    const repository = following({ workflow: 'gitflow' });
    repository.branch('work');
    repository.commit('fix: mend');
    repository.switch('main');
    repository.merge('work', message);
    expect(await nextTag(repository)).toBe('v4.0.0');
  });

  it.each([6, 5])('takes a rule of "branches" for a main branch of another name, as %i', async (compat) => {
    const repository = following({ workflow: 'trunk', compat, branches: [{ match: 'production' }] });
    repository.git('branch', '--move', 'production');
    repository.commit('fix: one');
    repository.commit('fix: two');
    expect(await nextTag(repository)).toBe('v2.4.2');
  });

  it('explains a build by the footer that chose its version', async () => {
    const repository = following({ workflow: 'github-flow' });
    repository.commit('fix: mend\n\nRelease-As: 5.0.0');
    const [build] = await describeHead(await openProject(repository.dir));
    expect(build?.explain()).toMatch(/^5\.0\.0-1 .*chosen by "Release-As: 5\.0\.0" in \w{7}, in place of 2\.4\.1/s);
  });

  it('still bumps by Conventional Commits once it is saved as a GitVersion.yml', async () => {
    const repository = following({ workflow: 'github-flow' });
    repository.write('GitVersion.yml', (await call(repository.dir, ['gitversion', '--show-config'])).stdout);
    repository.configure({});
    const after = (message: string) => nextTag(repository, { pending: { message } });
    expect(await after('feat(cart): add')).toBe('v2.5.0');
    expect(await after('fix: drop\n\nBREAKING CHANGE: gone')).toBe('v3.0.0');
  });

  it('keeps a support branch within its line', async () => {
    const repository = following({ workflow: 'gitflow' });
    repository.branch('support/2.x');
    repository.commit('feat!: drop');
    await expect(nextTag(repository)).rejects.toMatchObject({ code: 'out-of-range' });
  });

  it('answers for another commit, without a tag, and for an amended one', async () => {
    const repository = following({ workflow: 'trunk' });
    const head = repository.commit('fix: mend');
    repository.commit('feat: add');
    expect(await nextTag(repository, { pending: { message: 'fix: add', amend: true } })).toBe('v2.4.2');
    repository.tag('v2.5.0');
    expect(await nextTag(repository, { head })).toBe('v2.4.1');
    expect(await nextTag(repository, { withoutTags: ['v2.5.0'] })).toBe('v2.5.0');
  });

  it('gives packages one version, and refuses independent ones', async () => {
    const settings = { workflow: 'github-flow', packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } };
    const repository = following(settings, 'api@2.4.0');
    repository.tag('web@2.4.0');
    repository.commit('feat: add', { 'web/a': 'a' });
    await expect(nextTag(repository)).rejects.toMatchObject({ code: 'workflow-with-packages' });
    repository.configure({ ...settings, versioning: 'fixed' });
    const decisions = await decideVersions(await openProject(repository.dir));
    expect(decisions.map(({ next }) => next?.tag)).toEqual(['api@2.5.0', 'web@2.5.0']);
  });
});

describe('under a GitVersion.yml', () => {
  it('only its patterns bump, and the reasons say so', async () => {
    const repository = releasedRepository('v2.4.0', { 'GitVersion.yml': "minor-version-bump-message: '^Add'" });
    repository.commit('feat!: drop');
    repository.commit('Add a cart');
    expect(await decision(repository)).toMatchObject({
      next: { version: '2.5.0' },
      changes: [{ bump: 'minor', source: 'pattern', match: '^Add' }, { bump: 'none' }],
      adjustments: [
        {
          rule: 'workflow',
          text: expect.stringMatching(/^tag v2.4.0 .* \+ minor, by the "main" rule of GitVersion.yml$/),
        },
      ],
    });
    repository.tag('v2.5.0-rc.1');
    repository.commit('Add a basket');
    expect((await decision(repository, { pre: 'rc' }))?.next?.changes).toMatchObject([{ bump: 'minor' }]);
  });

  it.each([
    [String.raw`release\/`, 'unrelated', 'release/0.0.1'],
    ['(app|lib)-', 'lib-2.4.0', 'lib-2.4.1'],
    ['[vV]', '2.4.0', 'v0.0.1'],
  ])('tag-prefix %s after the tag %s gives %s', async (prefix, tag, next) => {
    const repository = releasedRepository(tag, { 'GitVersion.yml': `tag-prefix: '${prefix}'` });
    repository.commit('Work');
    expect(await nextTag(repository)).toBe(next);
  });

  it('asks for a tagFormat where the prefix spells no tag', async () => {
    const repository = releasedRepository('unrelated', { 'GitVersion.yml': "tag-prefix: '(app|lib)-'" });
    await expect(nextTag(repository)).rejects.toMatchObject({ hint: expect.stringContaining('"tagFormat"') });
    repository.configure({ tagFormat: 'app-{version}' });
    expect(await nextTag(repository)).toBe('app-0.0.1');
  });

  it("releases a stable version where 5.x labels main's builds", async () => {
    const yaml = 'mode: ContinuousDeployment\ncontinuous-delivery-fallback-tag: ci';
    const repository = releasedRepository('v2.4.0', { 'GitVersion.yml': yaml });
    repository.commit('Work');
    expect(await nextTag(repository)).toBe('v2.4.1');
  });
});
