import { describe, expect, it } from 'vitest';
import { explainDecision } from '../../../src/core/version/explain.js';
import { after, type PlainHistory } from '../../support/history.js';

const choosing = (version: string) => `chore: choose\n\nRelease-As: ${version}`;
const explained = async (history: PlainHistory) => (await history.decisions()).map(explainDecision).join('\n');

describe('Release-As', () => {
  it.each([
    [[choosing('3.0.0')], 'v3.0.0'],
    [['feat!: drop', choosing('1.0.1')], 'v1.0.1'],
    [[choosing('3.0.0'), choosing('2.0.0')], 'v2.0.0'],
    [[choosing('3.0.0'), choosing('soon')], 'v3.0.0'],
    [['fix: trim', choosing('1.0.0')], 'v1.0.1'],
    [[choosing('3.0.0'), 'revert: choose'], ''],
    [['chore: quote\n\n```\nRelease-As: 3.0.0\n```'], ''],
  ])('in %j gives %j', async (messages, tag) => {
    expect(await after('v1.0.0', messages).nextTags()).toBe(tag);
  });

  it('gives way to --as', async () => {
    expect(await after('v1.0.0', [choosing('3.0.0')]).nextTags({ as: 'minor' })).toBe('v1.1.0');
  });

  it('calls for one pre-release, and then for the release', async () => {
    const history = after('v1.0.0', [choosing('3.0.0')]);
    expect(await history.nextTags({ pre: 'rc' })).toBe('v3.0.0-rc.1');
    history.tag('v3.0.0-rc.1');
    expect([await history.nextTags({ pre: 'rc' }), await history.nextTags()]).toEqual(['', 'v3.0.0']);
  });

  it('is explained, and so is each that was passed over', async () => {
    const text = await explained(after('v1.0.0', ['fix: trim', choosing('3.0.0'), choosing('0.9.0'), choosing('v4')]));
    expect(text).toMatch(/chosen by "Release-As: 3.0.0" in \w{7}, in place of 1.0.1/);
    expect(text).toMatch(/"Release-As: 0.9.0" in \w{7} is ignored: it is not above v1.0.0/);
    expect(text).toMatch(/"Release-As: v4" in \w{7} is ignored: it is not a version/);
  });

  it('speaks for the packages that its commit changes, or for all that share a version', async () => {
    const packages = { jar: { paths: ['jar'] }, tin: { paths: ['tin'] } };
    const history = after('jar@1.0.0', [], { packages });
    history.tag('tin@1.0.0');
    history.commit(choosing('2.0.0'), { 'jar/a': '' });
    history.commit(choosing('3.0.0'));
    expect(await history.nextTags()).toBe('jar@2.0.0');
    expect(await explained(history)).toContain('its commit changes no package');
    history.configure({ packages, versioning: 'fixed' });
    expect(await history.nextTags()).toBe('jar@3.0.0 tin@3.0.0');
  });
});

describe('corrections', () => {
  it('replace a message for the bump, a footer and the explanation', async () => {
    const history = after('v1.0.0', []);
    const hash = history.commit('feat!: rename a helper\n\nRelease-As: 9.0.0');
    history.configure({ corrections: { [hash.slice(0, 8).toUpperCase()]: 'fix: rename a helper' } });
    expect(await history.nextTags()).toBe('v1.0.1');
    expect(await explained(history)).toContain('"feat!: rename a helper" as "fix: rename a helper"');
  });

  it('leave a commit to be reverted by the words that it has in Git', async () => {
    const history = after('v1.0.0', []);
    history.configure({ corrections: { [history.commit('Add carts')]: 'feat: add a cart' } });
    history.commit('Revert "Add carts"');
    expect(await history.nextTags()).toBe('');
  });
});

it("counts GitVersion 5's padded pre-releases on their channel", async () => {
  const history = after('v1.0.0', ['fix: trim']);
  history.tag('v1.0.1-beta0007');
  expect(await history.nextTags({ pre: 'beta' })).toBe('');
  history.commit('fix: trim more');
  expect(await history.nextTags({ pre: 'beta' })).toBe('v1.0.1-beta0008');
});
