// Takes the built command from commit to tag on Windows, and through what only goes wrong there.
// usage: node loop.js [the bin/tagwright.js or the executable to try]
import assert from 'node:assert/strict';
import { chmodSync, closeSync, copyFileSync, existsSync, openSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { newClone } from './clone.js';

const RECORD = "require('fs').writeFileSync(process.argv[2], JSON.stringify(process.argv.slice(3)));";
const KILL_ONCE = `const fs = require('fs');
const [pid] = /\\d+/.exec(fs.readFileSync('.git/tagwright/release.lock', 'utf8'));
if (fs.mkdirSync('.git/killed', { recursive: true })) process.kill(Number(pid));
`;

test('the loop: commit, lint, release and undo, with CRLF kept', async () => {
  const { git, read, write, attempt, tagwright } = newClone();
  write('a.txt', 'a\n');
  git('add', 'a.txt');
  await tagwright('commit', '--type', 'fix', '--message', 'keep "100%" & más');
  assert.equal(git('log', '-1', '--format=%s'), 'fix: keep "100%" & más');
  write('.git/MESSAGE', 'feet: search\n');
  assert.equal((await attempt('hook', 'commit-msg', '.git/MESSAGE')).status, 1);
  write('.git/MESSAGE', 'feat: search\n');
  await tagwright('hook', 'commit-msg', '.git/MESSAGE');

  await tagwright('release');
  assert.equal(git('describe'), 'v1.1.0');
  assert.equal(read('package.json'), '{\r\n  "name": "shop",\r\n  "version": "1.1.0"\r\n}\r\n');
  assert.equal(git('status', '--porcelain'), '');
  await tagwright('release', '--undo');
  assert.equal(git('tag'), 'v1.0.0');
  assert.equal(git('status', '--porcelain'), '');
});

test("a git.exe in the repository's root is not run", async () => {
  const { git, path, write, attempt, tagwright } = newClone();
  copyFileSync(join(process.env.SystemRoot, 'System32', 'hostname.exe'), path('git.exe'));
  write('.git/info/exclude', 'git.exe\n');
  await tagwright('commit', '--type', 'fix', '--message', 'trim names', '--allow-empty');
  await tagwright('release');
  assert.equal(git('describe'), 'v1.1.0');

  // Only Git itself can say what is wrong with this remote.
  git('remote', 'add', 'origin', 'unknown://nowhere');
  assert.match((await attempt('release', '--push')).stderr, /remote helper|remote-unknown/);

  await tagwright('init');
  assert.ok(existsSync(path('.husky/_/h')));
  assert.equal(git('config', 'core.hooksPath'), '.husky/_');
});

test("commands get the version, in sh's spelling and in cmd's", async () => {
  const before = [
    'node record.js .git/sh ${TAGWRIGHT_VERSION} "Tagged $TAGWRIGHT_TAG" "$TAGWRIGHT_CHANNEL" "$TAGWRIGHT_RELEASES"',
    'node record.js .git/cmd %TAGWRIGHT_VERSION%',
  ];
  const { read, tagwright } = newClone({ release: { before } }, { 'record.js': RECORD });
  await tagwright('release');
  const [version, tag, channel, releases] = JSON.parse(read('.git/sh'));
  assert.deepEqual([version, tag, channel], ['1.1.0', 'Tagged v1.1.0', '']);
  assert.equal(JSON.parse(releases)[0].previous, '1.0.0');
  assert.equal(read('.git/cmd'), '["1.1.0"]');
});

test('a file that stays open is named, and one that is let go is waited for', async () => {
  const { git, path, attempt, tagwright } = newClone();
  const handle = openSync(path('package.json'), 'r');
  const { status, stderr } = await attempt('release');
  assert.equal(status, 1);
  assert.match(stderr, /package\.json .*another program has it open.*file-in-use/);
  assert.equal(git('status', '--porcelain'), '');

  const letGo = async () => {
    while (!existsSync(path('package.json.tagwright-draft'))) await setTimeout(20, undefined, { ref: false });
    await setTimeout(300);
    closeSync(handle);
  };
  await Promise.all([tagwright('release'), letGo()]);
  assert.equal(git('describe'), 'v1.1.0');
});

test('a file keeps its letter case and its read-only mark', async () => {
  const { git, path, tagwright } = newClone(undefined, { 'Changelog.md': '# Changes\n' });
  renameSync(path('Changelog.md'), path('moved'));
  renameSync(path('moved'), path('changelog.md'));
  assert.ok(readdirSync(path('.')).includes('changelog.md'));
  chmodSync(path('package.json'), 0o444);
  await tagwright('release');
  assert.equal(git('show', '--name-only', '--format=', 'HEAD'), 'Changelog.md\npackage.json');
  assert.equal(statSync(path('package.json')).mode & 0o200, 0);
});

test('a failed command takes the release back, and a printed command is quoted for cmd', async () => {
  const { git, attempt } = newClone({ release: { after: ['exit 3'] } });
  assert.match((await attempt('release')).stderr, /status 3[\s\S]*taken back whole/);
  assert.equal(git('tag'), 'v1.0.0');
  git('remote', 'add', 'origin', 'unknown://nowhere');
  git('switch', '--create', 'a&b');
  const { stdout, stderr } = await attempt('release', '--no-tag');
  assert.match(stdout + stderr, /git push .*"a&b"/);
});

test('the lock of a killed release is taken over, and the rerun gives the same version', async () => {
  const files = { 'kill.js': KILL_ONCE };
  const { git, attempt, tagwright } = newClone({ release: { before: ['node kill.js'] } }, files);
  assert.notEqual((await attempt('release')).status, 0);
  assert.equal(git('status', '--porcelain'), 'M package.json');
  await tagwright('release');
  assert.equal(git('describe', '--dirty'), 'v1.1.0');
});
