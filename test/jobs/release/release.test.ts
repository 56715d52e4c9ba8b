import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { COMMAND } from '../../support/cli.js';
import { createRepository, releasedRepository } from '../../support/repository.js';
import { addHook, dueRepository, MANIFEST, refusal, stateOf } from './scene.js';

test('stamps the manifest, extends the changelog, commits, and tags with the notes', () => {
  const repository = dueRepository();
  repository.addRemote();
  const { status, stdout } = repository.tagwright('release');

  expect(status).toBe(0);
  expect(repository.read('package.json')).toBe(MANIFEST.replace('1.0.0', '1.1.0'));
  expect(repository.read('CHANGELOG.md')).toMatch(/^# Changelog\n\n## .*1\.1\.0.*add a basket/s);
  expect(repository.git('log', '-1', '--format=%s')).toBe('chore(release): 1.1.0');
  expect(repository.git('describe', '--dirty')).toBe('v1.1.0');
  expect(repository.git('tag', '--list', '--format=%(contents)', 'v1.1.0')).toMatch(/^v1\.1\.0\n\n### .*add a basket/s);
  expect(stdout.trimEnd().split('\n').at(-1)).toBe('git push --atomic origin main v1.1.0');
});

test('makes only a tag where no file changes', async () => {
  const repository = releasedRepository('1.0.0');
  const head = repository.commit('fix: round prices');
  const report = JSON.parse((await call(repository.dir, ['release', '--json'])).stdout);
  expect(report).toMatchObject({ releases: [{ current: '1.0.0', tag: '1.0.1' }], files: [], commit: null });
  expect(repository.git('rev-parse', 'HEAD', '1.0.1^{}')).toBe(`${head}\n${head}`);
});

test('--changelog starts a changelog', async () => {
  const repository = createRepository();
  repository.commit('feat: open the shop');
  await call(repository.dir, ['release', '--changelog']);
  expect(repository.git('show', 'v0.1.0:CHANGELOG.md')).toContain('open the shop');
});

test.each([
  ['by the commits', {}, []],
  ['where every commit bumps', { bump: { default: 'patch' } }, []],
  ['with --as', {}, ['--as', 'major']],
  ['with --pre', { bump: { default: 'patch' } }, ['--pre', 'rc']],
])('a rerun does nothing, and succeeds: %s', async (_, config, flags) => {
  const repository = dueRepository(config);
  expect((await call(repository.dir, ['release', ...flags])).status).toBe(0);
  const released = stateOf(repository);
  expect(await call(repository.dir, ['release', ...flags])).toMatchObject({ status: 0, stdout: '' });
  expect(stateOf(repository)).toEqual(released);
});

test('--dry-run shows the steps, the notes and the diffs of the real run, and changes nothing', async () => {
  const repository = dueRepository({ release: { before: ['echo ran > ran.txt'] } });
  const before = stateOf(repository);
  const { stdout } = await call(repository.dir, ['release', '--dry-run']);
  const planned = JSON.parse((await call(repository.dir, ['release', '--dry-run', '--json'])).stdout);

  expect(stateOf(repository)).toEqual(before);
  expect(stdout).toMatch(/^1\.0\.0 → 1\.1\.0 .*run +echo ran.*tag +v1\.1\.0.*add a basket/s);
  expect(stdout).toContain('-  "version": "1.0.0"\n+  "version": "1.1.0"');
  expect(JSON.parse((await call(repository.dir, ['release', '--json'])).stdout)).toMatchObject(planned);
});

test('a stable release takes in its pre-releases, with all of their notes and no new commit', async () => {
  const repository = dueRepository();
  await call(repository.dir, ['release', '--pre', 'rc']);
  repository.commit('fix: empty the basket');
  await call(repository.dir, ['release', '--pre', 'rc']);
  expect(repository.read('package.json')).toContain('"1.1.0-rc.2"');

  await call(repository.dir, ['release']);
  const notesOf = (tag: string) => repository.git('tag', '--list', '--format=%(contents)', tag);
  expect(repository.read('package.json')).toContain('"1.1.0"');
  expect(notesOf('v1.1.0-rc.2')).not.toContain('add a basket');
  expect(notesOf('v1.1.0')).toMatch(/add a basket.*empty the basket/s);
});

test("the user's uncommitted edits stay as they are, and out of the commit", async () => {
  const repository = dueRepository();
  repository.stage({ 'staged.txt': 'staged\n' });
  repository.write('notes.txt', 'edited\n');
  repository.write('new.txt', 'untracked\n');
  const status = repository.git('status', '--porcelain');

  expect((await call(repository.dir, ['release'])).status).toBe(0);
  expect(repository.git('show', '--name-only', '--format=')).toBe('CHANGELOG.md\npackage.json');
  expect(repository.git('status', '--porcelain')).toBe(status);
});

test('a hook that would sweep edits into the commit stops the release', async () => {
  const repository = dueRepository();
  repository.write('notes.txt', 'edited\n');
  addHook(repository, 'pre-commit', 'git add --all');
  const before = stateOf(repository);
  expect(await refusal(repository, 'release')).toBe('edits-swept');
  expect(stateOf(repository)).toEqual(before);
});

test("a hook's refusal is shown, and the release is taken back", async () => {
  const repository = dueRepository();
  addHook(repository, 'pre-commit', 'echo tests fail; exit 1');
  const before = stateOf(repository);
  const { status, stderr } = await call(repository.dir, ['release']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/tests fail.*taken back whole/s)]);
  expect(stateOf(repository)).toEqual(before);
});

test('commands get the version, and what they change in tracked files is committed', async () => {
  const record = (file: string) =>
    `"${process.execPath}" -e "const e=process.env; fs.writeFileSync('${file}', [e.TAGWRIGHT_PREVIOUS_VERSION, e.TAGWRIGHT_VERSION, e.TAGWRIGHT_TAG].join())"`;
  const repository = dueRepository({ release: { before: [record('notes.txt')], after: [record('after.txt')] } });
  expect((await call(repository.dir, ['release'])).status).toBe(0);
  expect(repository.git('show', 'v1.1.0:notes.txt')).toBe('1.0.0,1.1.0,v1.1.0');
  expect(repository.git('status', '--porcelain')).toBe('?? after.txt');
});

test('a second release cannot run while the first does', () => {
  const repository = dueRepository({ release: { after: [`"${COMMAND.join('" "')}" release`] } });
  expect(repository.tagwright('release').stderr).toContain('release-locked');
});

test.each([
  [{ release: { message: 'build: ship {tag}' } }, undefined, 'build: ship v1.1.0'],
  [{}, { defaultIgnores: false, rules: { 'scope-enum': [2, 'always', ['ui']] } }, 'chore: release 1.1.0'],
  [
    { style: 'semver' },
    { defaultIgnores: false, rules: { 'header-trim': [2, 'always'] } },
    'Release 1.1.0 +semver: none',
  ],
])("the commit's message passes the repository's rules: %j %j", async (config, rules, message) => {
  const repository = dueRepository(config);
  if (rules) repository.write('.commitlintrc.json', JSON.stringify(rules));
  await call(repository.dir, ['release']);
  expect(repository.git('log', '-1', '--format=%s')).toBe(message);
  expect((await call(repository.dir, ['lint', '--last'])).status).toBe(0);
});

test('a configured message that the rules refuse stops the release', async () => {
  expect(await refusal(dueRepository({ release: { message: 'Ship {version}' } }), 'release')).toBe('release-message');
});

test.skipIf(process.platform === 'win32')('a changelog that is a symbolic link stays one', async () => {
  const repository = releasedRepository('v1.0.0', { 'docs/changes.md': '# Changes\n' });
  symlinkSync('docs/changes.md', repository.path('CHANGELOG.md'));
  repository.git('add', '.');
  repository.commit('fix: round prices');
  await call(repository.dir, ['release']);
  expect(repository.git('show', '--name-only', '--format=')).toBe('docs/changes.md');
  expect(repository.git('status', '--porcelain')).toBe('');
});

test('an ignored lockfile is stamped, but not committed', async () => {
  const repository = dueRepository();
  repository.commit('chore: ignore the lockfile', { '.gitignore': 'package-lock.json\n' });
  repository.write('package-lock.json', '{ "name": "shop", "version": "1.0.0" }\n');
  await call(repository.dir, ['release']);
  expect(repository.read('package-lock.json')).toContain('1.1.0');
  expect(repository.git('ls-files', 'package-lock.json')).toBe('');
});

test('warns of near misses and fixups among the commits', async () => {
  const repository = dueRepository();
  for (const message of ['feat:take cards', 'fixup! feat: add a basket']) repository.commit(message);
  expect(JSON.parse((await call(repository.dir, ['release', '--dry-run', '--json'])).stdout).warnings).toEqual([
    expect.stringMatching(/^likely typo .*feat:take cards/),
    expect.stringMatching(/fixup! feat: add a basket" was meant to be squashed/),
  ]);
});
