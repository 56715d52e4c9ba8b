import { describe, expect, it } from 'vitest';
import { composeMessage, decomposeMessage } from '../../../src/core/message/compose.js';
import { referenceFooters, referencesInBranch, strayWord } from '../../../src/core/message/references.js';
import { wrapLines } from '../../../src/core/message/wrap.js';

const format = { width: 100, bang: true, emojis: new Map() };

describe('composing', () => {
  it('writes both the "!" and the footer of a break', () => {
    const answers = { type: 'feat', scope: 'api', subject: 'drop v1', body: 'It was slow.', issues: 'closes 7' };
    expect(composeMessage({ ...answers, breaking: 'use v2' }, format)).toBe(
      'feat(api)!: drop v1\n\nIt was slow.\n\nBREAKING CHANGE: use v2\nCloses #7',
    );
  });

  it('describes a break by the subject where nothing else does', () => {
    expect(composeMessage({ type: 'fix', subject: 'drop v1', breaking: '' }, format)).toBe(
      'fix!: drop v1\n\nBREAKING CHANGE: drop v1',
    );
  });

  it('keeps a marker out of the header and out of the trailers', () => {
    expect(composeMessage({ subject: 'Add search', level: 'minor', trailers: ['Change-Id: I1'] }, format)).toBe(
      'Add search\n\n+semver: minor\n\nChange-Id: I1',
    );
  });
});

describe('reopening', () => {
  it.each([
    '✨ feat(ui): add tabs',
    'fix: trim\n\n    indented code\n\n- a\n- b',
    'fix: trim\n\nFirst.\n\nNote: this is prose.\n\nSo is this.\n\nRefs #1\nSigned-off-by: Test <test@example.com>',
    'feat!: drop\n\nBREAKING CHANGE: one\n\nand more\nBREAKING CHANGE: two\nFixes: PROJ-2',
    'Add search\n\nWhy.\n\n+semver: minor',
    'fix: trim\n\nFixes: 54a4f02 ("add names")',
    'fix: trim\n\nSee: 12',
    "Merge branch 'topic' into 'main'\n\nfeat: add tabs",
    'Revert "feat: add tabs"\n\nThis reverts commit 54a4f02.',
  ])('gives %j back as it was', (message) => {
    expect(composeMessage(decomposeMessage(message), format)).toBe(message);
  });

  it('puts each part at its question', () => {
    expect(decomposeMessage('fix(a)!: trim +semver: breaking\nWhy.\n\nCloses #1, #2\nAcked-by: Test')).toEqual({
      type: 'fix',
      scope: 'a',
      subject: 'trim',
      body: 'Why.',
      breaking: '',
      level: 'major',
      issues: 'Closes #1, #2',
      trailers: ['Acked-by: Test'],
    });
  });
});

describe('wrapping', () => {
  it.each([
    ['one two three four', 'one two\nthree four'],
    ['- one two three', '- one two\n  three'],
    ['a https://example.com/long b', 'a\nhttps://example.com/long\nb'],
    ['one two, a, #12', 'one two,\na, #12'],
    ['it is no BREAKING CHANGE: a', 'it is\nno BREAKING CHANGE:\na'],
    ['a +semver: major', 'a\n+semver: major'],
  ])('breaks %j only where its meaning stays', (text, wrapped) => {
    expect(wrapLines(text, 10)).toBe(wrapped);
  });

  it('leaves a line within the limit alone, and breaks a longer one at 72', () => {
    const line = 'word '.repeat(20).trim();
    expect(wrapLines(line, 100)).toBe(line);
    expect(wrapLines(`${line} more`, 100).indexOf('\n')).toBe(69);
  });
});

describe('issue references', () => {
  it('gives each its own footer and keyword', () => {
    expect(referenceFooters('7, closes #8 and a/b#9 refs: PROJ-1')).toEqual([
      'Refs #7',
      'Closes #8',
      'Closes: a/b#9',
      'Refs: PROJ-1',
    ]);
  });

  it.each([
    ['no', 'no'],
    ['#1 closes', 'closes'],
    ['fixes #1, https://example.com/2', undefined],
  ])('finds in %j the stray word %j', (answer, word) => {
    expect(strayWord(answer)).toBe(word);
  });

  it.each([
    ['fix/512-login', ['#512']],
    ['77', ['#77']],
    ['issue-9', ['#9']],
    ['GH-9-tabs', ['#9']],
    ['feature/PROJ-12-search', ['PROJ-12']],
    ['feature/utf-8', []],
    ['release/2024', []],
    ['hotfix/1.2.3', []],
    ['notes/2024-01-05', []],
    ['1.x', []],
  ])('reads the branch %s as %j', (branch, references) => {
    expect(referencesInBranch(branch)).toEqual(references);
  });
});
