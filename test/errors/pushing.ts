import { renameSync } from 'node:fs';
import { call } from '../support/call.js';
import { writeHook } from '../support/hooks.js';
import { scratchFolder } from '../support/repository.js';
import type { Cases, User } from './user.js';

const PUSH = 'release --push';

/** A teammate pushes a commit, and with `flags` releases it. The user has an uncommitted edit. */
async function teammate(user: User, message?: string, ...flags: string[]) {
  const clone = user.addRemote().clone();
  if (message) clone.commit(message, { 'theirs.txt': '' });
  if (flags.length > 0) await call(clone.dir, ['release', ...flags]);
  else clone.git('push', '--quiet');
  user.repo.write('notes.txt', 'mine');
}

export const pushing: Cases = {
  async 'no-remote'(user) {
    await user.meets(PUSH);
    const folder = scratchFolder();
    user.repo.git('init', '--bare', folder);
    await user.follows('git remote add', { URL: folder });
  },
  async 'fetch-failed'(user) {
    const { dir } = user.addRemote();
    renameSync(dir, user.repo.path('.git/away'));
    await user.meets(PUSH, 'Check the network');
    renameSync(user.repo.path('.git/away'), dir);
  },
  async 'tags-not-fetched'(user) {
    user.addRemote();
    user.repo.git('tag', '--delete', 'v1.0.0');
    await user.meets(`${PUSH} --dry-run`);
    await user.follows('git fetch');
  },
  'behind-upstream': [
    async (user) => {
      await teammate(user, 'fix: theirs');
      user.repo.git('fetch');
      user.repo.commit('fix: mine');
      await user.meets('release');
      await user.follows('git pull');
    },
    async (user) => {
      await teammate(user, 'fix: theirs');
      user.repo.git('fetch');
      user.repo.git('switch', '--detach');
      await user.meets('release --branch main');
      await user.follows('git');
    },
  ],
  async 'remote-moved'(user) {
    await teammate(user, 'fix: theirs');
    await user.meets(PUSH);
    await user.follows('git pull');
  },
  async 'released-elsewhere'(user) {
    await teammate(user, undefined, '--push');
    await user.meets(PUSH);
    await user.follows('git pull');
  },
  async 'tag-differs'(user) {
    user.addRemote();
    user.repo.git('tag', '--force', 'v1.0.0');
    await user.meets(PUSH);
    await user.follows('git fetch');
  },
  async 'commits-not-pushed'(user) {
    user.addRemote();
    user.repo.commit('fix: mine');
    await user.meets(`${PUSH} --tag-only`);
    await user.follows('git push');
  },
  'push-failed': [
    async (user) => {
      const script = 'grep -q refs/heads/main || exit 0; echo "protected branch"; exit 1';
      writeHook(user.addRemote(), 'hooks/pre-receive', script);
      await user.meets(PUSH);
      await user.follows('--tag-only');
    },
    async (user) => {
      writeHook(user.addRemote(), 'hooks/pre-receive', 'rm "$0"; echo "The disk is full"; exit 1');
      await user.meets(PUSH, 'Fix that, and run this again');
    },
  ],
};
