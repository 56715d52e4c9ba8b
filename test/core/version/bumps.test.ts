import { describe, expect, test } from 'vitest';
import { after, PlainHistory } from '../../support/history.js';

test.each([
  [[], ''],
  [['docs: describe the till', 'Tidy up', 'prefix: not a fix'], ''],
  [['perf: cache the till', 'fix: count coins'], 'v3.4.6'],
  [['feat: take cards', 'fix: count coins', 'feat: take cheques'], 'v3.5.0'],
  [['✨ Feat(till): take cards'], 'v3.5.0'],
  [['Merged PR 31: feat: take cards'], 'v3.5.0'],
  [['refactor!: drop cheques'], 'v4.0.0'],
  [['fix: count coins\n\nBREAKING-CHANGE: totals are in cents'], 'v4.0.0'],
  [['Take cards +semver: feature'], 'v3.5.0'],
  [['feat: take cards\n\n+semver: skip'], ''],
  [['feat!: drop cheques +semver: patch'], 'v4.0.0'],
  [['docs: explain `+semver: major`'], ''],
])('after v3.4.5, %j gives "%s"', async (messages, tag) => {
  expect(await after('v3.4.5', messages).nextTags()).toBe(tag);
});

test.each([
  [{ types: { refactor: 'minor' } }, ['refactor: split the till'], 'v1.1.0'],
  [{ types: { perf: 'none' } }, ['perf: cache the till'], ''],
  [{ patterns: { major: ['\\[big\\]'] } }, ['fix: [BIG] count coins'], 'v2.0.0'],
  [{ default: 'patch' }, ['docs: describe the till'], 'v1.0.1'],
  [{ default: 'patch' }, ['Tidy up +semver: none'], ''],
  [{ count: 'each' }, ['fix: a', 'feat: b', 'fix: c', 'fix: d'], 'v1.1.2'],
])('under %j, %j gives "%s"', async (bump, messages, tag) => {
  expect(await after('v1.0.0', messages, { bump }).nextTags()).toBe(tag);
});

test.each([
  "Merge branch 'story/till' into main",
  'Merge pull request #31 from shop/story/till',
  'Merged in story/till (pull request #31)',
  "Merge pull request 'Add a till' (#31) from story/till into main",
  'Landed story/till',
])('the merged branch bumps in: %s', async (message) => {
  const bump = { mergedBranches: { minor: ['story/*'] }, mergePatterns: ['^Landed (?<branch>\\S+)'] };
  const history = after('v1.0.0', [], { bump });
  history.branch('story/till');
  history.commit('Add a till');
  history.switch('main');
  history.merge('story/till', message);
  expect(await history.nextTags()).toBe('v1.1.0');
});

test('below 1.0.0 a break is a minor, and only a major marker or --as leaves it', async () => {
  const history = after('v0.7.2', ['feat!: drop cheques']);
  expect(await history.nextTags()).toBe('v0.8.0');
  expect(await history.nextTags({ as: 'major' })).toBe('v1.0.0');
  history.commit('Declare the till stable +semver: major');
  expect(await history.nextTags()).toBe('v1.0.0');
});

test.each([
  [{ minor: 'patch' }, 'v0.7.2', 'feat: take cards', 'v0.7.3'],
  [{ minor: 'patch' }, 'v0.7.2', 'feat!: drop cheques', 'v0.8.0'],
  [{ minor: 'patch' }, 'v0.7.2', 'Take cards +semver: minor', 'v0.8.0'],
  [{ minor: 'patch' }, 'v1.7.2', 'feat: take cards', 'v1.8.0'],
  [{ major: 'major' }, 'v0.7.2', 'feat!: drop cheques', 'v1.0.0'],
])('under belowOne %j after %s, "%s" gives %s', async (belowOne, base, message, tag) => {
  expect(await after(base, [message], { bump: { belowOne } }).nextTags()).toBe(tag);
});

test('--as takes any version above the base', async () => {
  const history = after('v1.2.0', ['feat!: drop cheques']);
  expect(await history.nextTags({ as: '1.2.7' })).toBe('v1.2.7');
  expect(await history.nextTags({ as: '1.2.0' })).toBe('version-not-higher');
});

describe('reverts', () => {
  test('a commit and its revert cancel out, and reverting the revert brings it back', async () => {
    const history = after('v1.0.0', []);
    history.commit('feat: take cards', { cards: '' });
    history.revert();
    expect(await history.nextTags()).toBe('');
    history.revert();
    expect(await history.nextTags()).toBe('v1.1.0');
  });

  test('reverting what was released is a patch', async () => {
    const history = new PlainHistory();
    history.commit('feat: take cards', { cards: '' });
    history.tag('v1.0.0');
    history.revert();
    expect(await history.nextTags()).toBe('v1.0.1');
  });

  test('reverting a merge cancels all that it brought', async () => {
    const history = after('v1.0.0', []);
    history.branch('cards');
    history.commit('feat: take cards', { cards: '' });
    history.switch('main');
    history.commit('fix: count coins');
    history.merge('cards');
    history.revert();
    expect(await history.nextTags()).toBe('v1.0.1');
  });
});

test('`ignore` drops commits by hash, by message, by date, and where they touch only ignored paths', async () => {
  const history = after('v1.0.0', []);
  const mistake = history.commit('feat!: a slip of the finger');
  history.commit('feat: add a page', { 'site/till.md': '' });
  history.commit('fix: count coins', { 'site/coins.md': '', 'till.js': '' });
  history.configure({ ignore: { commits: [mistake.slice(0, 8)], paths: ['site/**'] } });
  expect(await history.nextTags()).toBe('v1.0.1');
  history.configure({ ignore: { messages: ['SLIP of', '^feat: add'] } });
  expect(await history.nextTags()).toBe('v1.0.1');
  history.configure({ ignore: { before: '2999-01-01' } });
  expect(await history.nextTags()).toBe('');
});

test.each([
  [{}, {}, 'v0.1.0'],
  [{ 'package.json': '{"version":"2.3.0"}' }, {}, 'v2.3.0'],
  [{ 'package.json': '{"version":"0.0.0-development"}' }, {}, 'v0.1.0'],
  [{ 'package.json': '{"version":"2.3.0"}' }, { bump: { fromManifest: true } }, 'v3.0.0'],
  [{}, { bump: { fromManifest: true } }, 'v0.1.0'],
  [{ 'package.json': '{"version":"2.3.0"}' }, { initialVersion: '5.0.0' }, 'v5.0.0'],
])('the first release with %j under %j is %s', async (files, settings, tag) => {
  const history = new PlainHistory();
  history.configure(settings);
  history.commit('feat!: open the shop', files);
  expect(await history.nextTags()).toBe(tag);
});

test.each([
  [{}, {}, 'v0.1.0'],
  [{ VERSION: '1.4.2' }, {}, 'v1.5.0'],
  [{}, { initialVersion: '1.4.2' }, 'v1.5.0'],
])('before the first release, --as minor with %j under %j gives %s', async (files, settings, tag) => {
  const history = new PlainHistory();
  history.configure(settings);
  history.commit('Open the shop', files);
  expect(await history.nextTags({ as: 'minor' })).toBe(tag);
});
