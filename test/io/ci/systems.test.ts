import { expect, it } from 'vitest';
import { ciBranch, ciSubject, detectCi } from '../../../src/io/ci/systems.js';
import { workflowCommand } from '../../../src/jobs/lint/report/github.js';

const PULL = 'pull/12/merge';
const [github, gitlab, azure] = [{ GITHUB_ACTIONS: 'true' }, { GITLAB_CI: 'true' }, { TF_BUILD: 'True' }];
const [jenkins, bitbucket, appveyor] = [{ JENKINS_URL: 'x' }, { BITBUCKET_BUILD_NUMBER: '3' }, { APPVEYOR: 'True' }];

it.each([
  [{ ...github, GITHUB_REF: 'refs/heads/release/1.x', GITHUB_HEAD_REF: '' }, 'release/1.x'],
  [{ ...github, GITHUB_REF: 'refs/pull/12/merge', GITHUB_HEAD_REF: 'main' }, PULL],
  [{ ...github, GITHUB_REF: 'refs/pull/12/head' }, PULL],
  [{ ...github, GITHUB_REF: 'refs/heads/main', GITHUB_HEAD_REF: 'from-a-fork' }, undefined],
  [{ ...github, GITHUB_REF: 'refs/tags/main' }, undefined],
  [{ ...gitlab, CI_COMMIT_BRANCH: 'beta' }, 'beta'],
  [{ ...gitlab, CI_COMMIT_REF_NAME: 'main', CI_MERGE_REQUEST_IID: '12' }, PULL],
  [{ ...gitlab, CI_COMMIT_REF_NAME: 'v1.x', CI_COMMIT_TAG: 'v1.x' }, undefined],
  [{ ...azure, BUILD_SOURCEBRANCH: 'refs/heads/feature/main', BUILD_SOURCEBRANCHNAME: 'main' }, 'feature/main'],
  [{ ...azure, BUILD_SOURCEBRANCH: 'refs/pull/12/merge' }, PULL],
  [{ TEAMCITY_VERSION: '2025.1', Git_Branch: 'refs/heads/main' }, 'main'],
  [{ TEAMCITY_VERSION: '2025.1' }, undefined],
  [{ ...jenkins, GIT_BRANCH: 'origin/feature/x' }, 'feature/x'],
  [{ ...jenkins, GIT_BRANCH: 'refs/remotes/upstream/main' }, 'main'],
  [{ ...jenkins, BRANCH_NAME: 'PR-12', CHANGE_ID: '12' }, PULL],
  [{ ...jenkins, BRANCH_NAME: 'v1.0.0', TAG_NAME: 'v1.0.0' }, undefined],
  [{ ...bitbucket, BITBUCKET_BRANCH: 'main' }, 'main'],
  [{ ...bitbucket, BITBUCKET_BRANCH: 'main', BITBUCKET_PR_ID: '12' }, PULL],
  [{ ...appveyor, APPVEYOR_REPO_BRANCH: 'main' }, 'main'],
  [{ ...appveyor, APPVEYOR_REPO_BRANCH: 'main', APPVEYOR_PULL_REQUEST_NUMBER: '12' }, PULL],
  [{ ...appveyor, APPVEYOR_REPO_BRANCH: 'main', APPVEYOR_REPO_TAG_NAME: 'v1.0.0' }, undefined],
  [{ CI_PIPELINE_EVENT: 'push', CI_COMMIT_BRANCH: 'main', CI_COMMIT_PULL_REQUEST: '' }, 'main'],
  [{ CI_PIPELINE_EVENT: 'pull_request', CI_COMMIT_BRANCH: 'main', CI_COMMIT_PULL_REQUEST: '12' }, PULL],
  [{ DRONE: 'true', DRONE_BRANCH: 'main', DRONE_PULL_REQUEST: '12' }, PULL],
  [{ TRAVIS: 'true', TRAVIS_BRANCH: 'main', TRAVIS_PULL_REQUEST: 'false' }, 'main'],
  [{ TRAVIS: 'true', TRAVIS_BRANCH: 'main', TRAVIS_PULL_REQUEST: '12' }, PULL],
  [{ BUILDKITE: 'true', BUILDKITE_BRANCH: 'main', BUILDKITE_PULL_REQUEST: 'false' }, 'main'],
  [{ BUILDKITE: 'true', BUILDKITE_BRANCH: 'v1.0.0', BUILDKITE_TAG: 'v1.0.0' }, undefined],
  [{ BRANCH_NAME: 'main', GITHUB_REF: 'refs/heads/main' }, undefined],
])('reads the branch of %j as %s', (env, branch) => expect(ciBranch(env)).toBe(branch));

it('knows a pull request on a system that takes no variables', () => {
  const env = { DRONE: 'true', DRONE_BRANCH: 'main', DRONE_PULL_REQUEST: '12' };
  expect([ciSubject(env).isPullRequest, detectCi(env)]).toEqual([true, undefined]);
});

it('takes a system that is switched off for none', () => {
  expect([detectCi(github), detectCi({ GITHUB_ACTIONS: 'false' })]).toEqual(['github', undefined]);
});

it('keeps the texts of a workflow command on its line', () => {
  expect(workflowCommand('error', '100%\r\n::warning::x', { title: 'a: b, c' })).toBe(
    '::error title=a%3A b%2C c::100%25%0D%0A::warning::x',
  );
});
