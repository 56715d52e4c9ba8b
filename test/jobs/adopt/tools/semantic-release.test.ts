import { expect, it } from 'vitest';
import { moveOver } from './moved.js';

const withRules = (releaseRules: unknown) =>
  moveOver({ '.releaserc': { plugins: [['@semantic-release/commit-analyzer', { releaseRules }]] } });

it('carries the defaults over: tags with v, 1.0.0 first, stable releases on next, and no commit', async () => {
  expect((await moveOver({ '.releaserc': '' })).settings).toEqual({
    tagFormat: 'v{version}',
    initialVersion: '1.0.0',
    ignore: { messages: [String.raw`\[(skip\s+release|release\s+skip)\]`] },
    branches: [{ match: 'next' }, { match: 'next-major' }],
    files: [],
  });
});

it.each([
  [['npm'], '0.0.0-development', ['package.json'], 'commits its version in package.json'],
  [['npm'], '1.0.0', ['package.json'], 'commits its version in package.json'],
  [['npm', 'git'], '0.0.0-development', ['package.json'], 'commits its version in package.json'],
  [['npm', 'git'], '1.0.0', undefined, 'Run npm publish'],
  [['npm'], undefined, undefined, 'has no "version"'],
  [['github'], '1.0.0', [], '"files" is empty'],
])('with the plugins %j and the version %s, "files" is %j', async (names, version, files, note) => {
  const plugins = names.map((name) => `@semantic-release/${name}`);
  const { settings, migration } = await moveOver({ '.releaserc': { plugins }, 'package.json': { version } });
  expect(settings.files).toEqual(files);
  expect(migration?.notCarried.join()).toContain(note);
});

it('reports a package that is published from another folder', async () => {
  const plugins = [['@semantic-release/npm', { pkgRoot: 'dist' }]];
  expect((await moveOver({ '.releaserc': { plugins } })).reported).toContain('npm.pkgRoot');
});

it('writes a rule for each branch that is not built in', async () => {
  const branches = [
    'main',
    '+([0-9])?(.{+([0-9]),x}).x',
    '2.x',
    'trunk',
    { name: 'beta', prerelease: true },
    { name: 'develop', prerelease: 'dev', channel: 'nightly' },
    { name: 'lts', range: '3.x' },
    { name: 'preview/*', prerelease: '${name.replace(/^preview\\//g, "")}' },
  ];
  const { settings, reported } = await moveOver({ '.releaserc': { branches } });
  expect(settings.branches).toEqual([
    { match: 'trunk' },
    { match: 'develop', pre: 'dev' },
    { match: 'lts', range: '3.x' },
  ]);
  expect(reported).toEqual(expect.arrayContaining(['branches (develop)', 'branches (preview/*)']));
});

it('writes rules on a type alone as bump.types', async () => {
  const { settings } = await withRules([
    { breaking: true, release: 'major' },
    { type: 'refactor', release: 'patch' },
    { type: 'feat', release: 'patch' },
    { type: 'perf', release: false },
    { revert: true, release: 'minor' },
  ]);
  expect(settings.bump).toEqual({ types: { refactor: 'patch', feat: 'patch', perf: 'none', revert: 'minor' } });
});

it.each([
  ['docs(README): explain', 'patch'],
  ['docs(api): explain', 'none'],
  ['refactor(core-io): split', 'minor'],
  ['refactor: split', 'patch'],
  ['refactor(no-release): split', 'none'],
  ['feat(no-release): try', 'none'],
  ['feat(ui): add\n\ndocs(README): only in the body', 'minor'],
  ['chore: tidy\n\ndocs(README): only in the body', 'none'],
  ['build: bump left-pad', 'patch'],
  ['fix(ui): mend', 'patch'],
])('keeps the order of rules with scopes and globs: %j is %s', async (message, bump) => {
  const { bumpOf } = await withRules([
    { type: 'docs', scope: 'README', release: 'patch' },
    { type: 'refactor', scope: 'core-*', release: 'minor' },
    { type: 'refactor', release: 'patch' },
    { type: '{build,ci}', subject: 'bump *', release: 'patch' },
    { scope: 'no-release', release: false },
  ]);
  expect(bumpOf(message)).toBe(bump);
});

it.each([
  '%',
  '✨ %',
  '👩‍💻%',
  '1️⃣ %',
  ':sparkles: %',
  'Merged PR 7: %',
  'Merged PR 7: ✨ %',
  'Pull request #7: %',
  "Merge pull request '%' (#7) from topic into main",
  'Merge pull request #7 from team/topic\n\n%',
  'Merged in topic (pull request #7)\n\n%',
  "Merge branch 'topic' into 'main'\n\n%\n\nSee merge request team/shop!7",
])('a rule that became a pattern reads the title in %j', async (form) => {
  const { bumpOf } = await withRules([
    { scope: 'no-release', release: false },
    { subject: '*skip', release: false },
  ]);
  const titles = ['feat: x', 'fix(api): x', 'feat(no-release): x', 'feat: x skip', 'docs: feat: x'];
  expect(titles.map((title) => bumpOf(form.replace('%', title)))).toEqual(['minor', 'patch', 'none', 'none', 'none']);
});

it('says when rules became patterns, and which types they stand in for', async () => {
  const notes = async (rule: object) => (await withRules([rule])).migration?.notCarried.join('\n');
  expect(await notes({ scope: 'no-release', release: false })).toMatch(/"bump.patterns".*"none".*: feat, fix, perf\./);
  expect(await notes({ type: 'docs', scope: 'api', release: 'patch' })).toContain('are under "bump.patterns".');
  expect(await notes({ type: 'docs', release: 'patch' })).not.toContain('releaseRules');
});

it("keeps the bump of Git's own revert beside a rule that excludes a scope", async () => {
  const { bumpOf } = await withRules([
    { revert: true, release: 'patch' },
    { scope: 'no-release', release: false },
  ]);
  expect(bumpOf('Revert "feat: a"')).toBe('patch');
});

it('reports each rule that it cannot express', async () => {
  const { migration } = await withRules([
    { breaking: true, release: 'minor' },
    { emoji: ':bug:', release: 'patch' },
  ]);
  expect(migration?.notCarried.filter((line) => line.startsWith('releaseRules'))).toEqual([
    'releaseRules {"breaking":true,"release":"minor"}: a break is always a major.',
    'releaseRules {"emoji":":bug:","release":"patch"}: write it under "bump.patterns".',
  ]);
});

it("carries the plugins' settings over, and reports the others", async () => {
  const types = [
    { type: 'docs', section: 'Manual' },
    { type: 'perf', hidden: true },
  ];
  const plugins = [
    ['@semantic-release/commit-analyzer', { parserOpts: { noteKeywords: ['BREAKING CHANGE', 'BREAKING'] } }],
    ['@semantic-release/release-notes-generator', { presetConfig: { types } }],
    { path: '@semantic-release/changelog', changelogFile: 'docs/NEWS.md' },
    ['@semantic-release/exec', { prepareCmd: 'make V=${nextRelease.version}', publishCmd: 'make upload' }],
    ['@semantic-release/git', { message: 'chore: ship ${nextRelease.gitTag}\n\n${nextRelease.notes}' }],
    'semantic-release-slack-bot',
  ];
  const { settings, reported, bumpOf } = await moveOver({
    '.releaserc': { preset: 'conventionalcommits', plugins, odd: 1 },
  });
  expect(settings.changelog).toEqual({
    file: 'docs/NEWS.md',
    types: { docs: 'Manual', feat: false, fix: false, perf: false, revert: false },
  });
  expect(settings.release).toEqual({ message: 'chore: ship {tag}', before: ['make V=${TAGWRIGHT_VERSION}'] });
  expect(bumpOf('fix: a\n\nBREAKING: b')).toBe('major');
  expect(reported).toEqual(['exec.publishCmd', 'semantic-release-slack-bot', 'odd']);
});

it('follows extends and a module of rules, and reports what is not installed', async () => {
  const { settings, reported } = await moveOver({
    '.releaserc': { extends: ['shared-release', 'missing-release'], tagFormat: '${version}' },
    'node_modules/shared-release/package.json': { name: 'shared-release' },
    'node_modules/shared-release/index.js':
      "module.exports = { tagFormat: 'x${version}', releaseRules: './rules.json' };",
    'rules.json': [{ type: 'docs', release: 'patch' }],
  });
  expect(settings).toMatchObject({ tagFormat: '{version}', bump: { types: { docs: 'patch' } } });
  expect(reported).toContain('extends (missing-release)');
});

it('keeps a type that a release rule makes bump out of the notes, as the preset does', async () => {
  const { settings } = await moveOver({ '.releaserc': { releaseRules: [{ type: 'docs', release: 'patch' }] } });
  expect(settings.changelog).toEqual({ types: { docs: false } });
});
