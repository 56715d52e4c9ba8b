import { expect, test } from 'vitest';
import { cmdLine } from '../../../src/core/release/cmd-line.js';

const variables = {
  TAGWRIGHT_VERSION: '1.2.0',
  TAGWRIGHT_TAG: '@shop/core@1.2.0',
  TAGWRIGHT_CHANNEL: '',
  TAGWRIGHT_RELEASES: '[{"tag":"v1.2.0"}]',
};
const refusal = expect.objectContaining({ code: 'command-not-portable' });

test.each([
  ['make V=${TAGWRIGHT_VERSION}_x', 'make V=1.2.0_x'],
  [
    'notify "Tagged $TAGWRIGHT_TAG" && pack $TAGWRIGHT_VERSION.zip',
    'notify "Tagged @shop/core@1.2.0" && pack 1.2.0.zip',
  ],
  ['deploy "$TAGWRIGHT_CHANNEL"', 'deploy ""'],
  ['npm publish --tag ${TAGWRIGHT_CHANNEL:-latest}', 'npm publish --tag latest'],
  ['pack ${TAGWRIGHT_VERSION:-none}', 'pack 1.2.0'],
  ['node list.js "$TAGWRIGHT_RELEASES"', String.raw`node list.js "[{\"tag\":\"v1.2.0\"}]"`],
  ['bash stamp.sh $TAGWRIGHT_VERSION', 'bash stamp.sh 1.2.0'],
])('cmd gets the values in: %s', (command, line) => {
  expect(cmdLine(command, variables)).toBe(line);
});

test.each([
  String.raw`scripts\stamp.cmd %TAGWRIGHT_VERSION%`,
  'pwsh -c "$name = $env:TAGWRIGHT_VERSION; ${env:TAGWRIGHT_TAG}"',
  'bash -c "echo ${TAGWRIGHT_VERSION%.*}"',
  'echo $TAGWRIGHT_VERSIONS $constructor',
])('a command that was written for Windows stays as it is: %s', (command) => {
  expect(cmdLine(command, variables)).toBe(command);
});

test.each(['${TAGWRIGHT_VERSION%.*}', '${#TAGWRIGHT_TAG}', '${TAGWRIGHT_CHANNEL:-$OTHER}'])(
  'what only sh can work out is refused: %s',
  (written) => {
    expect(() => cmdLine(`pack ${written}`, variables)).toThrow(refusal);
  },
);

test.each(['a&b', 'a|b', 'a>b', '%PATH%', 'a"b', 'a\nb'])('a tag named %j never becomes syntax', (tag) => {
  expect(() => cmdLine('notify "$TAGWRIGHT_TAG"', { TAGWRIGHT_TAG: tag })).toThrow(refusal);
});
