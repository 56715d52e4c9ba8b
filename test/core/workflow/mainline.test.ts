import { describe, expect, it } from 'vitest';
import { fullSemVer } from './story.js';

const TRUNK = 'workflow: TrunkBased/preview1';
const FEATURE = 'branch feature/a; commit; commit';

describe('the mainline strategy', () => {
  it.each([
    ['makes each commit on main a patch', 'commit; commit; commit', '2.4.3'],
    ['applies messages in their order', 'commit; commit +semver: minor; commit', '2.5.1'],
    ['starts again at a tag', 'commit; commit; tag v7.0.0; commit', '7.0.1'],
    ['gives a branch one bump', FEATURE, '2.5.0-a.2'],
    ['builds a branch on what main had reached', 'commit; commit; branch hotfix/b; commit', '2.4.3-b.1'],
    ["gives a merge the branch's increment", `${FEATURE}; switch main; merge feature/a`, '2.5.0'],
    ['knows a branch that was deleted', `${FEATURE}; switch main; merge feature/a; delete feature/a; commit`, '2.5.1'],
    ['takes the strongest message of a merge', `${FEATURE} +semver: major; switch main; merge feature/a`, '3.0.0'],
    [
      'counts each of two merges',
      `${FEATURE}; switch main; branch hotfix/b; commit; switch main; merge feature/a; merge hotfix/b`,
      '2.5.1',
    ],
    [
      'takes in main when a branch catches up',
      `${FEATURE}; switch main; commit +semver: major; switch feature/a; merge main`,
      '3.1.0-a.3',
    ],
    [
      'counts the commits of a pull one by one',
      "branch theirs; commit; commit; switch main; commit; merge theirs Merge remote-tracking branch 'origin/main'; delete theirs",
      '2.4.4',
    ],
    ["counts on from a branch's pre-release", `${FEATURE}; tag v2.5.0-a.2; commit`, '2.5.0-a.3'],
  ])('%s', async (_, story, version) => expect(await fullSemVer(`tag v2.4.0; ${story}`, TRUNK)).toBe(version));

  it('counts from 0.0.0 with no tag', async () => expect(await fullSemVer('commit; commit', TRUNK)).toBe('0.0.3'));

  it('leaves out an increment that when-branch-merged prevents', async () => {
    const yaml = `${TRUNK}\nbranches:
      main: { prevent-increment: { of-merged-branch: false } }
      feature: { prevent-increment: { when-branch-merged: true } }`;
    expect(await fullSemVer(`tag v2.4.0; ${FEATURE}; switch main; merge feature/a`, yaml)).toBe('2.4.1');
  });

  it('takes the version in the name of a release branch', async () => {
    const yaml = 'workflow: GitHubFlow/v1\nstrategies: [Mainline]';
    const story = 'tag v2.4.0; branch release/5.0.0; commit';
    expect(await fullSemVer(story, yaml)).toBe('5.0.0-beta.1+1');
    expect(await fullSemVer(`${story}; switch main; merge release/5.0.0`, yaml)).toBe('5.0.0-2');
  });

  it('takes it too where the branch begins with a merge that brings nothing new', async () => {
    const shipped = 'branch develop; commit; switch main; merge develop; tag v2.4.0; switch develop; merge main';
    const story = `${shipped}; commit; branch release/5.0.0; commit`;
    expect(await fullSemVer(story, 'strategies: [Mainline]')).toBe('5.0.0-beta.1+3');
  });

  const CAUGHT_UP = 'branch feature/a; switch main; commit; switch feature/a; merge main';

  it.each([
    ['puts a branch that has only caught up with main above it', 'GitFlow', CAUGHT_UP, '2.4.2-a.1+1'],
    [
      'counts such a merge as one commit once main has it',
      'GitHubFlow',
      `${CAUGHT_UP}; branch feature/b; commit; switch main; merge feature/b; switch feature/a`,
      '2.4.3-a.1+0',
    ],
    [
      'gives number 2 to a new branch on a merge',
      'GitFlow',
      'branch develop; branch feature/a; commit; switch develop; merge feature/a; branch feature/b',
      '2.5.0-b.2+2',
    ],
  ])('%s', async (_, workflow, story, version) => {
    expect(await fullSemVer(`tag v2.4.0; ${story}`, `workflow: ${workflow}/v1\nstrategies: [Mainline]`)).toBe(version);
  });

  it('walks a history of any depth', async () => {
    expect(await fullSemVer('commit;'.repeat(20_000), TRUNK)).toBe('0.0.20001');
  });
});
