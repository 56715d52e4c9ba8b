import { expect, it } from 'vitest';
import { fixMessage } from '../../../src/jobs/lint/fix.js';
import { CONVENTIONAL, rulesUnder } from '../../support/rules.js';

const fixed = async (text: string, setup?: object) => (await fixMessage(text, await rulesUnder(setup))).verdict.text;

it.each([
  ['Feat!(ui):Drop the tabs.', 'feat(ui)!: drop the tabs'],
  ['fix(): trim\nNames had spaces.', 'fix: trim\n\nNames had spaces.'],
  ['Add tabs +semver minor', 'Add tabs +semver: minor'],
  ['fix: a\n\nBody.\nBreaking changes: b', 'fix: a\n\nBody.\n\nBREAKING CHANGE: b'],
  [`fix: a\n\n${'word '.repeat(19)}see #12 here`, `fix: a\n\n${'word '.repeat(19).trim()}\nsee #12 here`],
])('repairs %j', async (text, expected) => {
  expect(await fixed(text)).toBe(expected);
});

it.each([
  ['a misspelt type', 'feet: add tabs'],
  ['a misspelt level', 'Drop it +semver: broken'],
  ['a name', 'fix: GitHub links'],
  ['a break that a marker denies', 'fix: a +semver: patch\n\nBreaking change: b'],
  ['a long line of code', `fix: a\n\n    ${'call() '.repeat(20).trim()}`],
  ['a line that would wrap into a break', `fix: a\n\n${'x'.repeat(95)} BREAKING CHANGE: is the token`],
  ['a line that would wrap into a slip', `fix: a\n\n${'x'.repeat(95)} breaking change: is the token`],
])('leaves %s', async (_what, text) => {
  expect(await fixed(text)).toBe(text);
});

it('follows the configuration', async () => {
  const rules = {
    'subject-case': [2, 'always', 'sentence-case'],
    'subject-full-stop': [2, 'always', '.'],
    'scope-enum': [2, 'always', ['UI']],
  };
  expect(await fixed('fix(ui): trim', { commitlint: { ...CONVENTIONAL, rules } })).toBe('fix(UI): Trim.');
});

it('ends where two rules ask for opposite things', async () => {
  const rules = { 'type-case': [2, 'always', 'upper-case'] };
  const { verdict } = await fixMessage('fix: a', await rulesUnder({ commitlint: { ...CONVENTIONAL, rules } }));
  expect(verdict.valid).toBe(false);
});
