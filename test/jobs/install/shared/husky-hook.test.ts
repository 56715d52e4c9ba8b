import { expect, test } from 'vitest';
import {
  addHookLine,
  findCommitlintLine,
  HOOK_LINE,
  removeHookLine,
} from '../../../../src/jobs/install/shared/husky-hook.js';

test.each([
  'npx --no -- commitlint --edit $1',
  'npx --no-install commitlint --edit "${1}"',
  'pnpm exec commitlint -e "$1"',
  'pnpm dlx commitlint@19 --edit $1',
  'yarn run commitlint --edit $1',
  'bunx commitlint --edit $1',
  'npm run commitlint ${1}',
  './node_modules/.bin/commitlint --edit $1',
  'cd web && npx commitlint --edit "$1"',
  '  commitlint --edit $1',
])('%s is a commitlint line', (line) => {
  expect(findCommitlintLine(`echo a\n${line}\n`)).toBe(line);
});

test.each([
  '# npx commitlint --edit $1',
  'echo commitlint is next',
  'npx commitlint --edit $1 && npm test',
  'npx commitlint --edit $1 || true',
  'npx commitlint \\',
  'if npx commitlint --edit $1; then',
])('%s is left alone', (line) => {
  expect(findCommitlintLine(line)).toBeUndefined();
});

test('after a cd, our line goes to the top, where its path holds', () => {
  const line = 'npx commitlint -e $1';
  expect(addHookLine(`#!/bin/sh\ncd web\n${line}\n`, line)).toBe(`#!/bin/sh\n${HOOK_LINE}\ncd web\n:\n`);
});

test('taking our line out of an if leaves a script that runs', () => {
  const line = '  npx commitlint -e $1';
  const wired = addHookLine(`if [ ! "$CI" ]; then\n${line}\nfi\n`, line);
  expect(wired).toBe(`if [ ! "$CI" ]; then\n  ${HOOK_LINE}\nfi\n`);
  expect(removeHookLine(wired, undefined)).toBe('if [ ! "$CI" ]; then\n  :\nfi\n');
});

test('the line that projects have committed stays as it is', () => {
  expect(HOOK_LINE).toBe('. "${0%/*}/_/tagwright.sh" # written by: tagwright init');
});
