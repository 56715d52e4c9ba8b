import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validateConfig } from '../../src/core/settings/validate.js';
import { planVersionFiles } from '../../src/core/stamp/plan.js';
import { manifestVersion } from '../../src/core/stamp/version-files.js';
import { createRepository } from '../support/repository.js';
import { folderWith, json, stamp, versionFilesIn } from '../support/stamping.js';

const manifest = (version: string) => ({ 'package.json': json({ name: 'shop', version }) });

describe('with no configuration', () => {
  it('stamps the manifests in the folder that hold the current version, and names the others', async () => {
    const { changed, passedOver } = await stamp({ ...manifest('0.4.0'), VERSION: 'v1.2.3', 'docs/VERSION': '1.2.3' });
    expect(changed).toEqual({ VERSION: 'v1.3.0' });
    const why = 'it holds 0.4.0, not the current version 1.2.3. To update it, set "files" to ["...", "package.json"]';
    expect(passedOver).toEqual([{ path: 'package.json', why }]);
  });

  it('says nothing of files that hold no version, or of a folder with such a name', async () => {
    const files = { 'package.json': '{}', 'Cargo.toml': '', 'VERSION/a': '1.2.3', 'tool.py': '__version__ = "1.2.3"' };
    expect(await stamp(files)).toMatchObject({ edits: [], passedOver: [] });
  });

  it.each(['0.0.0', '0.0.0-development'])('leaves the placeholder %s', async (version) => {
    const { edits, passedOver } = await stamp(manifest(version));
    expect(edits).toEqual([]);
    expect(passedOver[0]?.why).toContain(`the placeholder ${version}`);
  });

  it.each(['1.2.4-SNAPSHOT', '1.3-SNAPSHOT', '1.3.0.dev0'])('stamps %s, which is on the way', async (held) => {
    expect((await stamp({ VERSION: held })).changed).toEqual({ VERSION: '1.3.0' });
  });

  it.each(['1.2.4', '1.2.3-rc.1', '2.0.0-SNAPSHOT'])('leaves %s, which is not', async (held) => {
    expect((await stamp({ VERSION: held })).changed).toEqual({});
  });

  it('reads YAML whose lines end in a lone CR', async () => {
    const { changed } = await stamp({ 'Chart.yaml': '# a\rversion: 1.2.3\r' });
    expect(changed).toEqual({ 'Chart.yaml': '# a\rversion: 1.3.0\r' });
  });

  it('refuses a file past the size limit', async () => {
    const folder = folderWith({ VERSION: '1.2.3' });
    truncateSync(folder.path('VERSION'), 64 * 2 ** 20 + 1);
    await expect(stamp(folder)).rejects.toThrow('VERSION cannot be read: it is larger than 64 MiB');
  });

  it('brings the lockfile up to a manifest that was bumped by hand', async () => {
    const { changed, passedOver } = await stamp({ ...manifest('1.3.0'), 'package-lock.json': '{"version":"1.2.3"}' });
    expect({ changed, passedOver }).toEqual({
      changed: { 'package-lock.json': '{"version":"1.3.0"}' },
      passedOver: [],
    });
  });

  it.each(['0.0.0-development', '0.1.0', '1.3.0-main.2+abc'])('stamps a build over %s', async (held) => {
    const { changed } = await stamp(manifest(held), { current: 'any', version: '1.3.0-main.3' });
    expect(changed).toEqual(manifest('1.3.0-main.3'));
  });

  it.each([
    ['package.json', '{\n"version": "1.2.3"\n"a": 1}', 'comma expected at line 3'],
    ['Cargo.toml', '[package]\nversion = "1.2.3', 'at line 2'],
    ['pom.xml', '<project>\n<version></project>', 'line 2'],
    ['Chart.yaml', 'a: 1\nversion: [', 'line 2'],
    ['package.json', '['.repeat(100_000), 'nested too deeply'],
    ['VERSION', '1\0\0\0.\0\0\0', 'not text in UTF-8, UTF-16 or a code page'],
  ])('refuses a broken %s, with the cause', async (path, text, cause) => {
    const refusal = { code: 'version-file-unreadable', message: expect.stringMatching(`^${path} .*${cause}.*$`) };
    await expect(stamp({ [path]: text })).rejects.toMatchObject(refusal);
  });

  it('names the encoding where half of a Shift-JIS character reads as a backslash', async () => {
    const saved = Buffer.from('{ "description": "\x95\x5c", "version": "1.2.3" }', 'latin1');
    await expect(stamp({ 'package.json': saved })).rejects.toThrow(/line 1.*legacy code page.*UTF-8/);
  });
});

describe('with "files"', () => {
  it('stamps those files whatever they hold, and no other manifest', async () => {
    const { changed } = await stamp(
      { ...manifest('0.0.0-development'), VERSION: '1.2.3' },
      { files: ['package.json'] },
    );
    expect(changed).toEqual(manifest('1.3.0'));
  });

  it.each(['0.0.0', '0.0.0-semantically-released'])('stamps %s by the setting that its warning gives', async (held) => {
    const tree = { 'web/package.json': json({ version: held }), 'web/VERSION': '1.2.3' };
    const plan = (files?: string[]) => {
      const web = { name: 'web', folder: 'web', dependsOn: [], files };
      return planVersionFiles(versionFilesIn(tree), [{ package: web, current: ['1.2.3'], version: '1.3.0' }], [web]);
    };
    const { passedOver } = await plan();
    const { edits } = await plan(JSON.parse(passedOver[0]?.why.split('"files" to ')[1] ?? ''));
    expect(edits.map(({ after }) => after.toString())).toEqual([json({ version: '1.3.0' }), '1.3.0']);
  });

  it('stamps nothing when the list is empty', async () => {
    expect((await stamp(manifest('1.2.3'), { files: [] })).edits).toEqual([]);
  });

  it('takes a glob, and skips those of its files that have no version', async () => {
    const files = { 'a/package.json': '{"version":"0.1.0"}', 'b/package.json': '{}', 'node_modules/package.json': '{' };
    const { changed } = await stamp(files, { files: ['*/package.json'] });
    expect(changed).toEqual({ 'a/package.json': '{"version":"1.3.0"}' });
  });

  it.each([
    ['api.yaml', 'info.version', 'version: 0.1\ninfo:\n  version: @\n'],
    ['app.json', 'targets[1].version', '{"targets":[{"version":"0.1"},{"version":"@"}]}'],
    ['app.json', '$.targets.*.version', '{"targets":[{"version":"@"},{"version":"@"}]}'],
    ['app.toml', 'tool.app.version', 'tool.app = { version = "@" }'],
    ['config.xml', 'widget.@version', '<widget id="0.1" version = \'@\'><version>0.1</version></widget>'],
    ['app.properties', 'app.version', 'version=0.1\napp.version: @'],
    ['.env', 'APP_VERSION', 'APP_VERSION="@" # 0.1'],
    ['manifest.json', undefined, '{"manifest_version":3,"version":"@"}'],
  ])('finds the version in %s by the key %s', async (path, key, text) => {
    const { changed } = await stamp({ [path]: text.replaceAll('@', '0.1') }, { files: [{ path, key }] });
    expect(changed).toEqual({ [path]: text.replaceAll('@', '1.3.0') });
  });

  it.each([
    ['shop@{version}', 'Run shop@1.2.3-rc.1, or shop@0.1. left@1.2.3', 'Run shop@1.3.0, or shop@1.3.0. left@1.2.3'],
    ['^Version: (.+)$', 'Version: unset\r\nPHP: 8\r\n', 'Version: 1.3.0\r\nPHP: 8\r\n'],
    ['(a|b) v{version}', 'b v1.2.3', 'b v1.3.0'],
    ['shop-{version}\\.zip', 'shop-1.2.3-rc.1.zip', 'shop-1.3.0.zip'],
  ])('stamps every match of %s', async (pattern, before, after) => {
    expect((await stamp({ README: before }, { files: [{ path: 'README', pattern }] })).changed).toEqual({
      README: after,
    });
  });

  it("has the lockfile follow a key that is a manifest's own version", async () => {
    const files = { ...manifest('0.1.0'), 'package-lock.json': '{"version":"0.1.0"}' };
    const { changed } = await stamp(files, { files: [{ path: 'package.json', key: 'version' }] });
    expect(changed['package-lock.json']).toBe('{"version":"1.3.0"}');
  });

  it('puts several settings for one file into one edit, each in its format', async () => {
    const files = [
      { path: 'a.json', key: 'short', format: 'core' as const },
      { path: 'a.json', key: 'long', format: 'assembly' as const },
      { path: 'a.json', pattern: 'py":"{version}', format: 'pep440' as const },
    ];
    const { changed } = await stamp(
      { 'a.json': '{"short":"","long":"1","py":"1.2.3b1"}' },
      { files, version: '2.0.0-rc.1' },
    );
    expect(changed).toEqual({ 'a.json': '{"short":"2.0.0","long":"2.0.0.0","py":"2.0.0rc1"}' });
  });

  it.each([
    ['gone.json', 'version-file-missing', 'no such file'],
    ['*.toml', 'version-file-missing', 'no such file'],
    ['../VERSION', 'version-file-missing', 'no such file'],
    ['package.json', 'version-not-in-file', 'no version'],
    ['notes.txt', 'version-not-in-file', 'no version'],
    [{ path: 'package.json', key: 'a.b' }, 'version-not-in-file', 'no text at the key "a.b"'],
    [{ path: 'notes.txt', key: 'a' }, 'version-not-in-file', 'no keys'],
    [{ path: 'notes.txt', pattern: 'x{version}' }, 'version-not-in-file', 'no match for /x{version}/'],
  ])('refuses %j', async (setting, code, cause) => {
    const planned = stamp({ 'package.json': '{}', 'notes.txt': '1.2.3 is out\nand more' }, { files: [setting] });
    await expect(planned).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
  });

  it('refuses to give one place the versions of two packages', async () => {
    const packages = ['a', 'b'].map((name) => ({ name, folder: name, dependsOn: [], files: ['/VERSION'] }));
    const stamps = packages.map((item, index) => ({ package: item, current: [], version: `${index + 1}.0.0` }));
    const planned = planVersionFiles(versionFilesIn({ VERSION: '0.1.0' }), stamps, packages);
    await expect(planned).rejects.toMatchObject({ code: 'version-file-shared' });
  });

  it.each([
    [{ path: 'a', pattern: 'version = .*' }, 'one {version} or {current}, or a group'],
    [{ path: 'a', pattern: '## [{version}]' }, 'a valid regular expression'],
    [{ path: 'a', pattern: '{version} {version}' }, 'one {version}'],
    [{ path: 'a', pattern: '(.*)', key: 'a' }, 'either "key" or "pattern"'],
  ])('does not take the setting %j', (setting, cause) => {
    expect(() => validateConfig({ files: [setting] }, 'config')).toThrow(cause);
  });
});

describe('a first release', () => {
  it.each([
    [manifest('0.0.0'), undefined],
    [manifest('0.0.0-semantically-released'), undefined],
    [manifest('{{version}}'), undefined],
    [{ VERSION: 'v2.1' }, '2.1.0'],
    [{ 'setup.cfg': '[metadata]\nversion = 2.0.0b1' }, '2.0.0-beta.1'],
    [{ 'package.json': json({ version: '1.0.0', private: true }), VERSION: '0.4.0' }, '0.4.0'],
    [{ 'package.json': json({ version: '1.0.0', private: false }), VERSION: '0.4.0' }, '1.0.0'],
  ])('reads %j as %s', async (files, version) => {
    expect(await manifestVersion(versionFilesIn(files), { folder: '' })).toBe(version);
  });

  it('stamps the manifest that gave the version and those at 0.0.0', async () => {
    const files = { ...manifest('0.4.0'), VERSION: '0.0.0', 'Chart.yaml': 'version: 7.0.0' };
    const { changed } = await stamp(files, { current: [], version: '1.0.0' });
    expect(changed).toEqual({ ...manifest('1.0.0'), VERSION: '1.0.0' });
  });

  it("is the manifest's version, unless initialVersion is set", () => {
    const repository = createRepository();
    repository.commit('feat: begin', manifest('2.4.0'));
    expect(repository.tagwright('next').stdout).toBe('2.4.0\n');
    repository.configure({ initialVersion: '3.0.0' });
    expect(repository.tagwright('next').stdout).toBe('3.0.0\n');
  });
});
