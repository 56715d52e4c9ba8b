import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TagwrightError } from '../../../src/core/errors/error.js';
import { calculate } from '../../../src/core/workflow/calculate.js';
import { GraphReader } from '../../../src/core/workflow/graph-reader.js';
import { BEYOND_HORIZON } from '../../../src/core/workflow/horizon/checks.js';
import { withSafeguards } from '../../../src/core/workflow/safeguards.js';
import { variablesOf } from '../../../src/core/workflow/variables.js';
import { RUNS, stories } from './random-story.js';
import { read, settingsOf, tell } from './story.js';

type Settings = Awaited<ReturnType<typeof settingsOf>>;

/** The variables or the refusal, from the whole graph or from one that may end at a horizon. */
function answer(story: string, { rules, presentation }: Settings, extent: 'whole' | 'near', isSafeguarded = false) {
  const told = tell(story);
  const outlook = { heads: [told.head], refs: told.refs.map(({ name }) => name), fewest: 0 };
  try {
    const { graph, tip } = read(told, new GraphReader(rules, extent === 'near' ? outlook : undefined));
    const used = isSafeguarded ? withSafeguards(rules, graph, () => false) : rules;
    const variables = variablesOf(calculate(graph, used, tip, told.branch), presentation(), 0);
    return { result: variables, horizon: graph.horizon, tags: graph.tags };
  } catch (error) {
    if (error === BEYOND_HORIZON) return undefined;
    if (error instanceof TagwrightError) return { result: error.code };
    throw error;
  }
}

describe('the horizon', () => {
  const PAST = 'commit; tag 1.0.0; commit; commit';

  it.each(['', 'strategies: [Mainline]'])('is the last release, under %j', async (yaml) => {
    const found = answer(`${PAST}; tag 1.1.0; commit`, await settingsOf(yaml), 'near');
    expect(found?.horizon).toMatchObject({ version: { major: 1, minor: 1, patch: 0 } });
    expect(found?.tags?.map(({ name }) => name)).not.toContain('1.0.0');
  });

  it.each([
    ['an older tag is higher', 'commit; tag 3.0.0; commit; commit; tag 1.1.0; commit'],
    ['a branch stands before it', `branch old; switch main; ${PAST}; tag 1.1.0; commit`],
    ['a merge goes round it', `branch old; commit; switch main; ${PAST}; tag 1.1.0; merge old; delete old`],
    ['it is a pre-release', 'commit; commit; commit; tag 1.1.0-rc.1; commit'],
    ['a release branch was merged before it', `commit Merge branch 'release/9.0.0'; ${PAST}; tag 1.1.0; commit`],
    ['a release branch was merged after it', `${PAST}; tag 1.1.0; commit Merge branch 'release/9.0.0'`],
  ])('is not a tag where %s', async (_, story) => {
    expect(answer(story, await settingsOf(''), 'near')?.horizon).toBeUndefined();
  });

  it('is given up where mainline walks past it, as on a branch that inherits its increment', async () => {
    const settings = await settingsOf(
      'strategies: [Mainline]\nincrement: Minor\nbranches: { main: { increment: Inherit } }',
    );
    const story = `${PAST}; tag 1.1.0; commit`;
    expect(answer(story, settings, 'near')).toBeUndefined();
    expect(answer(story, settings, 'whole')?.result).toHaveProperty('FullSemVer');
  });

  it('is not looked for under 5.x, which counts from the oldest of equal versions', async () => {
    expect(answer(`${PAST}; tag 1.1.0; commit`, await settingsOf('', 5), 'near')?.horizon).toBeUndefined();
  });
});

it.each([
  '',
  'workflow: GitHubFlow/v1',
  'workflow: TrunkBased/preview1',
  'strategies: [Mainline]',
  'strategies: [Mainline, TaggedCommit, ConfiguredNextVersion]\nnext-version: 1.2.0',
  'next-version: 2.0.0\nmode: ContinuousDeployment',
  'strategies: [Fallback, TaggedCommit]\nincrement: None\nbranches: { main: { increment: None } }',
  'strategies: [Fallback, VersionInBranchName, TrackReleaseBranches]',
  'branches: { main: { label: beta, increment: Minor, track-merge-target: true, mode: ManualDeployment } }',
  'ignore: { commits-before: 2024-01-01T00:08:00Z }',
])('on random histories, a horizon changes no variable under %j', async (yaml) => {
  const settings = await settingsOf(yaml);
  let shortened = 0;
  const property = fc.property(stories, fc.boolean(), (story, isSafeguarded) => {
    const near = answer(story, settings, 'near', isSafeguarded);
    if (!near) return;
    if (near.horizon) shortened += 1;
    expect(near.result).toEqual(answer(story, settings, 'whole', isSafeguarded)?.result);
  });
  fc.assert(property, RUNS);
  expect(shortened).toBeGreaterThan(RUNS.numRuns / 5);
});
