import { describe, expect, it } from 'vitest';
import { commitBump } from '../../../src/core/message/bump.js';
import { compileBumpRules } from '../../../src/core/message/bump-rules.js';
import { withoutMarkers } from '../../../src/core/message/marker.js';
import { parseMessage } from '../../../src/core/message/parse.js';
import { validateConfig } from '../../../src/core/settings/validate.js';

describe('the header', () => {
  it.each([
    ['feat: add tabs', { type: 'feat', scope: undefined, bang: false, subject: 'add tabs' }],
    ['fix(PROJ-123)!: drop it', { type: 'fix', scope: 'PROJ-123', bang: true }],
    ['fix(lexer): treat next(): as a call', { scope: 'lexer', subject: 'treat next(): as a call' }],
    ['✨ feat: shine', { emoji: '✨', type: 'feat' }],
    [':bug: fix: squash', { emoji: ':bug:', type: 'fix' }],
    ['Merged PR 7: feat(api): page', { type: 'feat', scope: 'api' }],
    ['Merge pull request #4 from org/topic\n\nfix: trim', { type: 'fix', subject: 'trim' }],
  ])('reads %j', (text, parts) => {
    expect(parseMessage(text).conventional).toMatchObject(parts);
  });

  it.each(['Add tabs', 'fix:tight', 'fix: ', 'two words: no', ' fix: indented'])('takes %j as free-form', (text) => {
    expect(parseMessage(text).conventional).toBeUndefined();
  });

  it.each([
    ["Merge branches 'a' and 'b' into dev", 'merge'],
    ["Merge remote-tracking branch 'origin/main'", 'merge'],
    ["Merge tag 'v1.0.0' of example.com:team/app", 'merge'],
    ['Merged in topic (pull request #3)', 'merge'],
    ['Reapply "fix: trim"', 'revert'],
    ['squash! fix: trim', 'autosquash'],
    ['v2.0.0-rc.1', 'version'],
    ['Merge sort for the index', undefined],
    ['Revert the colours', undefined],
    ['1.2.3 is out', undefined],
  ])('knows who wrote %j', (text, kind) => {
    expect(parseMessage(text).generated).toBe(kind);
  });
});

describe('footers', () => {
  it('start at a paragraph that opens with a token, and run on over lines', () => {
    const { body, footers } = parseMessage('fix: a\r\n\r\nSee #4.\r\nNote: prose\r\n\r\nRefs #9\r\nTested: by\r\nhand');
    expect(footers.map(({ token }) => token)).toEqual(['See', 'Note', 'Refs', 'Tested']);
    expect(footers.at(-1)?.value).toBe('by\nhand');
    expect(body).toBe('');
  });

  it('do not start inside a paragraph, except at a breaking token', () => {
    const message = parseMessage('fix: a\n\nIt broke, as told in\nissue #4 and\nNote: this\nBREAKING CHANGE: gone');
    expect(message.body).toBe('It broke, as told in\nissue #4 and\nNote: this');
    expect(message.breaks).toEqual(['gone']);
  });
});

describe('markers', () => {
  it.each([
    ['a +SemVer:Major', ['major']],
    ['a\n\n+semver: skip', ['none']],
    ['a `+semver: major` b', []],
    ['a\n\n```\n\n+semver: major\n```', []],
    ['a stray `\n\n+semver: fix `', ['patch']],
    ['a +semver: minority', []],
  ])('in %j are %j', (text, bumps) => {
    expect(parseMessage(text).markers.map(({ bump }) => bump)).toEqual(bumps);
  });

  it('can be taken out of a title', () => {
    expect(withoutMarkers('Add tabs +semver: minor (#4)')).toBe('Add tabs (#4)');
  });
});

describe("a commit's bump", () => {
  const bump = { patterns: { minor: ['#minor'] }, mergedBranches: { minor: ['feature/*'] }, types: { docs: 'patch' } };
  const rules = compileBumpRules(validateConfig({ bump }, 'settings').bump);

  it.each([
    ['FEAT: a', 'minor', 'type'],
    ['docs: a', 'patch', 'type'],
    ['test: a', 'none', 'default'],
    ['test!: a +semver: none', 'major', 'break'],
    ['test!: a +semver: major', 'major', 'marker'],
    ['feat: a +semver: patch', 'patch', 'marker'],
    ['fix: a #MINOR', 'minor', 'pattern'],
    ["Merge branch 'feature/a/b'", 'minor', 'branch'],
    ['Revert "feat: a"', 'patch', 'revert'],
  ])('of %j is %s, by its %s', (text, level, source) => {
    expect(commitBump(parseMessage(text), rules)).toMatchObject({ bump: level, source });
  });
});
