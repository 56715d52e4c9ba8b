import { expect, test } from 'vitest';
import { carried } from '../../../../src/jobs/adopt/tools/finding.js';
import { translateCommand } from '../../../../src/jobs/adopt/tools/releasing.js';

const translate = (command: string): unknown =>
  translateCommand('hook', command, /<(\w+)>/g, { version: '${TAGWRIGHT_VERSION}' });
const asCarried = (command: string): unknown =>
  carried('hook', { release: { before: [command.replace('<version>', '${TAGWRIGHT_VERSION}')] } });

test.each(['make V=<version>', `node -e "stamp('<version>')"`, "stamp 'a b' <version>"])(
  'a command is carried where every shell fills in the version: %s',
  (command) => {
    expect(translate(command)).toEqual(asCarried(command));
  },
);

test.each(["sed -i 's/x/<version>/' a", `echo '"<version>"'`])('and is left to the user in: %s', (command) => {
  expect(JSON.stringify(translate(command))).toContain('write it under');
});
