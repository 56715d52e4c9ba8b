import { expect, it } from 'vitest';
import { shellLine } from '../../../src/core/text/shell.js';
import { checkedBy } from '../../support/checked.js';
import { BIN, run } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';

/** An old last commit, two staged files, and two that are only changed. */
function working() {
  const repository = releasedRepository('v1.0.0', { one: '', 'src/[a] b': '', 'src/a b': '', four: '' });
  repository.stage({ five: '' });
  repository.git('commit', '--date=2020-02-02T12:00:00Z', '-m', 'fix: begin');
  repository.stage({ one: '1', 'src/[a] b': '2' });
  for (const path of ['src/a b', 'four']) repository.write(path, 'changed');
  return repository;
}

function refusal(folder: string, flags: string[]) {
  return run(folder, 'git', ['commit', '-m', 'feat:one', ...flags]).stderr;
}

it.each([
  ['', []],
  ['', ['--amend']],
  ['', ['--amend', '--only']],
  ['', ['--amend', '--all']],
  ['', ['--all']],
  ['', ['one']],
  ['src', ['../four', ':(literal)[a] b']],
])('in "%s", after git commit %j, prints the command that makes that very commit', (folder, flags) => {
  const [wanted, retried] = [working(), checkedBy(working(), 'commit-msg')];
  run(wanted.path(folder), 'git', ['commit', '-m', 'feat: one', ...flags]);
  const printed = /Edit it with: tagwright (.*)/.exec(refusal(retried.path(folder), flags))?.[1];
  const { status, stderr } = run(retried.path(folder), 'sh', [
    '-c',
    `${shellLine([process.execPath, BIN])} ${printed}`,
  ]);
  expect(status, stderr).toBe(0);
  expect(retried.git('log', '--format=%T %s')).toBe(wanted.git('log', '--format=%T %s'));
});

it.each([[['--amend', '--reset-author']], [['--include', 'four']]])('asks for %j, which it cannot see', (flags) => {
  expect(refusal(checkedBy(working(), 'commit-msg').dir, flags)).toMatch(
    /tagwright commit --retry\n +Repeat any other flags or paths that you gave Git, such as --amend, after "--"/,
  );
});
