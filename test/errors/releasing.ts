import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { cmdLine } from '../../src/core/release/cmd-line.js';
import { applyPlan } from '../../src/jobs/release/apply.js';
import { prepareRelease } from '../../src/jobs/release/prepare.js';
import { openProject } from '../../src/project/open.js';
import { call } from '../support/call.js';
import { writeHook } from '../support/hooks.js';
import { releasedRepository } from '../support/repository.js';
import { signWithOneKey } from './commits.js';
import { type Cases, MANIFEST, setting, type User } from './user.js';

const before = (...commands: string[]) => ({ release: { before: commands } });

/** Plans now, and gives what carries the plan out. */
async function plan({ repo }: User) {
  const project = await openProject(repo.dir);
  const planned = await prepareRelease(project);
  return () => applyPlan(project.repository, planned);
}

export const releasing: Cases = {
  'operation-in-progress': ['--continue', '--abort'].map((way) => async (user: User) => {
    user.shell('git switch -c topic && git commit --allow-empty -m "fix: a" && git switch main');
    user.repo.git('merge', '--no-ff', '--no-commit', 'topic');
    await user.meets('release');
    await user.follows(way);
  }),
  async 'not-release-branch'(user) {
    user.repo.branch('topic');
    await user.meets('release', '--pre CHANNEL');
    user.retypes('release --pre rc');
  },
  async 'uncommitted-files'(user) {
    user.repo.write('package.json', `${MANIFEST}\n`);
    await user.meets('release');
    await user.follows('git stash');
  },
  async 'edits-swept'(user) {
    user.repo.write('notes.txt', 'mine');
    writeHook(user.repo, '.git/hooks/pre-commit', 'git add --all');
    await user.meets('release');
    await user.follows('git stash');
  },
  async 'edits-in-the-way'(user) {
    user.repo.commit('chore: configure', { '.tagwrightrc.json': JSON.stringify(before('echo built > notes.txt')) });
    user.repo.write('notes.txt', 'mine');
    await user.meets('release');
    await user.follows('git stash');
  },
  async 'marked-files'(user) {
    user.repo.git('update-index', '--assume-unchanged', 'package.json');
    user.repo.write('docs/guide.md', '');
    await user.meets(() => call(user.repo.path('docs'), ['release']));
    await user.does(() => user.shell(`cd docs && ${user.advice('update-index')}`));
  },
  async 'not-checked-out'(user) {
    user.repo.commit('chore: add the app', { 'app/package.json': MANIFEST });
    user.repo.git('sparse-checkout', 'set', 'docs');
    user.repo.configure({ files: ['app/package.json'] });
    await user.meets('release');
    await user.follows('sparse-checkout');
  },
  async 'in-submodule'(user) {
    user.repo = releasedRepository('lib@1.0.0', { '.tagwrightrc.json': '{"packages":{"lib":{"paths":["lib"]}}}' });
    user.repo.write('lib/package.json', MANIFEST);
    user.repo.git('update-index', '--add', '--cacheinfo', `160000,${user.repo.head()},lib`);
    user.repo.commit('feat: add the library');
    await user.meets('release');
    await user.follows('--tag-only');
  },
  async 'unsafe-link'(user) {
    user.repo.write('.git/log.md', '# Changelog\n');
    symlinkSync(join('.git', 'log.md'), user.repo.path('CHANGELOG.md'));
    await user.meets('release', 'Put a plain file in place of the link');
    user.remove('CHANGELOG.md');
    user.repo.commit('docs: keep a changelog', { 'CHANGELOG.md': '# Changelog\n' });
  },
  'branch-moved': setting(before('git switch -c 1.x'), 'release', 'leave the branch alone', {}),
  'release-incomplete': setting(before('git checkout package.json'), 'release', 'has undone that change', {}),
  async 'conflicting-edits'(user) {
    user.repo.commit('docs: keep a changelog', { 'CHANGELOG.md': '# Changelog\n\nNow at 1.0.0.\n' });
    user.repo.configure({ files: [{ path: 'CHANGELOG.md', pattern: 'Now at {version}' }] });
    await user.meets('release', 'Take it out of "files"');
    user.repo.configure({});
  },
  'release-message': setting({ release: { message: 'Ship {version}' } }, 'release', 'Set "release.message"', {
    release: { message: 'chore: ship {version}' },
  }),
  async 'tag-exists'(user) {
    const apply = await plan(user);
    user.repo.tag('v1.1.0');
    await user.meets(apply);
    await user.follows('--delete');
  },
  async 'stale-plan'(user) {
    const apply = await plan(user);
    user.repo.commit('fix: meanwhile');
    await user.meets(apply, 'Plan the release again');
    user.retypes(await plan(user));
  },
  async 'release-locked'(user) {
    user.repo.write('.git/tagwright/release.lock', 'process 1 on another machine');
    await user.meets('release', /delete .*release\.lock$/);
    user.remove('.git/tagwright/release.lock');
  },
  'command-failed': setting(before('false'), 'release', 'Fix it', before('true')),
  // Only Windows' shell has its variables filled in.
  async 'command-not-portable'(user) {
    const variables = { TAGWRIGHT_TAG: 'a&b' };
    await user.meets(() => cmdLine('echo $TAGWRIGHT_TAG', variables), 'Move the command to a script');
    user.retypes(() => expect(cmdLine('node announce.js', variables)).toBe('node announce.js'));
  },
  async 'signing-failed'(user) {
    signWithOneKey(user, 'tag.gpgSign');
    await user.meets('release');
    await user.follows('signingKey', { KEY: 'held' });
  },
};
