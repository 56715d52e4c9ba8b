import { describe, expect, it } from 'vitest';
import { fullSemVer, hashOf, versionOf } from './story.js';

const DEVELOP = 'tag v2.4.0; branch develop; commit';

describe('modes', () => {
  it.each([
    ['ManualDeployment', '2.4.1-cart.1+3'],
    ['ContinuousDelivery', '2.4.1-cart.3'],
    ['ContinuousDeployment', '2.4.1'],
  ])('%s gives %s', async (mode, version) => {
    const story = 'tag v2.4.0; branch feature/cart; commit; commit; commit';
    expect(await fullSemVer(story, `branches: { feature: { mode: ${mode} } }`)).toBe(version);
  });

  it("take the root's where the branch has none", async () => {
    expect(await fullSemVer('tag v2.4.0; commit', 'mode: ContinuousDeployment')).toBe('2.4.1');
    expect(await fullSemVer(DEVELOP, 'mode: ContinuousDeployment')).toBe('2.5.0-alpha.1');
  });
});

describe('labels', () => {
  it.each([
    ['feature/SHOP-12_cart', '', '2.4.1-SHOP-12-cart.1+1'],
    ['spike/a.b', '', '2.4.1-spike-a-b.1+1'],
    ['pull/31/merge', '', '2.4.1-PullRequest31.1'],
    ['feature/cart', "branches: { feature: { label: 'dev.{BranchName}' } }", '2.4.1-dev.cart.1+1'],
    [
      'ticket/77-cart',
      String.raw`branches: { ticket: { regex: '^ticket/(?<Id>\d+)', label: 't{Id}', increment: Minor } }`,
      '2.5.0-t77.1',
    ],
  ])('name %s', async (name, yaml, version) => {
    expect(await fullSemVer(`tag v2.4.0; branch ${name}; commit`, yaml)).toBe(version);
  });

  it('take specifiers and the environment', async () => {
    const yaml = `branches: { feature: { label: '{env:STAGE}.{env:SLOT ?? "a"}.{BranchName:l}' } }`;
    const story = 'tag v2.4.0; branch feature/CART; commit';
    expect((await versionOf(story, yaml, 6, { STAGE: 'qa/1' })).variables.SemVer).toBe('2.4.1-qa-1.a.cart.1');
    await expect(versionOf(story, yaml)).rejects.toThrow(/branches\.feature\.label/);
  });

  it.each([
    ['feature/cart', 'feature: { regex: ^feature/ }', '2.4.1-cart.1+1'],
    ['pull/31/merge', 'pull-request: { regex: ^pull/ }', '2.4.1-PullRequest.1'],
  ])('stay valid on %s where the pattern lacks the group', async (name, rule, version) => {
    expect(await fullSemVer(`tag v2.4.0; branch ${name}; commit`, `branches: { ${rule} }`)).toBe(version);
  });

  it('keep nothing of a name that a version cannot hold', async () => {
    expect(await fullSemVer('tag v2.4.0; branch feature/a$(x)ü; commit')).toBe('2.4.1-a--x--.1+1');
  });
});

describe('a branch that inherits its increment', () => {
  it.each([
    ['takes a minor from develop', `${DEVELOP}; branch feature/a; commit`, '2.5.0-a.1+2'],
    ['takes a patch from main', `${DEVELOP}; switch main; commit; branch hotfix/a; commit`, '2.4.1-beta.1+2'],
    [
      'looks through another that inherits',
      `${DEVELOP}; branch feature/a; commit; branch pr/4; commit`,
      '2.5.0-PullRequest4.3',
    ],
    [
      "takes a release branch's minor",
      'tag v2.4.0; branch release/next; commit; branch feature/a; commit',
      '2.5.0-a.1+2',
    ],
  ])('%s', async (_, story, version) => expect(await fullSemVer(story)).toBe(version));

  it('follows is-source-branch-for', async () => {
    const yaml = 'branches: { staging: { regex: ^staging$, increment: Major, is-source-branch-for: [feature] } }';
    expect(await fullSemVer('tag v2.4.0; branch staging; commit; branch feature/a; commit', yaml)).toBe('3.0.0-a.1+2');
  });

  it('says what to fetch when its source is missing', async () => {
    const story = 'tag v2.4.0; branch feature/a; commit; delete main';
    await expect(fullSemVer(story)).rejects.toMatchObject({
      code: 'no-source-branch',
      hint: expect.stringContaining('git fetch'),
    });
  });
});

describe('messages', () => {
  it.each([
    [
      'the strongest counts, once',
      '',
      'commit +semver: minor; commit +semver: fix; commit +semver: feature',
      '2.5.0-3',
    ],
    ['those before the tag are answered', '', 'commit +semver: major; tag v2.4.1; commit', '2.4.2-1'],
    ['can be turned off', 'commit-message-incrementing: Disabled', 'commit +semver: major', '2.4.1-1'],
    [
      'can count in merges only',
      'commit-message-incrementing: MergeMessageOnly',
      'branch feature/a; commit +semver: major; switch main; merge feature/a Take it +semver: minor',
      '2.5.0-2',
    ],
    ['follow a pattern in .NET syntax', "minor-version-bump-message: '(?i)^FEAT:'", 'commit feat: a', '2.5.0-1'],
  ])('%s', async (_, yaml, story, version) => expect(await fullSemVer(`tag v2.4.0; ${story}`, yaml)).toBe(version));
});

it('bumps a tagged commit where when-current-commit-tagged is off', async () => {
  const yaml = 'branches: { main: { prevent-increment: { when-current-commit-tagged: false } } }';
  expect(await fullSemVer('tag v2.4.0', yaml)).toBe('2.4.1-0');
});

describe('ignore', () => {
  it.each([
    ['a hash drops the commit and its tag', `sha: [${hashOf(2)}]`, 'commit; tag v9.0.0; commit', '2.4.1-1'],
    ['a date drops all before it', 'commits-before: 2024-01-01T00:01:30', 'commit; commit', '0.0.1-2'],
    ['a path drops a commit that touches nothing else', 'paths: [^docs/]', 'edit docs/a; edit docs/a src/b', '2.4.1-1'],
  ])('%s', async (_, ignore, story, version) => {
    expect(await fullSemVer(`tag v2.4.0; ${story}`, `ignore: { ${ignore} }`)).toBe(version);
  });

  it('names the setting when it leaves nothing', async () => {
    const failure = fullSemVer('commit', 'ignore: { commits-before: 2030-01-01 }');
    await expect(failure).rejects.toMatchObject({ code: 'everything-ignored' });
  });
});

describe('a detached HEAD', () => {
  it('is on the one branch that stands there', async () => {
    expect(await fullSemVer(`${DEVELOP}; detach`)).toBe('2.5.0-alpha.1');
  });

  it('is on no branch where none holds it', async () => {
    expect(await fullSemVer('tag v2.4.0; detach; commit')).toBe('2.4.1--no-branch-.1+1');
  });
});
