import { expect, test } from 'vitest';
import { anyReleaseCommitMatcher } from '../../../src/core/version/release-commits.js';
import {
  releaseCommitMatcher,
  releaseMessage,
  releaseTemplates,
  withoutSkipCi,
} from '../../../src/core/version/release-message.js';

const previous = { version: { version: '1.0.0' } };
const whole = { version: '1.1.0', tag: 'v1.1.0', previous };
const jar = { version: '1.1.0', tag: 'jar-v1.1.0', name: 'jar', previous };
const tin = { version: '2.0.0', tag: 'tin-v2.0.0', name: 'tin' };

test.each([
  [undefined, [whole, whole], 'chore(release): 1.1.0'],
  [undefined, [jar], 'chore(release): jar-v1.1.0'],
  [undefined, [{ ...whole, name: 'jar' }], 'chore(release): jar@1.1.0'],
  [undefined, [jar, tin], 'chore(release): 2 packages\n\n- jar-v1.1.0\n- tin-v2.0.0'],
  ['bump: version {previous} → {version}', [whole], 'bump: version 1.0.0 → 1.1.0'],
  ['bump: version {previous} → {version}', [{ ...whole, previous: undefined }], 'bump: version 1.1.0'],
  ['chore: release', [jar], 'chore: release\n\n- jar-v1.1.0'],
  ['chore({name}): release {name} v{version}', [jar], 'chore(jar): release jar v1.1.0'],
  ['chore({name}): release {name} v{version}', [jar, tin], 'chore: release 2 packages\n\n- jar-v1.1.0\n- tin-v2.0.0'],
])('%s is filled in, and known again', (configured, released, message) => {
  expect(releaseMessage(releaseTemplates(configured, released)[0] ?? '', released)).toBe(message);
  expect([message, message.replace(/$/m, ' (#12)')].map(releaseCommitMatcher(configured))).toEqual([true, true]);
});

test.each([
  'chore(main): release 1.0.1 (#7)',
  'chore(main): release jar 1.0.1-SNAPSHOT',
  'chore: release main (#7)',
  'chore(release): publish 1.0.1 [skip ci]',
  'chore(release): prepare for v1.0.1',
  'build: :bookmark: publish v1.0.1',
  'release: jar@1.0.1',
  'bump: version 1.0.0 → 1.0.1',
  'Bump version: 1.0.0 → 1.0.1',
  'chore: bump version to 1.0.1',
  '[maven-release-plugin] prepare release jar-1.0.1',
  'Version Packages (#7)',
  'Publish\n\n - jar@1.0.1',
  '🔖 Release 1.0.1',
  'v1.0.1',
])('"%s" is a release commit', (message) => {
  expect(anyReleaseCommitMatcher(undefined)(message)).toBe(true);
});

test.each([
  'fix: release 1.0.1',
  'feat(release): publish',
  'chore!: release 2.0.0',
  'chore(release): sign the archives',
  'chore(deps): bump to 1.0.1',
  'chore: bump jar to 1.0.1',
  'Bump release-tool from 1.0.0 to 1.0.1',
  'chore: jar@1.0.1',
  'docs: release',
  'Release the lock',
  'Release 2.0.0 +semver: major',
  'Release 1.1.0\n\n* feat: take cards',
])('"%s" is not', (message) => {
  expect(anyReleaseCommitMatcher(undefined)(message)).toBe(false);
});

test.each([
  ['[CI SKIP] Release {version}', 'Release {version}'],
  ['chore: [no ci] release {version}', 'chore: release {version}'],
  ['Release {version}\n\n[skip actions]', 'Release {version}'],
  ['[skip ci]', '[skip ci]'],
])('for a pull request, %j becomes %j', (template, expected) => {
  expect(withoutSkipCi(template)).toBe(expected);
});
