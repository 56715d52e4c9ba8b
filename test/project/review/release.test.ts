import { expect, test } from 'vitest';
import { planContents } from '../../../src/core/release/contents.js';
import { isDue } from '../../../src/core/release/plan.js';
import { readContentFacts } from '../../../src/project/content-facts.js';
import { decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { reviewRelease } from '../../../src/project/review/release.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';

async function review({ dir }: TestRepository, choices: { as?: string; tagOnly?: boolean } = {}) {
  const project = await openProject(dir);
  const due = (await decideVersions(project, choices)).filter(isDue);
  const contents = await planContents(await readContentFacts(project), due, { date: new Date() });
  return reviewRelease(project, due, contents, choices);
}

test('names each file that the last release updated and this one leaves, with a remedy that works', async () => {
  const holding = (version: string) => ({ VERSION: version, 'docs/install.txt': `get shop ${version}\n` });
  const repository = releasedRepository('v1.0.0', { ...holding('1.0.0'), NEWS: '1.0.0\n' });
  repository.commit('Release 1.1.0', { ...holding('1.1.0'), NEWS: '1.1.0\n1.0.0\n' });
  repository.tag('v1.1.0');
  repository.commit('fix: count coins');
  expect(await review(repository)).toEqual([
    expect.stringMatching(/^NEWS was updated for v1.1.0, .* set "changelog.file" to "NEWS"/),
    expect.stringContaining('["...", { "path": "docs/install.txt", "pattern": "{current}" }]'),
  ]);
  expect(await review(repository, { tagOnly: true })).toEqual([]);
  repository.configure({ release: { before: ['make'] } });
  expect(await review(repository)).toHaveLength(2);
  repository.configure({
    files: ['...', { path: 'docs/install.txt', pattern: '{current}' }],
    changelog: { file: 'NEWS' },
  });
  expect(await review(repository)).toEqual([]);
});

test('a second changelog that is left behind can be listed as a copy', async () => {
  const noted = (text: string) => ({ 'CHANGELOG.md': text, 'site/changelog.md': text });
  const repository = releasedRepository('v1.0.0', noted('## 1.0.0\n'));
  repository.commit('Release 1.1.0', noted('## 1.1.0\n\n## 1.0.0\n'));
  repository.tag('v1.1.0');
  repository.commit('fix: count coins');
  const file = ['CHANGELOG.md', 'site/changelog.md'];
  expect(await review(repository)).toEqual([expect.stringContaining(`"changelog.file" to ${JSON.stringify(file)}`)]);
  repository.configure({ changelog: { file } });
  expect(await review(repository)).toEqual([]);
});

test('advises no pattern for a lockfile, where other packages may have the same version', async () => {
  const holding = (version: string) => ({ 'deno.lock': `shop ${version}\n`, 'clock.txt': `shop ${version}\n` });
  const repository = releasedRepository('v1.0.0', holding('1.0.0'));
  repository.commit('Release 1.1.0', holding('1.1.0'));
  repository.tag('v1.1.0');
  repository.commit('fix: count coins');
  expect(await review(repository)).toEqual([
    expect.stringMatching(/^clock\.txt .*"pattern"/),
    expect.stringMatching(/^deno\.lock .*"release\.before"\.$/),
  ]);
});

test('refuses to start from nothing beside tags of another format, unless the user has chosen', async () => {
  const repository = releasedRepository('till/v2.3.0');
  const commit = repository.git('rev-parse', '--short=7', 'HEAD');
  repository.commit('fix: count coins');
  const hint = expect.stringContaining(`git tag v2.3.0 ${commit}\n`);
  await expect(review(repository)).rejects.toMatchObject({ code: 'other-tags', hint });
  expect(await review(repository, { as: '3.0.0' })).toEqual([expect.stringContaining('till/v2.3.0')]);
  repository.configure({ tagFormat: 'v{version}' });
  expect(await review(repository)).toEqual([expect.stringContaining('till/v2.3.0')]);
});

test('only tags that are newer than the base show that its family is dead', async () => {
  const repository = releasedRepository('release-3.0.0');
  repository.commit('feat: open the shop');
  repository.tag('v1.0.0');
  repository.commit('fix: count coins');
  expect(await review(repository)).toEqual([]);
  repository.tag('release-3.1.0');
  await expect(review(repository)).rejects.toMatchObject({ code: 'other-tags' });
});

test('names a private workspace whose version the last release raised with no tag', async () => {
  const holding = (version: string) => ({
    'jar/package.json': JSON.stringify({ name: 'jar', version }),
    'site/package.json': JSON.stringify({ name: 'site', version: `1${version}`, private: true }),
  });
  const repository = releasedRepository('jar@1.0.0', { ...holding('1.0.0'), 'package.json': '{"workspaces":["*"]}' });
  repository.configure({ packages: 'workspaces' });
  repository.commit('Version Packages', holding('1.0.1'));
  repository.tag('jar@1.0.1');
  repository.commit('fix: seal', { 'jar/seal.js': '' });
  expect(await review(repository)).toEqual([
    expect.stringMatching(/^site\/package.json .* add "site": \{ "tag": false \}/),
  ]);
});

test('tells a monorepo that gave up its one tag how to release its packages', async () => {
  const repository = releasedRepository('v0.4.0', { 'package.json': '{"workspaces":["*"]}' });
  repository.commit('feat: add a jar', { 'jar/package.json': '{"name":"@pantry/jar","version":"5.0.0"}' });
  repository.tag('jar-v5.0.0');
  const hint = expect.stringContaining(
    'set "packages": "workspaces", "tagFormat": "{unscoped}-v{version}".\nTo ignore',
  );
  await expect(review(repository)).rejects.toMatchObject({ code: 'other-tags', hint });
});
