import { expect, it } from 'vitest';
import { call } from '../../../support/call.js';
import { createRepository } from '../../../support/repository.js';
import { moveOver } from './moved.js';

const YAML = 'tagFormat: app-${version}\n';
const SETTINGS = { tagFormat: 'app-${version}' };

it.each<Parameters<typeof moveOver>[0]>([
  { '.releaserc': YAML },
  { '.releaserc': SETTINGS },
  { '.releaserc.yml': Buffer.from(`\ufeff${YAML.replace('\n', '\r\n')}`, 'utf16le') },
  { '.config/releaserc.json': SETTINGS },
  { 'package.json': { release: SETTINGS } },
  { 'release.config.cjs': `module.exports = ${JSON.stringify(SETTINGS)};` },
  { 'release.config.mjs': `export default ${JSON.stringify(SETTINGS)};` },
  {
    'release.config.ts': `import type { O } from 'x';\nconst c: O = ${JSON.stringify(SETTINGS)};\nexport default c satisfies O;`,
  },
  { '.release-it.yml': 'git:\n  tagName: app-${version}\n' },
  { 'package.json': { 'release-it': { git: { tagName: '${name}-${version}' } }, name: 'app' } },
  { '.cz.yaml': 'commitizen:\n  tag_format: app-$major.$minor.$patch$prerelease\n' },
  { 'setup.cfg': '[semantic_release]\ntag_format = app-{version}\n' },
  { '.versionrc': { tagPrefix: 'app-' } },
  { '.versionrc.js': "module.exports = () => ({ 'tag-prefix': 'app-' });" },
  { 'package.json': { 'standard-version': { tagPrefix: 'app-' } } },
  { '.bumpversion.cfg': '\ufeff[bumpversion]\r\nTag_Name: app-{new_version}\r\n' },
  { 'setup.cfg': '[metadata]\nname = app\n\n[bumpversion]\ntag_name = app-{new_version}\n' },
  { 'semver.yaml': 'wording:\n  minor: [add]\ntag_prefixes: [app-]\n' },
])('reads the settings in place %#', async (files) => {
  const { settings, migration } = await moveOver(files);
  expect(settings.tagFormat).toBe('app-{version}');
  expect(migration).toMatchObject({ from: Object.keys(files)[0] });
});

it.each<[string, Parameters<typeof moveOver>[0]]>([
  [
    '"release" is a script or a key of another tool',
    { 'package.json': { scripts: { release: 'x' }, nx: { release: {} } } },
  ],
  [
    'commitizen only writes messages',
    { 'pyproject.toml': '[tool.commitizen]\nname = "x"\n[project]\nversion = "1.0.0"' },
  ],
  ['Lerna only runs tasks', { 'lerna.json': { version: '0.0.0', useNx: true } }],
  ['the files belong to other tools', { 'setup.cfg': '[flake8]\n', 'semver.yaml': 'alpha: 0\n', '.releaserc/x': '' }],
])('finds nothing to do where %s', async (_, files) => {
  expect((await moveOver(files)).migration).toBeUndefined();
});

it.each([
  ['.releaserc.json', '{ "branches": [', '.releaserc.json cannot be read'],
  [
    '.releaserc.json',
    '{ "tagFormat": 7 }',
    '.releaserc.json has 7 at "tagFormat", where semantic-release takes string.',
  ],
  ['.versionrc.js', 'module.exports = require("./make")()', '.versionrc.js: tagwright does not run it'],
  ['.bumpversion.cfg', '[bumpversion]\noops\n', '.bumpversion.cfg: line 2 is neither'],
])('writes nothing for a broken %s, and says why', async (file, text, why) => {
  expect((await moveOver({ [file]: text })).migration).toEqual({
    tool: expect.any(String),
    from: file,
    settings: {},
    notCarried: [expect.stringContaining(why)],
  });
});

it('leaves out a value that tagwright would refuse, and keeps the rest', async () => {
  const { settings, reported } = await moveOver({ '.versionrc': { tagPrefix: 'two words ', infile: 'NEWS.md' } });
  expect(settings).not.toHaveProperty('tagFormat');
  expect(settings.changelog.file).toBe('NEWS.md');
  expect(reported).toEqual(['tagPrefix']);
});

it("names a second tool's file, which is not read", async () => {
  const { migration } = await moveOver({ '.releaserc': YAML, '.versionrc': {} });
  expect(migration?.notCarried.at(-1)).toBe(
    '.versionrc (commit-and-tag-version): not read, as .releaserc comes first.',
  );
});

it('names a tool whose settings it does not know', async () => {
  const { migration } = await moveOver({ 'cog.toml': '' });
  expect(migration).toMatchObject({ tool: 'Cocogitto', notCarried: [expect.stringContaining('cog.toml')] });
});

it.each<[Record<string, string>, boolean]>([
  [{}, true],
  [{ '.tagwrightrc.yaml': 'style: any' }, false],
  [{ 'package.json': '{ "tagwright": {} }' }, false],
])('carries settings over only where tagwright has none: beside %j', async (own, isCarried) => {
  const repository = createRepository();
  repository.commit('chore: begin', { '.releaserc': YAML, ...own });
  const { status, stdout, stderr } = await call(repository.dir, ['init', '--dry-run']);
  expect([status, (stdout + stderr).includes('.releaserc')]).toEqual([0, isCarried]);
});
