import { describe, expect, it } from 'vitest';
import { fullSemVer, versionOf } from './story.js';

const DEVELOP = 'tag v2.4.0; branch develop; commit';

describe('GitVersion 5.x', () => {
  it.each([
    ['starts at 0.1.0', 'commit; commit', '0.1.0+2'],
    ['counts main in build metadata', 'tag v2.4.0; commit; commit', '2.4.1+2'],
    ['reads a tag of two parts', 'tag v2.4; commit', '2.4.1+1'],
    ['counts develop in the pre-release number', `${DEVELOP}; commit`, '2.5.0-alpha.2'],
    ['inherits from develop', `${DEVELOP}; branch feature/cart; commit`, '2.5.0-cart.1+2'],
    ['counts a release branch from where it began', `${DEVELOP}; branch release/3.0.0; commit`, '3.0.0-beta.1+1'],
    ['tracks a release branch', `${DEVELOP}; branch release/3.0.0; commit; switch develop; commit`, '3.1.0-alpha.1'],
    ['takes a merged release', 'tag v2.4.0; branch release/3.0.0; commit; switch main; merge release/3.0.0', '3.0.0+0'],
    ["pads a pull request's number", 'tag v2.4.0; branch pull/31/merge; commit', '2.4.1-PullRequest0031.1'],
    ['keeps a major below 1.0.0 to a minor', 'tag v0.4.0; commit +semver: major', '0.5.0+1'],
  ])('%s', async (_, story, version) => expect(await fullSemVer(story, '', 5)).toBe(version));

  it.each([
    ['mode: ContinuousDeployment', 'commit; commit', '2.4.1-ci.2'],
    ['mode: ContinuousDeployment\ncontinuous-delivery-fallback-tag: build', 'commit', '2.4.1-build.1'],
    ['branches: { master: { tag: preview } }', 'commit', '2.4.1-preview.1+1'],
    [
      "branches: { any: { regex: '.*', source-branches: [], increment: Patch, tag: useBranchName } }",
      'branch SHOP-3; commit',
      '2.4.1-SHOP-3.1+1',
    ],
  ])('follows %j', async (yaml, story, version) => {
    expect(await fullSemVer(`tag v2.4.0; ${story}`, yaml, 5)).toBe(version);
  });

  it('has the variables for NuGet 2', async () => {
    const { variables } = await versionOf(`${DEVELOP}; commit`, '', 5);
    expect(variables).toMatchObject({
      LegacySemVer: '2.5.0-alpha2',
      LegacySemVerPadded: '2.5.0-alpha0002',
      NuGetVersion: '2.5.0-alpha0002',
      NuGetPreReleaseTagV2: 'alpha0002',
      CommitsSinceVersionSourcePadded: '0002',
    });
  });
});

describe('its mainline mode', () => {
  const FEATURE = 'branch feature/a; commit; commit';

  it.each([
    ['makes each commit a patch', 'commit; commit', '2.4.2'],
    ['applies messages in their order', 'commit +semver: minor; commit', '2.5.1'],
    ['makes a merge one patch', `${FEATURE}; switch main; merge feature/a`, '2.4.1'],
    ['takes the strongest message of a merge', `${FEATURE} +semver: major; switch main; merge feature/a`, '3.0.0'],
    ['puts a branch one release ahead', `commit; ${FEATURE}`, '2.4.2-a.2'],
    [
      'counts a branch on the support branch that it left',
      'branch support/2; commit; switch main; commit +semver: minor; merge support/2; switch support/2; branch feature/a; commit',
      '2.4.2-a.1',
    ],
    ['lets a message skip a release', 'commit; commit +semver: none', '2.4.1'],
  ])('%s', async (_, story, version) =>
    expect(await fullSemVer(`tag v2.4.0; ${story}`, 'mode: Mainline')).toBe(version),
  );

  it('needs a main branch', async () => {
    const failure = fullSemVer('branch feature/a; commit; delete main', 'mode: Mainline');
    await expect(failure).rejects.toMatchObject({ code: 'no-main-branch' });
  });
});
