import { expect } from 'vitest';
import { call } from '../support/call.js';
import { releasedRepository } from '../support/repository.js';
import { type Cases, editing, retyping, setting, type User } from './user.js';

const PACKAGES = { jar: { paths: ['jar'] }, tin: { paths: ['tin'] } };

function takeVersion({ repo }: User) {
  repo.git('switch', '--quiet', '--create', 'other', 'v1.0.0');
  repo.commit('feat: come first');
  repo.tag('v1.1.0');
  repo.switch('main');
}

/** A clone of one branch, which came from main. */
function cloneOneBranch(user: User, workflow: string) {
  user.repo.branch('feature/lid');
  user.repo.commit('Add a lid', { 'GitVersion.yml': workflow });
  user.repo = user.repo.clone('--single-branch', '--origin=hub');
}

export const versions: Cases = {
  async 'out-of-range'(user) {
    user.repo.branch('1.0.x');
    await user.meets('release');
    await user.follows('--as', { VERSION: '1.0.1' });
  },
  'version-taken': [
    async (user) => {
      takeVersion(user);
      await user.meets('release');
      await user.follows('git merge');
    },
    async (user) => {
      takeVersion(user);
      await user.meets('release');
      await user.follows('--as', { VERSION: '1.2.0' });
    },
    async (user) => {
      takeVersion(user);
      await user.meets('release');
      await user.follows('git tag --delete');
    },
  ],
  'version-not-higher': retyping('release 0.9.0', 'use --as major, minor or patch', 'release --as patch'),
  'unknown-package': retyping('next --package jar', 'leave out --package', 'next'),
  'no-workspaces': setting({ packages: 'workspaces' }, 'next', 'name each package', { packages: PACKAGES }),
  async 'go-module-path'(user) {
    user.repo.commit('chore: move on', { 'go.mod': 'module example.com/shop/v2\n' });
    await user.meets('release');
    await user.follows('--as');
  },
  'other-tags': ['init', 'git tag', 'To go on with such tags', 'To ignore it'].map((way) => async (user: User) => {
    user.repo = releasedRepository('shop-1.0.0');
    user.repo.commit('feat: add a basket');
    await user.meets('release');
    const advised = new RegExp(`${way}, set (.*)\\.`).exec(user.printed)?.[1];
    if (advised) user.repo.write('.tagwrightrc.json', `{ ${advised} }`);
    else await user.follows(way);
  }),
  async 'tag-too-low'(user) {
    const push = (tag: string) => () => {
      const input = `refs/tags/${tag} ${user.repo.git('rev-parse', tag)} refs/tags/${tag} ${'0'.repeat(40)}\n`;
      return call(user.repo.dir, ['hook', 'pre-push', 'hub'], { input });
    };
    user.repo.tag('v1.0.1');
    await user.meets(push('v1.0.1'));
    await user.follows('git tag --delete');
    expect(user.repo.git('tag')).toBe('v1.0.0\nv1.1.0');
    user.retypes(push('v1.1.0'));
  },
  'everything-ignored': editing(
    'GitVersion.yml',
    'ignore: { commits-before: 2999-01-01 }',
    'gitversion',
    'Move its date back',
    'ignore: { commits-before: 1999-01-01 }',
  ),
  async 'no-version-found'(user) {
    user.repo.git('tag', '--delete', 'v1.0.0');
    user.repo.write('GitVersion.yml', 'strategies: [TaggedCommit]');
    await user.meets('gitversion', 'Add Fallback to "strategies"');
    user.repo.write('GitVersion.yml', 'strategies: [TaggedCommit, Fallback]');
  },
  async 'no-source-branch'(user) {
    cloneOneBranch(user, 'workflow: GitHubFlow/v1');
    await user.meets('gitversion');
    await user.follows('git fetch');
  },
  async 'no-main-branch'(user) {
    cloneOneBranch(user, 'mode: Mainline');
    await user.meets('gitversion');
    await user.follows('git fetch');
  },
  'workflow-with-packages': setting(
    { workflow: 'github-flow', packages: PACKAGES },
    'next',
    '"versioning" to "fixed"',
    {
      workflow: 'github-flow',
      packages: PACKAGES,
      versioning: 'fixed',
    },
  ),
};
