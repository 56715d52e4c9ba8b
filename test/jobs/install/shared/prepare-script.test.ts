import { expect, test } from 'vitest';
import { addPrepareCommand, removePrepareCommand } from '../../../../src/jobs/install/shared/prepare-script.js';
import { run } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/repository.js';

const PREPARE = '"prepare": "tagwright init --prepare || exit 0"';

test.each([
  ['{\n  "a": [1,2]\n}\n', `{\n  "a": [1,2],\n  "scripts": {\n    ${PREPARE}\n  }\n}\n`],
  [
    '{\r\n\t"scripts": {\r\n\t\t"a" : "b"\r\n\t}\r\n}',
    `{\r\n\t"scripts": {\r\n\t\t"a" : "b",\r\n\t\t${PREPARE}\r\n\t}\r\n}`,
  ],
  ['{\n  "scripts": {}\n}', `{\n  "scripts": {\n    ${PREPARE}\n  }\n}`],
  ['{\n  "scripts": { "a": "b" }\n}', `{\n  "scripts": { "a": "b", ${PREPARE} }\n}`],
  ['{"name":"a"}', `{"name":"a", "scripts": {${PREPARE}}}`],
  ['{}', `{"scripts": {${PREPARE}}}`],
])('the script is laid out like %j', (before, after) => {
  expect(addPrepareCommand(before, 'prepare')).toBe(after);
});

test.each([
  ['echo built', 0],
  ['echo built; exit 3', 3],
  ['echo built && false', 1],
  ['echo built;', 0],
  ['echo built # for now', 0],
])('the script "%s" still runs, and gives status %i, where tagwright is not installed', (prepare, status) => {
  const before = JSON.stringify({ scripts: { prepare } }, null, 2);
  const after = addPrepareCommand(before, 'prepare');
  const empty = scratchFolder();
  const script = `PATH='${empty}'; ${JSON.parse(after).scripts.prepare}`;
  expect(run(empty, 'sh', ['-c', script])).toMatchObject({ status, stdout: 'built\n' });
  expect(removePrepareCommand(after)).toBe(before);
});

test.each([
  ['husky', ''],
  ['husky install', ''],
  ['is-ci || husky', ''],
  ['husky || true', ''],
  ['husky # hooks', ''],
  ['cd .. && husky web/.husky && echo built', 'built\n'],
  ['husky; echo husky', 'husky\n'],
])('the script "%s" succeeds where husky is not installed either', (prepare, stdout) => {
  const before = JSON.stringify({ scripts: { prepare } });
  const after = addPrepareCommand(before, 'prepare');
  const empty = scratchFolder();
  const script = `PATH='${empty}'; ${JSON.parse(after).scripts.prepare}`;
  expect(run(empty, 'sh', ['-c', script])).toMatchObject({ status: 0, stdout });
  expect(removePrepareCommand(after)).toBe(before);
});
