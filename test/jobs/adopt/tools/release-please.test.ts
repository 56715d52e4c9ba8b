import { expect, it } from 'vitest';
import { moveOver } from './moved.js';

const FILE = 'release-please-config.json';

it("carries one package's settings over, and reports the others", async () => {
  const { settings, reported } = await moveOver({
    [FILE]: {
      'bump-patch-for-minor-pre-major': true,
      'bootstrap-sha': 'abc',
      'draft-pull-request': true,
      'changelog-sections': [
        { type: 'feat', section: 'New' },
        { type: 'fix', section: 'Fixed' },
        { type: 'deps', section: 'Updated' },
      ],
      packages: {
        '.': {
          'changelog-path': 'NEWS.md',
          'extra-files': ['about.c', 'plain.c', { type: 'json', path: 'a.json', jsonpath: "$.app['v']" }],
        },
      },
    },
    'package.json': { name: '@shop/till', version: '0.3.0' },
    'about.c': 'char *v = "0.3.0"; // x-release-please-version\n',
    'plain.c': 'int main;\nint other;',
    'a.json': { app: { v: '0.3.0' } },
  });
  expect(settings).toEqual({
    tagFormat: 'till-v{version}',
    bump: { belowOne: { major: 'major', minor: 'patch' }, types: { deps: 'patch', perf: 'none', revert: 'none' } },
    changelog: { file: 'NEWS.md', types: { feat: 'New', fix: 'Fixed', deps: 'Updated', perf: false, revert: false } },
    files: ['...', 'about.c', { path: 'a.json', key: 'app.v' }],
  });
  expect(reported).toEqual(['extra-files (plain.c)', 'draft-pull-request']);
});

it('gives each of several packages its folder and its tags', async () => {
  const { settings, reported } = await moveOver({
    [FILE]: {
      'release-type': 'go',
      'bump-minor-pre-major': true,
      'tag-separator': '/',
      plugins: ['node-workspace', 'sentence-case'],
      packages: {
        '.': { 'exclude-paths': ['libs'] },
        'libs/a': { component: 'a', 'skip-changelog': true },
        'libs/b': { component: 'b', 'bump-minor-pre-major': false },
      },
    },
  });
  expect(settings).toEqual({
    tagFormat: '{name}/v{version}',
    dependents: 'all',
    bump: { fromManifest: true },
    packages: {
      '**': false,
      root: { paths: ['.', '!libs'], tagFormat: 'v{version}' },
      a: { paths: ['libs/a'], changelog: false },
      b: { paths: ['libs/b'] },
    },
  });
  expect(reported).toEqual(['bump-minor-pre-major', 'plugins (sentence-case)']);
});

it("takes only the marked lines of an extra file that is another package's manifest", async () => {
  const path = '/lid/pyproject.toml';
  const { settings } = await moveOver({
    [FILE]: { packages: { jar: { component: 'jar', 'extra-files': [path] }, lid: { component: 'lid' } } },
    [path.slice(1)]: '[project]\nversion = "3.0.0"\ndependencies = ["jar>=1.0.0"] # x-release-please-version\n',
  });
  expect(settings.packages.jar.files).toEqual(['...', { path, pattern: '{current}.*x-release-please-version' }]);
});

it('names the manifest that lies beside settings outside the root', async () => {
  const path = '.github/release-please-manifest.json';
  const { settings } = await moveOver({ [`.github/${FILE}`]: {}, [path]: { '.': '1.0.0' } });
  expect(settings.files).toEqual(['...', path]);
});
