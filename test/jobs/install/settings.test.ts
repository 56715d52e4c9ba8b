import { expect, test } from 'vitest';
import {
  init,
  MANIFEST,
  packageRepository,
  plainRepository,
  snapshot,
  tryCommit,
  writeHook,
} from '../../support/hooks.js';

const RULES = { rules: { 'type-enum': [2, 'always', ['tweak']] } };

test("another tool's settings are carried over, in a dry run too, and go again on removal", async () => {
  const repo = packageRepository({ '.releaserc.json': '{"tagFormat": "shop-${version}"}' });
  const before = snapshot(repo);
  expect(await init(repo, '--dry-run')).toContain('carried over from .releaserc.json');
  expect(snapshot(repo)).toEqual(before);
  await init(repo);
  expect(JSON.parse(repo.read('.tagwrightrc.json'))).toMatchObject({ tagFormat: 'shop-{version}' });
  await init(repo, '--remove');
  expect(snapshot(repo)).toEqual(before);

  await init(repo);
  repo.configure({ style: 'semver' });
  expect(await init(repo, '--remove')).toContain('.tagwrightrc.json was edited');
  expect(repo.read('.tagwrightrc.json')).toContain('semver');
});

test('carried-over settings stay once they are committed', async () => {
  const repo = packageRepository({ '.releaserc.json': '{}' });
  await init(repo);
  const settings = repo.read('.tagwrightrc.json');
  repo.git('add', '--all');
  repo.commit('chore: move over');
  expect(await init(repo, '--remove')).toContain('.tagwrightrc.json holds settings that Git tracks, so it stays.');
  expect(repo.read('.tagwrightrc.json')).toBe(settings);
  await init(repo);
  expect(repo.git('status', '--short')).toBe('');
});

test("after semantic-release's usual set-up, a release leaves its version for npm publish", async () => {
  const repo = plainRepository({
    'package.json': '{"name": "shop", "version": "0.0.0-development"}',
    '.releaserc': '{"branches": ["main"]}',
  });
  repo.tag('v1.2.0');
  await init(repo);
  repo.git('add', '--all');
  repo.commit('feat: move over');
  expect((await repo.command('release')).status).toBe(0);
  expect(JSON.parse(repo.git('show', 'v1.3.0:package.json')).version).toBe('1.3.0');
});

test('workspaces are pointed out, unless they are configured', async () => {
  const repo = packageRepository({
    'package.json': '{"workspaces": ["libs/*"]}',
    'libs/a/package.json': '{"name": "a"}',
  });
  expect(await init(repo, '--dry-run')).toContain('"packages": "workspaces"');
  repo.configure({ packages: 'workspaces' });
  expect(await init(repo, '--dry-run')).not.toContain('workspace');
});

test.each([
  ['beside a package in a subfolder', { 'web/package.json': MANIFEST, 'web/.commitlintrc.yml': JSON.stringify(RULES) }],
  [
    'in the package.json of a subfolder',
    { 'web/package.json': JSON.stringify({ ...JSON.parse(MANIFEST), commitlint: RULES }) },
  ],
  [
    'named by the old hook',
    {
      'package.json': MANIFEST,
      'ci/rules.json': JSON.stringify(RULES),
      '.husky/commit-msg': 'npx commitlint --config "ci/rules.json" --edit $1\n',
    },
  ],
])('commitlint rules %s stay in force', async (_, files) => {
  const repo = plainRepository(files);
  await init(repo);
  expect(tryCommit(repo, 'tweak: a').status).toBe(0);
  expect(tryCommit(repo, 'fix: a').stderr).toContain('type-enum');
});

test('commitlint is taken out of a plain hook, and put back on removal', async () => {
  const repo = plainRepository({ 'rules.json': JSON.stringify(RULES) });
  writeHook(repo, '.git/hooks/commit-msg', 'echo kept >&2\nnpx --no -- commitlint -g rules.json --edit "$1"');
  const before = snapshot(repo);
  expect(await init(repo)).toContain('in place of: npx --no -- commitlint');
  expect(tryCommit(repo, 'tweak: a')).toMatchObject({ status: 0, stderr: 'kept\n' });
  await init(repo, '--remove');
  expect(snapshot(repo)).toEqual(before);
});

test('a line that does more than run commitlint stays, with a note', async () => {
  const line = 'npx commitlint --edit $1 && npm test';
  const repo = packageRepository({ '.husky/commit-msg': `${line}\n` });
  expect(await init(repo)).toContain('.husky/commit-msg still runs commitlint');
  expect(repo.read('.husky/commit-msg')).toContain(line);
});

test("a flag of commitlint's that is lost, and a broken configuration, are named", async () => {
  const repo = packageRepository({
    '.husky/commit-msg': 'npx commitlint --strict -e $1\n',
    '.tagwrightrc.json': '{"stile": 1}',
  });
  expect(await init(repo)).toMatch(/run with --strict.*"stile"/s);
});

test('a file that could not be read is not said to be carried over', async () => {
  const repo = plainRepository();
  repo.commit('feat: begin', { '.github/release-drafter.yml': 'template: $CHANGES\n' });
  repo.tag('shop-1.0.0');
  repo.commit('fix: trim');
  repo.tag('shop-1.0.1');
  const printed = await init(repo, '--dry-run');
  expect(printed).toMatch(/\.tagwrightrc\.json +learnt from your history\n/);
  expect(printed).toContain('(Release Drafter): not read');
});
