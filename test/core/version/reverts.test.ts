import { describe, expect, it } from 'vitest';
import { after } from '../../support/history.js';

const GONE = `This reverts commit ${'f'.repeat(40)}.`;

describe('a revert', () => {
  it.each([
    ['feat!: drop carts (#10)', 'Revert "feat!: drop carts" (#11)\n\nReverts acme/shop#10'],
    ['feat!: drop carts (#10)', 'revert: keep carts after all (#11)\n\nReverts #10'],
    ['feat!: drop carts (#10)', 'revert: #10'],
    ['feat!: drop carts (#10)', 'revert: drop carts (#11)'],
    ['feat!: drop carts', 'Revert "feat!: drop carts"\n\nThis reverts merge request !10'],
    ['feat(cart)!: drop carts', 'revert(cart): "Drop carts"'],
    ['feat!: drop carts', `Revert "feat!: drop carts"\n\n${GONE}`],
  ])('cancels %j as %j', async (...messages) => {
    expect(await after('v1.0.0', messages).nextTags()).toBe('');
  });

  it.each([
    ['feat: add carts (#12)', 'Revert "feat: add carts" (#13)\n\nReverts acme/shop#10'],
    ['feat: add carts (#12)', 'Revert "feat: add carts (#10)"'],
    ['revert: add carts', 'feat: add carts'],
  ])('leaves another change standing: %j, %j', async (...messages) => {
    expect(await after('v1.0.0', messages).nextTags()).toBe('v1.1.0');
  });

  it('is a patch where its hash is unknown, and its subject is that of a commit with no bump', async () => {
    expect(await after('v1.0.0', ['chore: tidy', `Revert "chore: tidy"\n\n${GONE}`]).nextTags()).toBe('v1.0.1');
  });

  it.each(['#1, #2', '#1 and acme/shop2#2'])('cancels each of %s', async (list) => {
    const messages = ['feat: add carts (#1)', 'feat: add tax (#2)', `revert: carts and tax (#3)\n\nReverts ${list}`];
    expect(await after('v1.0.0', messages).nextTags()).toBe('');
  });

  it('cancels a merged pull request with its own merge', async () => {
    const history = after('v1.0.0', []);
    history.branch('carts');
    history.commit('feat!: drop the table');
    history.switch('main');
    history.merge('carts', 'Merge pull request #10 from acme/carts\n\nfeat!: drop carts');
    history.branch('revert-10');
    history.commit('Revert "feat!: drop carts"');
    history.switch('main');
    history.merge('revert-10', 'Merge pull request #11 from acme/revert-10\n\nRevert "feat!: drop carts"');
    expect(await history.nextTags()).toBe('');
  });
});

describe('a change that is put back after a release', () => {
  it.each([
    ['Reapply "feat!: drop carts"', 'v2.0.0'],
    ['Revert "Revert "feat: add carts (#1)" (#2)" (#3)', 'v1.1.0'],
    ['Revert "Reapply "feat!: drop carts""', 'v1.0.1'],
    ['Reapply "Tidy the carts"', 'v1.0.1'],
    ['revert: revert feat: add carts', 'v1.0.1'],
    ['Reapply "feat!: drop carts"\n\n+semver: minor', 'v1.1.0'],
  ])('as %j gives %s', async (message, tag) => {
    expect(await after('v1.0.0', [message]).nextTags()).toBe(tag);
  });
});
