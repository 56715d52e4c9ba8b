import { expect, test } from 'vitest';
import { chosenDecisions, isDue, tagsOf } from '../../../src/core/release/plan.js';
import { changing, monorepo } from '../packages/monorepo.js';

const manifests = {
  jar: { version: '1.2.0', dependencies: { glass: '1.0.0' } },
  lid: {},
  glass: {},
  shelf: { dependencies: { lid: '~1.0.0' } },
};
const grouped = (groups: object[], more = {}) =>
  monorepo(manifests, 'jar@1.2.0 lid@1.0.0 glass@1.0.0 shelf@1.0.0', { groups, dependents: 'out-of-range', ...more });

test.each([
  ['fixed', 'jar', 'fix: seal', 'jar@1.2.1 lid@1.2.1 shelf@1.0.1'],
  ['fixed', 'lid', 'feat: screw on', 'jar@1.3.0 lid@1.3.0 shelf@1.0.1'],
  ['fixed', 'glass', 'fix: temper', 'glass@1.0.1 jar@1.2.1 lid@1.2.1 shelf@1.0.1'],
  ['fixed', 'shelf', 'fix: level', 'shelf@1.0.1'],
  ['linked', 'jar', 'fix: seal', 'jar@1.2.1'],
  ['linked', 'lid', 'fix: seal', 'lid@1.2.1 shelf@1.0.1'],
])('in a %s group of jar and lid, a change to %s, "%s", releases %s', async (versioning, folder, message, tags) => {
  expect(await changing(grouped([{ packages: ['jar', 'lid'], versioning }]), folder, message).nextTags()).toBe(tags);
});

test('a group takes folders and globs, and --package takes the whole group along', async () => {
  const history = changing(grouped([{ packages: ['parts/*', '!shelf', '!lid'] }], { dependents: 'none' }), 'glass lid');
  const chosen = chosenDecisions(await history.decisions(), history.project().config, 'jar');
  expect(chosen.map(({ next }) => next?.tag)).toEqual(['glass@1.2.1', 'jar@1.2.1']);
});

test('a fixed group may share its tag too', async () => {
  const packages = { '{jar,lid}': { tagFormat: 'v{version}' } };
  const history = monorepo({ jar: {}, lid: {}, glass: {} }, 'v1.0.0 glass@1.0.0', {
    packages,
    groups: [{ packages: ['jar', 'lid'] }],
  });
  const due = (await changing(history, 'lid', 'fix: seal').decisions()).filter(isDue);
  expect([due.map((decision) => decision.package.name), tagsOf(due)]).toEqual([['jar', 'lid'], ['v1.0.1']]);
});

test.each([
  [[{ packages: ['jar', 'lids'] }], {}, '"groups" has "lids"'],
  [[{ packages: ['jar', 'lid'] }, { packages: ['l*', 'glass'] }], {}, '"lid" is in two'],
  [[{ packages: ['jar', 'lid'] }], { versioning: 'fixed' }, 'has no effect'],
])('refuses the groups %j with %j', async (groups, more, problem) => {
  await expect(grouped(groups, more).decisions()).rejects.toThrow(problem);
});

test.each([
  [{}, 'feat!: widen', 'jar@2.0.0 lid@1.0.1 shelf@1.0.1'],
  [{ peers: 'major' }, 'feat!: widen', 'jar@2.0.0 lid@2.0.0 shelf@1.0.1'],
  [{ peers: 'major' }, 'feat: widen', 'jar@1.1.0'],
])('with the bumps %j, "%s" in a peer releases %s', async (bump, message, tags) => {
  const parts = { jar: {}, lid: { peerDependencies: { jar: '^1.0.0' } }, shelf: { dependencies: { lid: '1.0.0' } } };
  const history = monorepo(parts, 'jar@1.0.0 lid@1.0.0 shelf@1.0.0', { bump });
  expect(await changing(history, 'jar', message).nextTags()).toBe(tags);
});
