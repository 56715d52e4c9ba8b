import { expect, onTestFinished, test } from 'vitest';
import { gitCommand, hintFor, inTurn } from '../../../src/core/text/hints.js';

test.each([
  ['linux', "git branch 'a b' && git status"],
  ['win32', 'git branch "a b"\nThen run: git status'],
])('two commands are printed so that every shell of %s runs them', (platform, printed) => {
  const surroundings = { launcher: () => ['tagwright'], remote: () => 'origin' };
  onTestFinished(() => hintFor(surroundings, 'linux'));
  hintFor(surroundings, platform);
  expect(inTurn(gitCommand('branch', 'a b'), gitCommand('status'))).toBe(printed);
});
