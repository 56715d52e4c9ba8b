import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { spawnSync as nodesOwn } from './git-through-shell.js';
import { scratchFolder } from './repository.js';

const ODD = `it's "$(a)" \`b\` \\ *\nü`;
const alias = (script: string, ...args: string[]) => ['-c', `alias.try=!${script}`, 'try', ...args];

test.skipIf(process.platform !== 'linux').each<[string, string[], SpawnSyncOptions?]>([
  ['arguments', ['rev-parse', '--sq-quote', ODD, '']],
  ['bytes in and out', alias('cat'), { input: Buffer.from([0, 255, 10]), encoding: 'buffer' }],
  ['no input', alias('cat; pwd')],
  [
    'variables',
    alias('env | grep -v "^_=\\|^SHLVL=" | sort'),
    { env: { PATH: process.env.PATH, ODD, GONE: undefined } },
  ],
  [
    'a variable that a shell cannot name',
    ['--config-env=a.b=c.d', 'config', 'a.b'],
    { env: { ...process.env, 'c.d': 'e' } },
  ],
  ['a failure', ['log']],
  ['a wrong flag', ['--no-such-flag']],
  ['a signal', alias('kill -9 $PPID')],
  ['a missing folder', ['status'], { cwd: '/no/such/folder' }],
  ['a missing Git', ['status'], { env: { PATH: '/no/such/folder' } }],
])('Git through the shell is like Git from Node: %s', (_, args, more) => {
  const options = { cwd: scratchFolder(), encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY, ...more } as const;
  const [actual, expected] = [spawnSync, nodesOwn].map((start) => {
    const { status, signal, stdout, stderr, error } = start('git', args, options);
    return { status, signal, stdout, stderr, error: error?.message };
  });
  expect(spawnSync).not.toBe(nodesOwn);
  expect(actual).toEqual(expected);
});
