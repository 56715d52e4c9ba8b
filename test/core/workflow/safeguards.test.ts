import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Ancestry } from '../../../src/core/workflow/ancestry.js';
import { calculate } from '../../../src/core/workflow/calculate.js';
import { incrementFor } from '../../../src/core/workflow/requests.js';
import type { Rules } from '../../../src/core/workflow/rules.js';
import { withSafeguards } from '../../../src/core/workflow/safeguards.js';
import { bumpCore, compareCores, formatCore, highest, larger, ZERO } from '../../../src/core/workflow/version.js';
import { RUNS, stories } from './random-story.js';
import { read, settingsOf, tell } from './story.js';

const TRUNK = 'workflow: TrunkBased/preview1';

function safeguarded(story: string, rules: Rules) {
  const told = tell(story);
  const { graph, tip } = read(told);
  const used = withSafeguards(rules, graph, () => false);
  return { graph, tip, version: calculate(graph, used, tip, told.branch).version };
}

describe('mainline loses nothing to the order of dates', () => {
  const HOTFIX = 'branch hotfix/a; commit; tag 1.0.1; switch main';

  it.each([
    [
      'a higher release, when a tagged hotfix is merged',
      `${HOTFIX}; commit; tag 1.1.0; commit +semver: minor; merge hotfix/a; commit`,
      '1.2.2',
    ],
    ['a higher release, when a lower tag follows it', 'commit; tag 1.1.0; commit; tag 1.0.5; commit', '1.1.2'],
    [
      "main's own feature, when a tagged hotfix is merged",
      `${HOTFIX}; commit +semver: minor; merge hotfix/a; commit`,
      '1.1.1',
    ],
    [
      'a feature from before the last release, when its merge names no branch',
      'branch a; commit +semver: minor; switch main; commit; tag 1.0.1; merge a Add a cart; commit',
      '1.1.1',
    ],
    [
      "main's count, when a support branch is merged",
      'branch support/1.x; commit; commit; switch main; commit; tag 2.0.0; commit; commit; merge support/1.x',
      '2.0.3',
    ],
  ])('not %s', async (_, story, version) => {
    const { rules } = await settingsOf(TRUNK);
    expect(formatCore(safeguarded(`tag 1.0.0; ${story}`, rules).version)).toBe(version);
  });
});

it.each([
  ['{ increment: None }', 'commit'],
  ['{ prevent-increment: { when-branch-merged: true } }', 'commit +semver: major'],
])('mainline still lets a branch with %s merge without a bump', async (rule, work) => {
  const { rules } = await settingsOf(`${TRUNK}\nbranches: { feature: ${rule} }`);
  const story = `tag 1.0.0; commit; branch feature/a; ${work}; switch main; merge feature/a`;
  expect(formatCore(safeguarded(story, rules).version)).toBe('1.0.1');
});

it.each([TRUNK, 'strategies: [Mainline]', 'workflow: GitHubFlow/v1', 'workflow: GitFlow/v1'])(
  'on random histories, main is at least the highest release and the strongest unreleased bump, under %j',
  async (yaml) => {
    const { rules } = await settingsOf(yaml);
    const released = stories.map((story) => `tag 1.0.0; ${story.replaceAll(/(tag [\d.]+)-[^;]+/g, '$1')}`);
    const property = fc.property(released, (story) => {
      const { graph, tip, version } = safeguarded(`${story}; switch main; commit`, rules);
      const ancestry = new Ancestry(graph);
      const tags = graph.tags.filter(({ commit }) => ancestry.contains(tip, commit));
      const base = highest(tags.map(({ name }) => rules.readTag(name))) ?? ZERO;
      const open = ancestry
        .between(undefined, tip)
        .filter((one) => !tags.some((tag) => ancestry.contains(tag.commit, one)));
      const least = bumpCore(
        base,
        larger('patch', ...open.map((commit) => incrementFor(rules.requestOf(commit), base))),
      );
      expect(compareCores(version, least), `${formatCore(version)} < ${formatCore(least)}`).toBeGreaterThanOrEqual(0);
    });
    fc.assert(property, RUNS);
  },
);
