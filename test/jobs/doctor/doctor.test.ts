import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openRepository } from '../../../src/io/git/repository.js';
import { diagnose } from '../../../src/jobs/doctor/diagnose.js';
import { call } from '../../support/call.js';
import { init, KINDS, packageRepository, plainRepository, snapshot, writeHook } from '../../support/hooks.js';
import { createRepository, scratchFolder, type TestRepository } from '../../support/repository.js';

/** What is not well, as "level code: message". */
async function complaints({ dir }: { dir: string }, env = {}) {
  const findings = await diagnose(openRepository(dir), dir, env);
  return findings.flatMap((found) => (found.level === 'ok' ? [] : `${found.level} ${found.code}: ${found.message}`));
}

async function installed(repo = packageRepository()) {
  await init(repo);
  return repo;
}

test.each(KINDS)('with %s, doctor fails before init, passes after it, and changes nothing', async (_, create) => {
  const repo = create();
  const before = snapshot(repo);
  expect(repo.tagwright('doctor')).toMatchObject({ status: 1, stdout: expect.stringContaining('Run: tagwright init') });
  expect(snapshot(repo)).toEqual(before);
  await init(repo);
  const { status, stdout } = repo.tagwright('doctor', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).healthy).toBe(true);
  expect(await complaints(repo)).toEqual([]);

  repo.git('add', '--all');
  repo.commit('chore: add hooks');
  const worktree = { dir: join(scratchFolder(), 'side') };
  repo.git('worktree', 'add', '--quiet', worktree.dir);
  expect(await complaints(worktree)).toEqual([]);
});

test.each<[string, (repo: TestRepository) => unknown, string]>([
  ['husky is cleaned away', (repo) => rmSync(repo.path('.husky/_'), { recursive: true }), 'fault hooks-missing'],
  ['our line is deleted', (repo) => repo.write('.husky/pre-push', 'true\n'), 'fault hooks-missing: .husky/pre-push'],
  ['Git looks elsewhere', (repo) => repo.git('config', 'core.hooksPath', 'other'), 'fault hooks-bypassed'],
  ['a hook is idle', (repo) => writeHook(repo, '.git/hooks/pre-commit', ''), 'does not run the earlier pre-commit'],
  [
    'the executable bit is lost',
    (repo) => chmodSync(repo.path('.husky/_/commit-msg'), 0o644),
    '.husky/_/commit-msg is not executable',
  ],
  ['prepare is deleted', (repo) => repo.git('checkout', 'package.json'), 'warning hooks-not-shared'],
  [
    'a script is old',
    (repo) => repo.write('.husky/_/tagwright.sh', '# tagwright launcher, format 1\n'),
    'hooks-outdated',
  ],
])('when %s, doctor says so and init fixes it', async (_, damage, complaint) => {
  const repo = await installed();
  damage(repo);
  expect(await complaints(repo)).toEqual([expect.stringContaining(complaint)]);
  await init(repo);
  expect(await complaints(repo)).toEqual([]);
});

test("anyone's hook with CRLF, UTF-16, a byte-order mark or no executable bit is named", async () => {
  const repo = await installed();
  repo.write('.husky/pre-commit', 'npm test\r\n');
  repo.write('.husky/post-merge', Buffer.from('\ufeffnpm ci\n', 'utf16le'));
  repo.write('.husky/post-commit', '\ufeffecho done\n');
  repo.write('.git/hooks/pre-rebase', '#!/bin/sh\n');
  expect((await complaints(repo)).join('\n')).toMatch(
    /pre-rebase is not executable.*pre-commit is saved with CRLF.*post-commit .*byte-order.*post-merge .*UTF-16/s,
  );
});

test('large files without their hook, and HUSKY=0, are named', async () => {
  const repo = await installed();
  repo.commit('chore: add a model', { '.gitattributes': '*.bin filter=lfs\n', 'a.bin': '' });
  expect((await complaints(repo, { HUSKY: '0' })).join()).toMatch(/warning hooks-skipped.*fault lfs-hook-missing/);
  repo.write('.husky/pre-push', `${repo.read('.husky/pre-push')}git lfs pre-push "$@"\n`);
  expect(await complaints(repo)).toEqual([]);
});

test.each([
  ['.tagwrightrc.json', '{"stile": "any"}', 'fault config-invalid: .tagwrightrc.json'],
  ['.commitlintrc.json', '{"rules": ', 'fault config-unreadable: .commitlintrc.json'],
  [
    'GitVersion.yml',
    'next-version: 1.0.0\n',
    'warning workflow-patterns: The patterns of GitVersion.yml do not read "feat!:"',
  ],
])('a fault in %s is named once', async (file, text, complaint) => {
  const repo = await installed(plainRepository());
  repo.write(file, text);
  expect(await complaints(repo)).toEqual([expect.stringContaining(complaint)]);
});

test('GitVersion patterns that read Conventional Commits pass', async () => {
  const repo = await installed(plainRepository());
  repo.write(
    'GitVersion.yml',
    "major-version-bump-message: '!:|BREAKING CHANGE'\nminor-version-bump-message: '^feat'\n",
  );
  expect(await complaints(repo)).toEqual([]);
});

test('no identity and no commits are both named', async () => {
  const repo = await installed(createRepository());
  repo.git('config', '--remove-section', 'user');
  repo.git('config', 'user.useConfigOnly', 'true');
  expect((await complaints(repo)).join()).toMatch(/^fault no-identity.*warning no-commits/);
});

test('a shallow clone, and release tags that are not recognised, are named', async () => {
  const repo = await installed(plainRepository());
  repo.tag('shop-1.2.0');
  repo.commit('fix: a');
  expect(await complaints(repo)).toEqual([
    expect.stringMatching(/tags-passed-over.*shop-1\.2\.0/),
    expect.stringMatching(/settings-to-learn.*"tagFormat": "shop-\{version\}"/s),
  ]);
  expect(await complaints(await installed(repo.clone('--depth=1')))).toEqual([
    expect.stringContaining('fault shallow-history'),
  ]);
});

test('on a server, only its hook is checked', async () => {
  const server = plainRepository().addRemote();
  expect(server.tagwright('doctor').stdout).toContain('tagwright init --server');
  await init(server, '--server');
  expect(await complaints(server)).toEqual([]);
});

test('a package path that matches nothing is named, and backslashes are separators', async () => {
  const repo = await installed(plainRepository());
  repo.commit('feat: a', { 'src/A/VERSION': '0.0.0\n' });
  repo.configure({ packages: { a: { paths: ['src\\A', '!src/A/out'] }, b: { paths: ['src/B'] } } });
  expect(await complaints(repo)).toEqual([
    'warning package-path-unmatched: The path "src/B" of b matches no tracked file.',
  ]);
  expect(repo.tagwright('release', '--dry-run').stdout).toContain('src/A/VERSION');
});

test('init and doctor both name what is left of commitizen', async () => {
  const scripts = { commit: 'cz', ask: 'npx git-cz --retry', bump: 'cz bump', build: 'make cz-docs' };
  const repo = packageRepository({
    'package.json': JSON.stringify({ scripts }),
    '.husky/prepare-commit-msg': 'exec < /dev/tty && node_modules/.bin/cz --hook || true\n',
  });
  const message = 'commitizen still runs in .husky/prepare-commit-msg and the script "commit" and the script "ask".';
  expect(await init(repo)).toContain(message);
  expect(await complaints(repo)).toEqual([`warning commitizen-left: ${message}`]);
});

test('settings under a name that is not read are named, and a hint runs from where the user is', async () => {
  const repo = createRepository();
  for (const name of ['tagwright.config.json', '.tagwrightrc.js', 'tagwright.toml', 'tagwright.env', '.tagwrightrc']) {
    repo.write(name, '{}');
  }
  repo.write('src/a', '');
  repo.write('.git/hooks/pre-commit', '#!/bin/sh\n');
  const findings = await diagnose(openRepository(repo.dir), repo.path('src'), {});
  const hintsOf = (code: string) =>
    findings.flatMap((found) => ('code' in found && found.code === code ? found.hint : []));
  expect(hintsOf('config-not-read').sort()).toEqual([
    'Rename it to .tagwrightrc.json.',
    'Rename it to tagwright.config.js.',
    'Write the settings as JSON in .tagwrightrc.json.',
  ]);
  expect(hintsOf('hook-not-executable')).toEqual(['Run: chmod +x ../.git/hooks/pre-commit']);
});

test('after a release that wrote no file, the hint allows for --tag-only', async () => {
  const repo = createRepository();
  repo.commit('feat: begin', { VERSION: '0.9.0\n' });
  repo.commit('chore(release): 1.0.0', { VERSION: '1.0.0\n' });
  repo.tag('v1.0.0');
  repo.commit('fix: trim', { a: '' });
  repo.tag('v1.0.1');
  expect(await diagnose(openRepository(repo.dir), repo.dir, {})).toContainEqual(
    expect.objectContaining({ code: 'release-differs', hint: expect.stringContaining('--tag-only') }),
  );
});

test('a key that the settings have twice is named, also beside the next version', async () => {
  const repo = createRepository();
  repo.commit('feat: begin', { '.tagwrightrc.json': '{ "bump": { "default": "patch" }, "bump": {} }' });
  const message = '.tagwrightrc.json has "bump" twice, and only the last is read.';
  expect(await diagnose(openRepository(repo.dir), repo.dir, {})).toContainEqual(expect.objectContaining({ message }));
  expect((await call(repo.dir, ['next'])).stderr).toContain(message);
});
