import { expect, it } from 'vitest';
import { parseMessage } from '../../../src/core/message/parse.js';
import { findSlips } from '../../../src/core/message/slips.js';

it.each([
  ['fix:trim names', /space after the colon/, 'fix: trim names'],
  ['fix:\u00a0trim', /space after the colon/, 'fix: trim'],
  ['feat(ui) add tabs', /colon is missing/, 'feat(ui): add tabs'],
  ['feat! drop tabs', /colon is missing/, 'feat!: drop tabs'],
  ['feat!(ui): drop tabs', /"!"/, 'feat(ui)!: drop tabs'],
  ['feat:! drop tabs', /"!"/, 'feat!: drop tabs'],
  ['fix\uff1a修正', /full-width/, 'fix: 修正'],
  ['fix\uff08ui\uff09: a', /round brackets/, 'fix(ui): a'],
  ['fix[ui]: a', /round brackets/, 'fix(ui): a'],
  ['fix(ui: a', /not closed/, 'fix(ui): a'],
  ['fix (ui): a', /splits the type/, 'fix(ui): a'],
  ['fix(ui); a', /semicolon/, 'fix(ui): a'],
  ['🐛 fix : a', /before the colon/, '🐛 fix: a'],
  ['  fix: a', /white space/, 'fix: a'],
  ['faet: a', /not a type/, 'feat: a'],
  ['bugfix(ui): a', /not a type/, 'fix(ui): a'],
  ['Trim +semver: pach', /no level/, 'Trim +semver: patch'],
  ['Trim +semver patch', /colon/, 'Trim +semver: patch'],
  ['Trim +semver=patch', /punctuated/, 'Trim +semver: patch'],
  ['Trim +semver:  patch', /punctuated/, 'Trim +semver: patch'],
  ['Trim + semver: patch', /space after its plus/, 'Trim +semver: patch'],
  ['Trim +sevmer: patch', /misspells/, 'Trim +semver: patch'],
  ['Trim\n\nsemver: patch', /plus sign/, 'Trim\n\n+semver: patch'],
  ['fix: a\n\nbreaking-changes: b', /breaking token/, 'fix: a\n\nBREAKING CHANGE: b'],
  ['fix: a\n\nBRAKING CHANGE: b', /breaking token/, 'fix: a\n\nBREAKING CHANGE: b'],
  ['fix: a\n\nBREAKING_CHANGE: b', /breaking token/, 'fix: a\n\nBREAKING CHANGE: b'],
  ['fix: a\n\n**BREAKING CHANGE:** b', /breaking token/, 'fix: a\n\nBREAKING CHANGE: b'],
  ['fix: a\n\nBREAKING CHANGE - b', /breaking token/, 'fix: a\n\nBREAKING CHANGE: b'],
  ['fix: a\n\nBREAKING: b', /breaking token/, 'fix: a\n\nBREAKING CHANGE: b'],
])('names the slip in %j', (text, message, corrected) => {
  const slips = findSlips(parseMessage(text));
  expect(slips.map((slip) => slip.message)).toEqual([expect.stringMatching(message)]);
  const [{ start, end, replacement }] = slips;
  expect(text.slice(0, start) + replacement + text.slice(end)).toBe(corrected);
});

it.each([
  'fix the login form',
  'Fix (some of) the tests',
  'build() returns early',
  'test::run hangs',
  'wip: not close to any type',
  'deps: nor is this',
  'chore: update yargs + semver: 7.6',
  'chore: lodash + semver fix',
  'docs: describe +semver markers',
  'docs: a\n\nsemver: major releases are rare',
  'docs: a\n\n```\nBreaking change: b\n+semver: big\n```',
  'fix: a\n\nThis is no breaking change: it stays',
  'fix: a\n\nBreaking changes: none',
  'fix: a\n\nBreaking chains: a study',
  'fix: a\n\nBREAKING-CHANGE: b\n\n+semver:major',
  'Revert "fix:tight +semver: big"',
])('leaves %j alone', (text) => {
  expect(findSlips(parseMessage(text))).toEqual([]);
});

it('knows the types that it is given', () => {
  expect(findSlips(parseMessage('infra:move'), ['infra'])).toMatchObject([{ replacement: 'infra: ' }]);
  expect(findSlips(parseMessage('feature: a'), ['feature', 'feat'])).toEqual([]);
});
