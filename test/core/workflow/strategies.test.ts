import { describe, expect, it } from 'vitest';
import { fullSemVer } from './story.js';

const DEVELOP = 'tag v2.4.0; branch develop; commit';

describe('with no version anywhere', () => {
  it.each([
    ['main starts at the first patch', 'commit', '0.0.1-2'],
    ['develop starts at the first minor', 'branch develop; commit', '0.1.0-alpha.2'],
    ['a message can ask for more', 'commit Launch +semver: major', '1.0.0-2'],
  ])('%s', async (_, story, version) => expect(await fullSemVer(story)).toBe(version));
});

describe('tags', () => {
  it.each([
    ['a tagged commit is its tag', 'commit; tag v2.4.0', '2.4.0'],
    ['the highest of two on one commit counts', 'tag 2.4.0; tag 2.10.0', '2.10.0'],
    ['later commits head for the next patch', 'tag v2.4.0; commit; commit', '2.4.1-2'],
    ['the highest counts, not the newest', 'tag v3.0.0; commit; tag v2.0.0; commit', '3.0.1-2'],
    ['a name that is no version is passed over', 'tag v2.4.0; commit; tag nightly; tag v9', '2.4.1-1'],
    [
      "a branch's own pre-release counts on",
      'branch release/3.0.0; commit; tag 3.0.0-beta.4; commit',
      '3.0.0-beta.5+1',
    ],
    ['a pre-release with another label is a floor', 'tag 2.4.0; commit; tag 2.7.0-rc.1; commit', '2.7.0-2'],
    [
      'such a floor lifts only the next older tag, so a shipped pre-release passes on no number',
      `${DEVELOP}; tag 2.5.0-alpha.7; commit; tag 2.5.0; commit; tag 2.6.0-rc.1; commit`,
      '2.6.0-alpha.2',
    ],
    [
      'nor does one that the floor lifts only as far as a newer tag',
      `${DEVELOP}; tag 2.5.0-alpha.9; commit; tag 5.0.0-rc.1; commit; tag 5.0.0-alpha.2; commit`,
      '5.0.0-alpha.3',
    ],
    [
      'but one that it lifts past a newer tag does',
      `${DEVELOP}; tag 2.5.0-alpha.9; commit; tag 5.1.0-rc.1; commit; tag 5.0.0-alpha.2; commit`,
      '5.1.0-alpha.12',
    ],
    [
      'develop sees a tag on main',
      `${DEVELOP}; switch main; commit; tag v2.8.0; switch develop; commit`,
      '2.9.0-alpha.2',
    ],
    [
      'and one that was made after its own commit',
      `${DEVELOP}; switch main; commit; commit; tag v2.8.0; switch develop`,
      '2.9.0-alpha.1',
    ],
  ])('%s', async (_, story, version) => expect(await fullSemVer(story)).toBe(version));

  it.each([
    ['tag-prefix: app/', 'tag app/2.4.0; commit; tag v5.0.0', '2.4.1-1'],
    ['semantic-version-format: Loose', 'tag v2.4; commit', '2.4.1-1'],
    ['semantic-version-format: Strict', 'tag v2.4; commit', '0.0.1-2'],
  ])('follow %s', async (yaml, story, version) => expect(await fullSemVer(story, yaml)).toBe(version));
});

describe('next-version', () => {
  it.each([
    ['is the version to come', 'next-version: 4.0.0', 'tag v2.4.0; commit', '4.0.0-1'],
    ['gives way once tags pass it', 'next-version: 2.0.0', 'tag v2.4.0; commit', '2.4.1-1'],
    ['is not bumped by a message', 'next-version: 4.0.0', 'tag v2.4.0; commit +semver: major', '4.0.0-1'],
  ])('%s', async (_, yaml, story, version) => expect(await fullSemVer(story, yaml)).toBe(version));
});

describe('the name of a branch', () => {
  it.each([
    ['release/3.1.0', '3.1.0-beta.1+1'],
    ['release-v3.1.0', '3.1.0-beta.1+1'],
    ['hotfix/2.4.7', '2.4.7-beta.1+1'],
    ['release/spring', '2.5.0-beta.1+1'],
    ['feature/9.0.0', '2.4.1-9-0-0.1+1'],
  ])('%s gives %s', async (name, version) => {
    expect(await fullSemVer(`tag v2.4.0; branch ${name}; commit`)).toBe(version);
  });
});

describe('the merge of a release branch', () => {
  const merged = (message: string) =>
    `tag v2.4.0; branch release/3.1.0; commit; switch main; merge release/3.1.0 ${message}; delete release/3.1.0`;

  it.each([
    "Merge branch 'release/3.1.0'",
    "Merge branch 'release/3.1.0' into 'main'",
    "Merge remote-tracking branch 'origin/release/3.1.0'",
    'Merge pull request #8 from shop/release/3.1.0',
    'Merged in release/3.1.0 (pull request #8)',
    'Merge pull request 8 from release/3.1.0 into main',
    'Finish release/3.1.0',
  ])('brings its version as "%s"', async (message) => expect(await fullSemVer(merged(message))).toBe('3.1.0-2'));

  it('is read in a wording that the file defines', async () => {
    const yaml = String.raw`merge-message-formats: { ours: '^Land (?<SourceBranch>\S+)' }`;
    expect(await fullSemVer(merged('Land release/3.1.0'), yaml)).toBe('3.1.0-2');
    expect(await fullSemVer(merged('Land release/3.1.0'))).toBe('2.4.1-2');
  });

  it('is passed over without track-merge-message', async () => {
    expect(await fullSemVer(merged(''), 'branches: { main: { track-merge-message: false } }')).toBe('2.4.1-2');
  });

  it('is bumped again unless of-merged-branch prevents it', async () => {
    const yaml = 'branches: { main: { prevent-increment: { of-merged-branch: false } } }';
    expect(await fullSemVer(merged(''), yaml)).toBe('3.1.1-2');
  });
});

describe('an open release branch', () => {
  const story = `${DEVELOP}; branch release/2.5.0; commit; switch develop; commit`;

  it('moves develop on to the next minor', async () => expect(await fullSemVer(story)).toBe('2.6.0-alpha.1'));

  it('no longer does once it is deleted', async () => {
    expect(await fullSemVer(`${story}; delete release/2.5.0`)).toBe('2.5.0-alpha.2');
  });

  it('is not tracked where the strategy is left out', async () => {
    expect(await fullSemVer(story, 'strategies: [TaggedCommit]')).toBe('2.5.0-alpha.2');
  });
});

it('says so when no strategy gives a version', async () => {
  await expect(fullSemVer('commit', 'strategies: [TaggedCommit]')).rejects.toMatchObject({ code: 'no-version-found' });
});
