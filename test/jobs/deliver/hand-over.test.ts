import SemVer from 'semver/classes/semver.js';
import { expect, test } from 'vitest';
import { inOrder, isLatest, largePushWarnings } from '../../../src/core/release/outgoing.js';
import { planHandOver } from '../../../src/jobs/deliver/hand-over.js';

function tag(name: string, version: string) {
  const item = { name, folder: name, dependsOn: [] };
  return { name: `${name}@${version}`, commit: '', version: new SemVer(version), package: item };
}

test('GitLab gets a report, where several releases have no one version or tag', () => {
  const lines = ['RELEASED=true', 'VERSION=', 'TAG=', 'TAGS=a@1.0.0 b@2.0.0'].map((line) => `TAGWRIGHT_${line}`);
  expect(planHandOver(true, [tag('a', '1.0.0'), tag('b', '2.0.0')], { GITLAB_CI: 'true' })).toEqual([
    { by: 'write', path: 'tagwright.env', lines },
  ]);
});

test('GitHub also gets the releases as JSON, and outside CI nothing is handed on', () => {
  const [outputs] = planHandOver(true, [tag('a', '1.0.0')], { GITHUB_ACTIONS: 'true', GITHUB_OUTPUT: 'out' });
  const releases = 'releases=[{"package":"a","version":"1.0.0","tag":"a@1.0.0"}]';
  expect(outputs).toMatchObject({ path: 'out', lines: expect.arrayContaining([releases]) });
  expect(planHandOver(true, [], {})).toEqual([]);
});

test("the latest is its package's highest stable version, and the highest is published last", () => {
  const all = [tag('b', '3.0.0'), tag('a', '2.0.0-rc.1'), tag('a', '1.10.0'), tag('a', '1.9.1')];
  expect(all.map((item) => isLatest(item, all))).toEqual([true, false, true, false]);
  expect(inOrder([...all, ...all])).toEqual(all.toReversed());
});

test('only GitHub is warned of a push of over three tags', () => {
  expect(largePushWarnings('github', 4)).toEqual([expect.stringContaining('more than three tags')]);
  expect([...largePushWarnings('github', 3), ...largePushWarnings('gitea', 4)]).toEqual([]);
});
