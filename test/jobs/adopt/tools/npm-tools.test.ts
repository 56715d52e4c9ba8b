import { expect, it } from 'vitest';
import { moveOver } from './moved.js';

it("carries Lerna's settings over, those of `version` before those of `publish`", async () => {
  const { settings, reported } = await moveOver({
    'lerna.json': {
      version: '2.0.0',
      npmClient: 'yarn',
      ignoreChanges: ['*.md', 'site/**'],
      command: {
        publish: { message: 'publish', registry: 'https://example.com' },
        version: { message: 'chore: ship %s', allowBranch: ['main', 'stable/*'], forcePublish: true },
      },
    },
  });
  expect(settings).toEqual({
    packages: 'workspaces',
    tagFormat: 'v{version}',
    versioning: 'fixed',
    dependents: 'all',
    release: { message: 'chore: ship {tag}' },
    branches: [{ match: 'stable/*' }],
    ignore: { paths: ['**/*.md', 'site/**'] },
  });
  expect(reported).toEqual(['registry']);
});

it('lets any commit release an independent Lerna package, and lists only the usual types', async () => {
  const { settings, bumpOf } = await moveOver({ 'lerna.json': { version: 'independent', conventionalCommits: true } });
  expect(settings).toMatchObject({ tagFormat: '{name}@{version}', changelog: { types: { docs: false } } });
  expect(settings?.bump?.fromManifest).toBe(true);
  expect(bumpOf('docs: a')).toBe('patch');
});

it("carries release-it's settings over, and reports the others", async () => {
  const { settings, reported } = await moveOver({
    '.release-it.json': {
      git: { commitMessage: 'chore: release v${version}', tagArgs: ['-s'], push: false },
      github: { release: true },
      hooks: { 'after:bump': 'make V=${version}', 'before:init': ['npm test'] },
      plugins: {
        '@release-it/conventional-changelog': { infile: 'NEWS.md', preset: 'angular' },
        '@release-it/bumper': { out: ['README.md', { file: 'a.json', path: 'app.version' }] },
        'release-it-pnpm': {},
      },
    },
    'package.json': { version: '1.0.0' },
    'README.md': '# Shop\nInstall shop@1.0.0\n',
    'a.json': { app: { version: '1.0.0' } },
  });
  expect(settings).toEqual({
    release: { message: 'chore: release v{version}', sign: true, before: ['make V=${TAGWRIGHT_VERSION}'] },
    changelog: { file: 'NEWS.md' },
    files: ['...', { path: 'README.md', pattern: '{current}' }, { path: 'a.json', key: 'app.version' }],
  });
  expect(reported).toEqual(['git.push', 'npm', 'github', 'hooks (before:init)', 'release-it-pnpm']);
});
