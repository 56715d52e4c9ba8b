import { describe, expect, it } from 'vitest';
import { manifestVersion } from '../../../src/core/stamp/version-files.js';
import { json, stamp, stampPackages, versionFilesIn } from '../../support/stamping.js';

const LAYOUTS: Record<string, (version: string) => Record<string, string>> = {
  npm: (version) => ({
    'package.json': json({ private: true, workspaces: ['packages/*'] }),
    'packages/a/package.json': json({ name: 'a', version }),
    'packages/b/package.json': json({ name: 'b', version, dependencies: { a: `~${version}` } }),
    'packages/demo/package.json': json({ name: 'demo', version: '0.0.0' }),
  }),
  Lerna: (version) => ({ 'lerna.json': json({ version }), 'packages/a/package.json': json({ name: 'a', version }) }),
  Elixir: (version) => ({
    'mix.exs': 'def project do\n  # version: "1.2.3"\n  [apps_path: "apps"]\nend\n',
    'apps/a/mix.exs': `@min_version "1.2.3"\n@vsn "${version}"\ndef project, do: [app: :a, version: @vsn]\n`,
    'apps/b/mix.exs': `def project do\n  [\n    version: "${version}",\n    deps: [{:x, "1.2.3"}]\n  ]\nend\n`,
    'apps/c/mix.exs': '@version File.read!("VERSION") |> String.trim()\ndef project, do: [version: @version]\n',
    'apps/c/VERSION': version,
  }),
  Dart: (version) => ({
    'pubspec.yaml': 'name: root\nworkspace: [a, b, example]\n',
    'a/pubspec.yaml': `name: a\nversion: ${version}\n`,
    'example/pubspec.yaml': 'name: example\ndependencies:\n  a: ^1.2.3\n',
    'a/lib/src/version.dart': `const packageVersion = '${version}';\n`,
    'b/pubspec.yaml': `name: b\nresolution: workspace\ndependencies:\n  a: ^${version}\n  other: ^1.2.3\n`,
  }),
};

describe.each(Object.entries(LAYOUTS))('a workspace of %s with one version', (_, layout) => {
  it('has the members stamped that hold it, with no configuration', async () => {
    const { changed, passedOver } = await stamp(layout('1.2.3'));
    expect({ ...layout('1.2.3'), ...changed }).toEqual(layout('1.3.0'));
    expect(passedOver).toEqual([]);
  });

  it('has them stamped for a build', async () => {
    const { changed } = await stamp(layout('1.2.3'), { current: 'any', version: '1.3.0-main.2' });
    expect({ ...layout('1.2.3'), ...changed }).toEqual(layout('1.3.0-main.2'));
  });
});

const npm = (...versions: string[]) => ({
  'package.json': json({ name: 'root', workspaces: ['*'] }),
  ...Object.fromEntries(versions.map((version, at) => [`p${at}/package.json`, json({ name: `p${at}`, version })])),
});

it('takes a first version from members only where they agree', async () => {
  expect(await manifestVersion(versionFilesIn(npm('2.1.0', '2.1.0')), { folder: '' })).toBe('2.1.0');
  expect(await manifestVersion(versionFilesIn(npm('2.1.0', '3.0.0')), { folder: '' })).toBeUndefined();
});

it('leaves a member that is a package of its own', async () => {
  const { changed } = await stampPackages(npm('1.2.3', '1.2.3'), { '': '1.3.0', p0: null });
  expect(Object.keys(changed)).toEqual(['p1/package.json']);
});

it('names a published member that holds another version, until "files" has a word on it', async () => {
  const files = { ...npm('1.2.3', '0.4.0'), 'demo/package.json': json({ private: true, version: '1.0.0' }) };
  expect((await stamp(files)).passedOver).toEqual([
    {
      path: 'p1/package.json',
      why: expect.stringMatching(/another version, 0\.4\.0.*\["\.\.\.", "p1\/package\.json"\]/),
    },
  ]);
  for (const [entry, count] of [
    ['p1/package.json', 2],
    ['!p1/package.json', 1],
  ] as const) {
    const { edits, passedOver } = await stamp(files, { files: ['...', entry] });
    expect([edits.length, passedOver]).toEqual([count, []]);
  }
});

it.each(['independent', '0.0.0'])('says nothing of a lerna.json that has %s for a version', async (version) => {
  expect(await stamp({ 'lerna.json': json({ version }) })).toMatchObject({ edits: [], passedOver: [] });
});

it.each([
  ['1.2.3+45', '1.3.0+46'],
  ['1.2.3+099', '1.3.0+100'],
  ['1.3.0+46', '1.3.0+46'],
])("raises an app's build number with its version: %s becomes %s", async (before, after) => {
  const pubspec = { 'pubspec.yaml': `version: ${before}\n` };
  for (const files of [undefined, ['pubspec.yaml'], [{ path: 'pubspec.yaml', key: 'version' }]]) {
    expect({ ...pubspec, ...(await stamp(pubspec, { files })).changed }).toEqual({
      'pubspec.yaml': `version: ${after}\n`,
    });
  }
});

it('follows a Go requirement only where the module is replaced by its folder', async () => {
  const needs = (version: string) => `module x.test/app\n\nrequire (\n\tx.test/base v${version} // indirect\n)\n`;
  const replaced = 'replace x.test/base => ../base\n';
  const files = {
    'base/go.mod': 'module x.test/base\n',
    'a/go.mod': needs('1.2.3') + replaced,
    'b/go.mod': needs('1.2.3'),
  };
  const { changed } = await stampPackages(files, { base: '1.3.0', a: null, b: null });
  expect(changed).toEqual({ 'a/go.mod': needs('1.3.0') + replaced });
});

it('can spare the ranges of packages that are not released, while they hold', async () => {
  const app = (range: string) => json({ dependencies: { p0: range } });
  const files = {
    ...npm('1.2.3'),
    'a/package.json': app('^1.0.0'),
    'b/package.json': app('^1.0.0'),
    'c/package.json': app('~1.2.0'),
  };
  const { changed } = await stampPackages(files, { p0: '1.3.0', a: '1.2.4', b: null, c: null }, ['1.2.3'], 'released');
  expect({ ...files, ...changed }).toMatchObject({
    'a/package.json': app('^1.3.0'),
    'b/package.json': app('^1.0.0'),
    'c/package.json': app('~1.3.0'),
  });
});
