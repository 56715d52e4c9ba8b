import { describe, expect, it } from 'vitest';
import { describeHead } from '../../../src/jobs/describe/describe.js';
import { openProject } from '../../../src/project/open.js';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { init } from '../../support/hooks.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';

const setting = (workflow: string) => ({ '.tagwrightrc.json': JSON.stringify({ workflow }) });
const file = (yaml: string) => ({ 'GitVersion.yml': yaml });

function start(files: Record<string, string>) {
  return releasedRepository('v1.0.0', { VERSION: '1.0.0\n', ...files });
}

async function build({ dir }: TestRepository) {
  return (await describeHead(await openProject(dir)))[0]?.version;
}

async function release(repository: TestRepository, ...flags: string[]) {
  const { status, stderr } = await call(repository.dir, ['release', ...flags]);
  expect(status, stderr).toBe(0);
  return repository.git('tag', '--points-at', 'HEAD');
}

describe.each([
  ['trunk', setting('trunk')],
  ["5.x's mainline mode", file('mode: Mainline')],
])('under %s the release commit is no release of its own', (_, files) => {
  it('for the pre-push hook', async () => {
    const repository = start(files);
    repository.addRemote();
    await init(repository);
    repository.commit('fix: mend');
    expect(await release(repository, '--push')).toBe('v1.0.1');
  });

  it('after a pre-release', async () => {
    const repository = start(files);
    repository.commit('feat: add\n\n+semver: minor');
    expect(await release(repository, '--pre', 'rc')).toBe('v1.1.0-rc.1');
    expect(await release(repository)).toBe('v1.1.0');
  });
});

it('a pull request does not release, though it inherits from develop', async () => {
  const repository = start(setting('gitflow'));
  repository.branch('develop');
  repository.commit('fix: mend');
  repository.git('switch', '--quiet', '--detach');
  repository.commit('feat: add');
  const env = { GITHUB_ACTIONS: 'true', GITHUB_REF: 'refs/pull/7/merge' };
  expect((await call(repository.dir, ['release'], { env })).stderr).toContain('not-release-branch');
  expect(repository.git('tag')).toBe('v1.0.0');
});

describe('a release that HEAD reaches is never lost', () => {
  function commitIn2001({ dir }: TestRepository) {
    const env = { GIT_COMMITTER_DATE: '2001-01-01T00:00:00Z' };
    expect(run(dir, 'git', ['commit', '--allow-empty', '--message=feat: add'], { env }).status).toBe(0);
  }

  it.each([
    ['gitflow', setting('gitflow'), '1.1.0-1'],
    ['trunk', setting('trunk'), '1.1.0'],
    ['a file for 6', file('workflow: GitFlow/v1'), '1.0.1-1'],
    ['a file for 5.x', file('mode: Mainline'), '1.0.1'],
  ])('to a wrong clock, under %s', async (_, files, version) => {
    const repository = start(files);
    commitIn2001(repository);
    expect(await build(repository)).toBe(version);
    expect((await call(repository.dir, ['next'])).stdout.trim()).toBe(version.split('-')[0]);
  });

  it('though the gitversion command, like GitVersion 6, then versions the tagged commit', async () => {
    const repository = start({});
    commitIn2001(repository);
    expect((await call(repository.dir, ['gitversion', '--show-variable', 'FullSemVer'])).stdout).toBe('1.0.0\n');
  });

  it('to the paths that a GitVersion.yml ignores', async () => {
    const repository = start(file('ignore: { paths: [^VERSION$] }'));
    repository.commit('Add +semver: minor', { 'src/a': 'a' });
    expect(await release(repository)).toBe('v1.1.0');
    repository.commit('Mend', { 'src/a': 'b' });
    expect(await build(repository)).toBe('1.1.1-1');
  });
});

describe('a tagged commit describes as its tag', () => {
  it.each([
    ['gitflow', setting('gitflow')],
    ['a GitVersion.yml', file('workflow: GitHubFlow/v1')],
  ])('under %s', async (_, files) => {
    const repository = start(files);
    repository.branch('release/1.1.0');
    repository.commit('fix: mend');
    expect(await release(repository)).toBe('v1.1.0-beta.1');
    expect(await build(repository)).toBe('1.1.0-beta.1');
    expect(await release(repository, '--pre', 'rc')).toBe('v1.1.0-rc.1');
    expect(await build(repository)).toBe('1.1.0-rc.1');
  });

  it('in the shallow clone of a tag build, where any other commit gets a remedy that is enough', async () => {
    const repository = start(setting('gitflow'));
    repository.branch('feature/cart');
    repository.commit('feat: add');
    repository.tag('v1.1.0-rc.1');
    repository.commit('fix: mend');
    expect(await build(repository.clone('--depth=1', '--branch=v1.1.0-rc.1'))).toBe('1.1.0-rc.1');

    const clone = repository.clone('--depth=1');
    const [, remedy = ''] = /git (fetch .*)/.exec(clone.tagwright('describe').stderr) ?? [];
    clone.git(...remedy.replaceAll("'", '').split(' '));
    expect(await build(clone)).toBe('1.1.0-cart.1');
  });
});

describe('a warning', () => {
  it('says when a pre-release sorts below the one before it', async () => {
    const repository = start(setting('gitflow'));
    repository.branch('release/1.1.0');
    repository.commit('fix: mend');
    repository.tag('v1.1.0-rc.1');
    repository.commit('fix: mend more');
    expect((await call(repository.dir, ['release', '--dry-run'])).stderr).toContain(
      '1.1.0-beta.1 sorts below v1.1.0-rc.1',
    );
  });

  it("says when a GitVersion.yml's patterns miss a break", async () => {
    const repository = start(file('tag-prefix: v'));
    repository.commit('feat!: drop');
    const warning = '"feat!: drop" declares a breaking change';
    expect((await call(repository.dir, ['next', '--explain'])).stdout).toContain(warning);
    expect((await call(repository.dir, ['release', '--dry-run'])).stderr).toContain(warning);
    expect((await call(repository.dir, ['doctor'])).stdout).toContain('GitVersion.yml is no longer read');
  });
});

it("the prompt's preview shows the bump of a GitVersion.yml's patterns", async () => {
  const repository = start(file('tag-prefix: v'));
  repository.stage({ a: 'a' });
  const { stdout, stderr } = await call(repository.dir, ['commit', '--dry-run', '--type', 'feat', '--message', 'add']);
  expect(stdout + stderr).toMatch(/this commit +no bump\s+next release 1.0.0 → 1.0.1/);
});

it('a variable of 5.x asks for --compat 5', async () => {
  expect((await call(start({}).dir, ['gitversion', '/showvariable', 'NuGetVersionV2'])).stderr).toContain('--compat 5');
});
