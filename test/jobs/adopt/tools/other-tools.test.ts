import { describe, expect, it } from 'vitest';
import { USUAL_TYPES } from '../../../../src/core/message/slips.js';
import { moveOver } from './moved.js';

describe('commit-and-tag-version', () => {
  it('carries its settings over, and reports the others', async () => {
    const { settings, reported } = await moveOver({
      '.versionrc.json': {
        tagPrefix: '',
        sign: true,
        releaseCommitMessageFormat: 'chore: release {{currentTag}}',
        types: [
          { type: 'chore', hidden: true },
          { type: 'feat', section: 'New' },
        ],
        issuePrefixes: ['SHOP-'],
        issueUrlFormat: 'https://example.com/browse/{{prefix}}{{id}}',
        bumpFiles: [
          'package.json',
          'bower.json',
          { filename: 'VERSION', type: 'plain-text' },
          { filename: 'a.rb', updater: 'u.js' },
        ],
        scripts: { precommit: 'make docs', postbump: 'make', prebump: 'echo 9.9.9', posttag: 'make upload' },
        skip: { tag: true, bump: false },
        noVerify: true,
      },
      'package.json': { version: '0.4.0' },
      VERSION: '0.4.0',
    });
    expect(settings).toEqual({
      tagFormat: '{version}',
      bump: { types: { feature: 'minor' }, default: 'patch', belowOne: { minor: 'patch' } },
      release: {
        sign: true,
        message: 'chore: release {version}',
        before: ['make', 'make docs'],
        after: ['make upload'],
      },
      changelog: {
        types: { ...Object.fromEntries(USUAL_TYPES.map((type) => [type, false])), feat: 'New' },
        tickets: [{ pattern: 'SHOP-(\\d+)', url: 'https://example.com/browse/SHOP-{id}' }],
      },
      files: ['package.json', 'VERSION'],
    });
    expect(reported).toEqual(['the updater of a.rb', 'scripts.prebump', 'skip.tag', 'noVerify']);
  });

  it('releases any commit, unless noBumpWhenEmptyChanges is set', async () => {
    expect((await moveOver({ '.versionrc': {} })).bumpOf('docs: a')).toBe('patch');
    expect((await moveOver({ '.versionrc': { noBumpWhenEmptyChanges: true } })).bumpOf('docs: a')).toBe('none');
  });
});

describe('bumpversion', () => {
  const head = '[bumpversion]\ncurrent_version = 1.4.2\ntag = True\n';
  const own = { path: '.bumpversion.cfg', key: 'bumpversion.current_version' };

  it.each([
    ['app.py', '', '__version__ = "1.4.2"\n', [{ path: 'app.py', pattern: '^__version__ = "{version}' }]],
    [
      'pins.txt',
      'search = app=={current_version} # ours\nreplace = app=={new_version} # ours',
      'six==1.4.2\napp==1.4.2 # ours\n',
      [{ path: 'pins.txt', pattern: 'app=={version} # ours' }],
    ],
    [
      'a.nix',
      'search = name = app\n  v = {{{current_version}}}\nreplace = name = app\n  v = {{{new_version}}}',
      'name = app\r\nv = {1.4.2}',
      [{ path: 'a.nix', pattern: 'name = app\\s+v = \\{{version}\\}' }],
    ],
    [
      'Chart.yaml',
      '',
      'version: 0.1.0\nappVersion: 1.4.2\n',
      [{ path: 'Chart.yaml', pattern: '^appVersion: {version}' }],
    ],
    ['Cargo.toml', '', '[package]\nversion = "1.4.2"\n[dependencies.log]\nversion = "0.4.1"\n', ['Cargo.toml']],
  ])('finds the version in %s', async (path, options, text, files) => {
    const { settings } = await moveOver({
      '.bumpversion.cfg': `${head}[bumpversion:file:${path}]\n${options}`,
      [path]: text,
    });
    expect(settings).toEqual({ initialVersion: '1.4.2', files: [...files, own] });
  });

  it.each([
    ['', '## 1.4.2\n## 1.4.1\n', 'other versions in it look the same'],
    ['', 'nothing', 'the version is not found in it'],
    ['search = Unreleased\nreplace = {new_version}', 'Unreleased', 'does more than change one version'],
    ['serialize = {major}', '1', 'spells the version in its own way'],
  ])('leaves a file alone where it could do harm: %j in %j', async (options, text, why) => {
    const { settings, migration } = await moveOver({
      '.bumpversion.cfg': `${head}[bumpversion:file:NEWS]\n${options}`,
      NEWS: text,
    });
    expect(settings.files).toBeUndefined();
    expect(migration?.notCarried[0]).toContain(why);
  });

  it('writes a tag format only where one was set, as ours also reads bare tags', async () => {
    const formatOf = async (files: Record<string, string>) => (await moveOver(files)).settings.tagFormat;
    expect(await formatOf({ '.bumpversion.cfg': head })).toBeUndefined();
    expect(await formatOf({ '.versionrc': '{}' })).toBeUndefined();
    expect(await formatOf({ '.bumpversion.cfg': `${head}tag_name = r{new_version}` })).toBe('r{version}');
  });

  it('reads a path with backslashes, and says when a file is missing', async () => {
    const { settings, migration } = await moveOver({
      '.bumpversion.cfg': `${head}[bumpversion:file:src\\v.py]\n[bumpversion:file:gone.py]`,
      'src/v.py': 'v = "1.4.2"',
    });
    expect(settings.files).toEqual([{ path: 'src/v.py', pattern: '^v = "{version}' }, own]);
    expect(migration?.notCarried[0]).toContain('there is no such file');
  });

  it('reports what tagwright has no place for', async () => {
    const text =
      '[bumpversion]\ncurrent_version = 2.0.0\nmessage = {current_version} to {new_version}\nparse = x\n[bumpversion:part:stage]\nvalues =\n  dev\n  prod\n';
    const { reported } = await moveOver({ '.bumpversion.cfg': text });
    expect(reported).toEqual(['current_version', 'message', 'parse', '[bumpversion:part:stage]', 'the part to bump']);
  });

  it.each([
    ['build: ship {new_version}', 'build: ship {version}'],
    ['Release {new_version}', undefined],
  ])('takes the message %j only if the default rules accept it', async (written, message) => {
    const { settings, reported } = await moveOver({ '.bumpversion.cfg': `${head}message = ${written}` });
    expect([settings.release?.message, reported?.includes('message')]).toEqual([message, !message]);
  });

  it('reports a current version that is not SemVer', async () => {
    const { migration } = await moveOver({ '.bumpversion.cfg': '[bumpversion]\ncurrent_version = 1.4\ntag = True\n' });
    expect(migration?.notCarried[0]).toBe('current_version: "initialVersion" cannot be "1.4".');
  });

  it("bumps by auto-semver's merged branches", async () => {
    const { settings, bumpOf } = await moveOver({
      '.bumpversion.cfg': [
        '[bumpversion]\ncurrent_version = 0.0.0',
        '[bumpversion:file:VERSION]\nsearch = v=0.0.0\nreplace = v={new_version}',
        '[semver]\nmain_branches = trunk\nmajor_branches =\nminor_branches = story\npatch_branches = bug, urgent',
      ].join('\n\n'),
      VERSION: 'v=3.1.0\n',
    });
    expect(settings).toMatchObject({
      style: 'any',
      branches: [{ match: 'trunk' }],
      files: [{ pattern: 'v={version}' }],
    });
    expect(['story/a', 'urgent/b', 'other/c'].map((name) => bumpOf(`Merge branch '${name}'`))).toEqual([
      'minor',
      'patch',
      'none',
    ]);
  });
});

describe('semver-generator', () => {
  const text =
    'version: 1\nforce:\n  major: "2"\n  existing: true\n  commit: abc1234\nblacklist: [wip]\nwording:\n  minor: [add, "c++"]\n  major: [rewrite]\n  release: [candidate]\n';

  it.each([
    ['Added a button', 'minor'],
    ['Port to C++', 'minor'],
    ['Tidy\n\nThen rewrite it all', 'major'],
    ['Change the padding', 'patch'],
    ['Rewrite (WIP)', 'patch'],
    ["Merge branch 'topic'", 'none'],
  ])('gives %j a %s', async (message, bump) => {
    expect((await moveOver({ 'semver.yaml': text })).bumpOf(message)).toBe(bump);
  });

  it('counts every commit from the forced version, and reports the rest', async () => {
    const { settings, reported } = await moveOver({ 'semver.yaml': text });
    expect(settings).toMatchObject({ style: 'any', initialVersion: '2.0.0', bump: { count: 'each' } });
    expect(reported).toEqual(['wording', 'the arithmetic', 'wording.release', 'force.commit']);
  });

  it('bumps only by keyword when strict', async () => {
    expect((await moveOver({ 'semver.yaml': 'force: { strict: true }\nwording: {}' })).bumpOf('Tidy')).toBe('none');
  });
});
