import { expect, it } from 'vitest';
import { checkMessage } from '../../../src/jobs/lint/check.js';
import { CONVENTIONAL, rulesUnder } from '../../support/rules.js';

it.each([
  ['feat:Add tabs.', {}, 'feat: add tabs'],
  ['Feet(UI): Add tabs', { 'scope-case': [2, 'always', 'lower-case'] }, 'feat(ui): add tabs'],
  ['feat:add tabs', { 'scope-empty': [2, 'never'] }, undefined],
  ['feat:add tabs', { 'references-empty': [2, 'never'] }, 'feat: add tabs'],
  ['feat:add tabs', { 'header-max-length': [2, 'always', 13] }, undefined],
  ['other: add tabs.', {}, undefined],
])('suggests for %j under %j only a line that passes', async (message, own, line) => {
  const { problems } = await checkMessage(message, await rulesUnder({ commitlint: { ...CONVENTIONAL, rules: own } }));
  expect([...new Set(problems.flatMap(({ correction }) => correction?.line ?? []))]).toEqual(line ? [line] : []);
});
