import { describe, expect, it } from 'vitest';
import { explanationOf } from '../../../src/core/workflow/explanation.js';
import { renderExplanation } from '../../../src/core/workflow/explanation-text.js';
import { hashOf, versionOf } from './story.js';

const STORY = 'tag v2.4.0; branch feature/cart; commit; commit Add totals +semver: minor';
const short = (nth: number) => hashOf(nth).slice(0, 7);

describe('variables', () => {
  it('describe the commit, its version and where that came from', async () => {
    const metadata = `2.Branch.feature-cart.Sha.${hashOf(3)}`;
    expect((await versionOf(STORY)).variables).toEqual({
      AssemblySemFileVer: '2.5.0.0',
      AssemblySemVer: '2.5.0.0',
      BranchName: 'feature/cart',
      BuildMetaData: 2,
      CommitDate: '2024-01-01',
      CommitsSinceVersionSource: 2,
      EscapedBranchName: 'feature-cart',
      FullBuildMetaData: metadata,
      FullSemVer: '2.5.0-cart.1+2',
      InformationalVersion: `2.5.0-cart.1+${metadata}`,
      Major: 2,
      MajorMinorPatch: '2.5.0',
      Minor: 5,
      Patch: 0,
      PreReleaseLabel: 'cart',
      PreReleaseLabelWithDash: '-cart',
      PreReleaseNumber: 1,
      PreReleaseTag: 'cart.1',
      PreReleaseTagWithDash: '-cart.1',
      SemVer: '2.5.0-cart.1',
      Sha: hashOf(3),
      ShortSha: short(3),
      UncommittedChanges: 0,
      VersionSourceDistance: 2,
      VersionSourceIncrement: 'None',
      VersionSourceSemVer: '2.4.0',
      VersionSourceSha: hashOf(1),
      WeightedPreReleaseNumber: 30001,
    });
  });

  it.each([
    ['assembly-versioning-scheme: Major', { AssemblySemVer: '2.0.0.0', AssemblySemFileVer: '2.5.0.0' }],
    ['assembly-file-versioning-scheme: MajorMinorPatchTag', { AssemblySemFileVer: '2.5.0.1' }],
    ["assembly-versioning-format: '{Major}.{Minor}.{env:RUN}.{env:TRY ?? 0}'", { AssemblySemVer: '2.5.88.0' }],
    ["assembly-informational-format: '{SemVer}+{BranchName}'", { InformationalVersion: '2.5.0-cart.1+feature-cart' }],
    ['commit-date-format: yyyyMMdd.HHmm', { CommitDate: '20240101.0003' }],
    ['branches: { feature: { pre-release-weight: 100 } }', { WeightedPreReleaseNumber: 101 }],
  ])('follow %s', async (yaml, variables) => {
    expect((await versionOf(STORY, yaml, 6, { RUN: '88' })).variables).toMatchObject(variables);
  });

  it('name the setting that needs an unset environment variable', async () => {
    const failure = versionOf(STORY, "assembly-file-versioning-format: '{env:RUN}'");
    await expect(failure).rejects.toThrow(/assembly-file-versioning-format/);
  });
});

describe('the explanation', () => {
  const explain = async (story: string, yaml?: string) =>
    renderExplanation(explanationOf((await versionOf(story, yaml)).outcome), 'GitVersion.yml').split('\n');

  it('shows each candidate, and the commit behind the bump', async () => {
    expect(await explain(STORY, 'next-version: 2.0.0')).toEqual([
      '2.5.0-cart.1+2  on feature/cart, by the "feature" rule of GitVersion.yml',
      `  won    2.5.0-cart.1  tag v2.4.0 (${short(1)}) + minor, inheriting from main`,
      '  lost   2.0.0-cart.1  next-version 2.0.0, inheriting from main',
      '  why    the highest candidate',
      `  minor  ${short(3)}  Add totals +semver: minor`,
      `  count  2 commits since ${short(1)}, as build metadata`,
    ]);
  });

  it('names the tag of a tagged commit', async () => {
    expect(await explain('tag v2.4.0')).toContain('  why    the tag on this commit, v2.4.0');
  });

  it('names the tag that mainline counts from', async () => {
    const [, won] = await explain('tag v2.4.0; commit; commit; commit', 'workflow: TrunkBased/preview1');
    expect(won).toContain('mainline from v2.4.0, release by release to 2.4.2');
  });

  it("says how far 5.x's mainline mode counted", async () => {
    const lines = await explain('tag v2.4.0; commit; commit; commit', 'mode: Mainline');
    expect(lines).toContain('  then   mainline counts 3 releases on from 2.4.0');
  });

  it('prints no escape code from a subject', async () => {
    expect((await explain('commit \x1b[2J +semver: minor')).join()).not.toContain('\x1b');
  });
});
