import { expect, test } from 'vitest';
import { looseSuccessor, packageSuccessor, repositorySuccessor } from '../../../src/core/release/other-tags.js';
import { tagFamilies } from '../../../src/core/version/families.js';
import { tagFormatOf, versionTags } from '../../../src/core/version/tag-format.js';

const tagsOf = (names: string) => names.split(' ').map((name, time) => ({ name, commit: name, time }));
const standing = (last: string, newer: string, held?: string) => ({
  last: versionTags(tagFormatOf({}), tagsOf(last))[0],
  newer: tagFamilies(tagsOf(newer)),
  held,
});
const workspace = (name: string, version?: string, folder = name) => ({
  name,
  folder,
  version,
  manifest: '',
  private: false,
  dependencies: [],
});

test('tags fall into families by what stands before the version, the most recent first', () => {
  const families = tagFamilies(
    tagsOf('v0.9.0 v0.10.0 v1 nightly base64-1.0.0 @a/b.io@2.0.0 release/3.0.0rc1 dev-v1.0.0'),
  );
  expect(families.map(({ format, label, tags }) => [format, label, tags[0].name])).toEqual([
    ['dev-v{version}', 'dev', 'dev-v1.0.0'],
    ['release/{pep440}', '', 'release/3.0.0rc1'],
    ['@a/b.io@{version}', '@a/b.io', '@a/b.io@2.0.0'],
    ['base64-{version}', 'base64', 'base64-1.0.0'],
    ['v{version}', '', 'v0.10.0'],
  ]);
});

test.each([
  ['', 'till/v2.3.0', undefined, 'till/v{version}'],
  ['', 'till-v2.3.0', '2.3.0', 'till-v{version}'],
  ['', 'site-v2.3.0', '0.1.0', undefined],
  ['v1.0.0', 'release-1.4.0', '1.0.0', 'release-{version}'],
  ['v1.0.0', 'shop-v1.4.0', undefined, 'shop-v{version}'],
  ['v1.0.0', 'till-v1.4.0', '1.4.0', 'till-v{version}'],
  ['v1.0.0', 'till-v1.1.0 till-v1.2.0', undefined, 'till-v{version}'],
  ['v1.0.0', 'chart-1.1.0 chart-1.2.0', '1.0.0', undefined],
  ['v1.0.0', 'site-v7.0.0 site-v7.1.0 site-v7.2.0', undefined, undefined],
  ['v1.0.0', 'a/v3.0.0 a/v3.1.0 a/v3.2.0 b/v0.2.0 b/v0.3.0', undefined, 'b/v{version}'],
])('after "%s" came %s, and the manifest holds %s: the project went on as %s', (last, newer, held, format) => {
  expect(repositorySuccessor(standing(last, newer, held), ['shop'], [])?.format).toBe(format);
});

test.each([
  ['each has its own', [workspace('jar', '5.0.0'), workspace('tin', '3.0.0')], '1.0.0', 'jar@{version}'],
  ['none holds the last version', [workspace('jar', '5.0.0')], undefined, 'jar@{version}'],
  ['one still holds it', [workspace('jar', '5.0.0'), workspace('shop', '1.0.0')], undefined, undefined],
  ['the root is a Go module', [workspace('shop', undefined, ''), workspace('jar')], undefined, undefined],
])('newer tags of workspaces, where %s', (_, workspaces, held, format) => {
  expect(repositorySuccessor(standing('v1.0.0', 'tin@3.0.0 jar@5.0.0', held), [], workspaces)?.format).toBe(format);
});

test.each([
  ['jar-v1.0.0', undefined, 'jar-v{version}'],
  ['parts/glass/v1.0.0', undefined, 'parts/glass/v{version}'],
  ['v1.0.0', '1.0.0', 'v{version}'],
  ['v1.0.0 tin-v0.1.0', '0.1.0', undefined],
])('a package without tags, beside %s and holding %s, was released as %s', (newer, held, format) => {
  expect(
    packageSuccessor({ name: '@pantry/jar', folder: 'parts/glass' }, standing('', newer, held), false)?.format,
  ).toBe(format);
});

test.each([
  ['', 'v2.2 v2.3 site-9.0', 'v2.3'],
  ['v1.2.1', 'v1.2 v1.3', 'v1.3'],
  ['v1.2.1', 'v1.2 1.2.1.1 2024.01.05', undefined],
])('after "%s", of %s the project went on as %s, which is not semantic', (last, newer, name) => {
  expect(looseSuccessor(tagsOf(newer), standing(last, '').last)?.name).toBe(name);
});
