import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { HOOK_LINE } from '../../../src/jobs/install/shared/husky-hook.js';
import { run, tagwright } from '../../support/cli.js';
import {
  expectChecked,
  init,
  packageRepository,
  plainRepository,
  snapshot,
  tryCommit,
  tryPush,
  writeHook,
} from '../../support/hooks.js';
import { scratchFolder, type TestRepository } from '../../support/repository.js';

const HUSKY = fileURLToPath(new URL('../../../node_modules/husky/bin.js', import.meta.url));

function huskyRepository(files: Record<string, string | Buffer>, folder = '.husky') {
  const repo = packageRepository({ 'package.json': `{ "scripts": { "prepare": "husky ${folder}" } }\n`, ...files });
  run(repo.dir, process.execPath, [HUSKY, folder]);
  return repo;
}

function commitAll(repo: TestRepository) {
  repo.git('add', '--all');
  repo.commit('chore: add hooks');
}

test("the user's hooks keep their input and their say, and come back byte for byte", async () => {
  const repo = huskyRepository({
    '.husky/commit-msg': '! grep -q WIP "$1"',
    '.husky/pre-push': 'while read -r ref rest; do echo "pushing $ref"; done\nexit 0\n',
  });
  repo.addRemote();
  const before = snapshot(repo);
  await init(repo);
  await init(repo, '--remove');
  expect(snapshot(repo)).toEqual(before);

  await init(repo);
  expectChecked(repo);
  expect(tryCommit(repo, 'fix: mend WIP').status).toBe(1);
  expect(tryPush(repo, 'main').stdout).toBe('pushing refs/heads/main\n');
  expect(tryPush(repo, 'main').stdout).toBe('');
  repo.commit('slipped through');
  expect(tryPush(repo).status).toBe(1);
});

test("commitlint's line is replaced, and put back even after other edits", async () => {
  const line = 'npx --no -- commitlint --edit "$1"';
  const repo = huskyRepository({ '.husky/commit-msg': `echo first\n${line}\n` });
  expect(await init(repo)).toContain(`in place of: ${line}`);
  expect(repo.read('.husky/commit-msg')).toBe(`echo first\n${HOOK_LINE}\n`);
  expectChecked(repo);
  repo.write('.husky/commit-msg', `${repo.read('.husky/commit-msg')}echo last\n`);
  await init(repo, '--remove');
  expect(repo.read('.husky/commit-msg')).toBe(`echo first\n${line}\necho last\n`);
});

test("hooks that the user's husky had displaced stay idle, and husky's folder is respected", async () => {
  const repo = huskyRepository({}, '.config/hooks');
  writeHook(repo, '.git/hooks/pre-commit', 'exit 1');
  await init(repo);
  expect(repo.has('.husky')).toBe(false);
  expectChecked(repo);
});

test('husky 8 stays in charge', async () => {
  const repo = packageRepository();
  repo.write('.husky/_/husky.sh', 'echo old husky >&2\n');
  writeHook(repo, '.husky/commit-msg', '. "$(dirname -- "$0")/_/husky.sh"\n\nyarn commitlint --edit $1');
  repo.git('config', 'core.hooksPath', '.husky');
  repo.addRemote();
  await init(repo);
  expectChecked(repo);
  expect(tryCommit(repo, 'fix: a').stderr).toBe('old husky\n');
  repo.commit('slipped through');
  expect(tryPush(repo).stderr).toContain('slipped through');
});

test.each([
  ['CRLF', Buffer.from('echo "ran ü" >&2\r\n')],
  ['a byte-order mark', Buffer.from('\ufeffecho "ran ü" >&2\n')],
  ['UTF-16', Buffer.from('\ufeffecho "ran ü" >&2\r\n', 'utf16le')],
])('a hook saved with %s is made fit for sh', async (_, content) => {
  const repo = huskyRepository({ '.husky/commit-msg': content });
  const before = snapshot(repo);
  expect(await init(repo)).toContain('saved with LF');
  expect(tryCommit(repo, 'fix: a')).toMatchObject({ status: 0, stderr: 'ran ü\n' });
  await init(repo, '--remove');
  expect(snapshot(repo)).toEqual(before);
});

test("another tool's hook in husky's own folder stops init", () => {
  const repo = huskyRepository({});
  writeHook(repo, '.husky/_/pre-push', 'git lfs pre-push "$@"');
  const before = snapshot(repo);
  expect(repo.tagwright('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('into .husky/pre-push') });
  expect(snapshot(repo)).toEqual(before);
});

test('a hook in another language stops init', () => {
  const repo = huskyRepository({ '.husky/pre-push': '#!/usr/bin/env python3\nprint(1)\n' });
  const before = snapshot(repo);
  expect(repo.tagwright('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('not a shell script') });
  expect(snapshot(repo)).toEqual(before);
});

test("a teammate's clone gets the hooks from prepare: LF under autocrlf, beside its own, and sparing old history", async () => {
  const origin = packageRepository();
  origin.commit('old habits');
  await init(origin);
  commitAll(origin);
  const clone = origin.clone('--config=core.autocrlf=true');
  writeHook(clone, '.git/hooks/pre-commit', 'echo own hook >&2');
  expect(clone.tagwright('init', '--prepare')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(clone.read('.husky/pre-push')).not.toContain('\r');
  expect(clone.git('status', '--short')).toBe('');
  expectChecked(clone);
  expect(tryCommit(clone, 'fix: a').stderr).toContain('own hook');
  clone.git('remote', 'remove', 'origin');
  clone.addRemote();
  expect(tryPush(clone).status).toBe(0);

  expect(await init(origin, '--remove')).not.toContain('not put back');
  expect(await init(clone, '--remove')).toContain('commitlint line in .husky/commit-msg, that line is not put back');
  expect(clone.has('.husky')).toBe(false);
  expect(clone.read('package.json')).not.toContain('prepare');
});

test('a worktree that installs its own packages runs its own hooks, and can be deleted', async () => {
  const repo = packageRepository();
  await init(repo);
  commitAll(repo);
  const [first, second] = ['first', 'second'].map((name) => ({ dir: join(scratchFolder(), name) }));
  for (const { dir } of [first, second]) repo.git('worktree', 'add', '--quiet', dir);
  await init(first, '--prepare');
  repo.write('.husky/pre-commit', 'echo main checkout >&2');
  expect(tryCommit(first, 'fix: a')).toMatchObject({ status: 0, stderr: '' });
  expectChecked(first);
  repo.git('worktree', 'remove', first.dir);
  expectChecked(second);
  expect(repo.git('config', 'core.hooksPath')).toBe('.husky/_');
});

test('prepare does nothing without Git, with HUSKY=0 or --omit=dev, or in a copy inside another repository', () => {
  const quiet = { status: 0, stdout: '', stderr: '' };
  const [repo, host] = [packageRepository(), plainRepository()];
  host.write('vendor/package.json', '{}');
  const before = [repo, host].map(snapshot);
  expect(tagwright(scratchFolder(), ['init', '--prepare'])).toMatchObject(quiet);
  expect(tagwright(repo.dir, ['init', '--prepare'], { env: { PATH: scratchFolder() } })).toMatchObject(quiet);
  expect(tagwright(repo.dir, ['init', '--prepare'], { env: { HUSKY: '0' } })).toMatchObject(quiet);
  expect(tagwright(repo.dir, ['init', '--prepare'], { env: { npm_config_omit: 'dev' } })).toMatchObject(quiet);
  expect(tagwright(host.path('vendor'), ['init', '--prepare'])).toMatchObject(quiet);
  expect([repo, host].map(snapshot)).toEqual(before);
});

test('removal keeps later edits, and says which hooks fall idle', async () => {
  const repo = packageRepository();
  await init(repo);
  repo.write('.husky/pre-commit', 'npm test\n');
  repo.write('package.json', repo.read('package.json').replace('shop', 'store'));
  expect(await init(repo, '--remove')).toContain('.husky still holds pre-commit');
  expect(repo.read('package.json')).toContain('store');
  expect(repo.read('package.json')).not.toContain('prepare');
});

test('init does not report hooks that husky has silently failed to install', () => {
  const [repo, tools] = [packageRepository(), plainRepository()];
  const git = run(repo.dir, 'sh', ['-c', 'command -v git']).stdout.trim();
  writeHook(tools, 'git', `[ "$*" != 'config core.hooksPath .husky/_' ] && exec '${git}' "$@"`);
  const before = snapshot(repo);
  const result = tagwright(repo.dir, ['init'], { env: { PATH: `${tools.dir}${delimiter}${process.env.PATH}` } });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('husky-failed') });
  expect(snapshot(repo)).toEqual(before);
});
