import { describe, expect, it } from 'vitest';
import { findGitVersionFile } from '../../../../src/io/config/gitversion/find.js';
import { loadSettings, type Origin, settingsAsYaml } from '../../../../src/io/config/gitversion/load.js';
import { scratchFolder, TestRepository } from '../../../support/repository.js';

function load(content: string | Buffer, more: Partial<Origin> = {}, files: Record<string, string> = {}) {
  const folder = new TestRepository(scratchFolder());
  for (const [path, text] of Object.entries({ ...files, 'GitVersion.yml': content })) folder.write(path, text);
  const file = { path: folder.path('GitVersion.yml'), name: 'GitVersion.yml' };
  return loadSettings({ root: folder.dir, file, overrides: [], compat: undefined, ...more });
}

describe('a file as a team writes it', () => {
  it.each([
    ['next-version: 0.90', { 'next-version': '0.90' }],
    ['mode: continuousdeployment\nincrement: MINOR', { mode: 'ContinuousDeployment', increment: 'Minor' }],
    ['ignore:\n  commits-before: 2020-01-31T09:00:00', { ignore: { 'commits-before': '2020-01-31T09:00:00Z' } }],
    ['ignore:\n  sha: [1234567, 12E4567]', { ignore: { sha: ['1234567', '12e4567'] } }],
    ['branches:\n  develop:\n    tag:', { branches: { develop: { tag: 'alpha' } } }],
    ['branches:\n  master:\n    tag: rc', { branches: { main: { tag: 'rc', 'is-mainline': true } } }],
    ['branches:\n  main:\nignore:', { branches: { main: { increment: 'Patch' } } }],
    ['branches:\n  feature: &a { increment: Minor }\n  hotfix: *a', { branches: { hotfix: { increment: 'Minor' } } }],
    ['# nothing yet', { 'tag-prefix': '[vV]?' }],
  ])('%j', async (yaml, settings) => expect(await load(yaml)).toMatchObject({ settings, warnings: [] }));

  it.each([
    ['a BOM and CRLF', Buffer.from('\ufefftag-prefix: app\r\nincrement: Minor\r\n')],
    ['UTF-16', Buffer.from('\ufefftag-prefix: app\nincrement: Minor\n', 'utf16le')],
  ])('is read with %s', async (_, bytes) => {
    expect((await load(bytes)).settings).toMatchObject({ 'tag-prefix': 'app', increment: 'Minor' });
  });

  it('gets a warning with the nearest key', async () => {
    expect((await load('branches: { main: { incremnt: Minor } }')).warnings).toEqual([
      'GitVersion.yml: "branches.main.incremnt" is not a setting, and is ignored. Did you mean "increment"?',
    ]);
  });

  it.each(['gitversion.yaml', '.GitVersion.yml'])('is found as %s', (name) => {
    const folder = new TestRepository(scratchFolder());
    folder.write(name, '');
    expect(findGitVersionFile([scratchFolder(), folder.dir])).toBe(folder.path(name));
  });
});

describe('a fault names its setting', () => {
  it.each([
    ['branches: { staging: { increment: Minor } }', /"branches.staging" has no "regex"/, /regex: \^staging\$/],
    ['branches: { feature: { source-branches: [devlop] } }', /names "devlop"/, /"develop"/],
    ['mode: Continuous', /"mode" must be/, /ContinuousDelivery/],
    ['next-version: soon', /"next-version" must be a version/, /Correct/],
    ["tag-prefix: '(v'", /"tag-prefix" must be a regular expression/, /unterminated group/],
    ['branches:\n  feature:\n    label: {BranchName}', /"branches.feature.label" must be text/, /quotes/],
    ['ignore: { commits-before: 2020-02-30 }', /"ignore.commits-before" must be a date/, /Correct/],
    ['branches: { main: { tag: a }, develop: { label: b } }', /"branches.main.tag" belongs to 5.x/, /with "label"/],
    [`tag-prefix: '${'['.repeat(5001)}'`, /"tag-prefix" must be a pattern of at most 5000/, /Correct/],
    ['next-version:1.0', /"key: value" lines/, /space after each colon/],
  ])('$1', async (yaml, message, hint) => {
    const fault = { status: 2, message: expect.stringMatching(message), hint: expect.stringMatching(hint) };
    await expect(load(yaml)).rejects.toMatchObject(fault);
  });
});

describe('the release to follow', () => {
  const pinning = (version: string) => ({
    '.config/dotnet-tools.json': JSON.stringify({ tools: { 'gitversion.tool': { version } } }),
  });

  it.each([
    ['', 6],
    ['mode: Mainline', 5],
    ['branches: { main: { tag: rc } }', 5],
    ['continuous-delivery-fallback-tag: ci', 5],
    ['legacy-semver-padding: 3', 5],
  ])('of %j is %i', async (yaml, compat) => expect((await load(yaml)).compat).toBe(compat));

  it('is the pinned one where the keys do not say', async () => {
    expect((await load('', {}, pinning('5.12.0'))).compat).toBe(5);
    expect((await load('', {}, pinning('6.1.0'))).compat).toBe(6);
    expect((await load('label: a', {}, pinning('5.12.0'))).compat).toBe(6);
  });

  it('is the one asked for, with a warning for what it ignores', async () => {
    expect(await load('legacy-semver-padding: 3', { compat: 6 })).toMatchObject({
      compat: 6,
      warnings: [expect.stringContaining('"legacy-semver-padding" belongs to GitVersion 5.x')],
    });
    await expect(load('label: a', { compat: 5 })).rejects.toThrow('"label" belongs to GitVersion 6');
  });
});

describe('overrides', () => {
  it('go over the file', async () => {
    const { settings } = await load('tag-prefix: a\nincrement: Minor', { overrides: ['tag-prefix="b=c"'] });
    expect(settings).toMatchObject({ 'tag-prefix': 'b=c', increment: 'Minor' });
  });

  it.each(['tag-prefx=v', 'tag-prefix'])('refuse %s', async (override) => {
    await expect(load('', { overrides: [override] })).rejects.toMatchObject({
      hint: expect.stringContaining('tag-prefix'),
    });
  });
});

it.each(['workflow: GitHubFlow/v1\nnext-version: 0.90', 'mode: Mainline', 'branches: { main: { label: null } }'])(
  'shows %j as a file with the same meaning',
  async (yaml) => {
    const loaded = await load(yaml);
    expect(await load(await settingsAsYaml(loaded.settings))).toEqual(loaded);
  },
);
