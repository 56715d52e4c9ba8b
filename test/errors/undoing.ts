import { renameSync } from 'node:fs';
import { expect } from 'vitest';
import { openRepository } from '../../src/io/git/repository.js';
import { checkLastRelease } from '../../src/jobs/doctor/history.js';
import type { Cases, User } from './user.js';

const UNDO = 'release --undo';

export const undoing: Cases = {
  async 'release-interrupted'(user) {
    await user.does('release');
    const journal = (slot: string) => user.repo.path(`.git/tagwright/${slot}-release.json`);
    renameSync(journal('last'), journal('running'));
    await user.meets('release --dry-run');
    await user.follows('--undo');
  },
  async 'release-stranded'(user) {
    await user.does('release');
    user.repo.git('commit', '--amend', '--no-edit', '--date=2020-01-01T00:00:00Z');
    await user.meets(async () => checkLastRelease(openRepository(user.repo.dir)));
    await user.follows('release');
  },
  async 'journal-unreadable'(user) {
    user.repo.write('.git/tagwright/last-release.json', '{');
    await user.meets('release', 'delete the file');
    user.remove('.git/tagwright/last-release.json');
  },
  async 'rollback-failed'(user) {
    user.repo.configure({ release: { after: ['[ -e .git/once ] || ! touch .git/once .git/refs/tags/v1.1.0.lock'] } });
    await user.meets('release', /v1\.1\.0\.lock[\s\S]*Fix that, and run this again/);
    user.remove('.git/refs/tags/v1.1.0.lock');
  },
  async 'nothing-to-undo'(user) {
    await user.meets(UNDO, 'Only the last release that tagwright made in this checkout');
    await user.does('release');
  },
  async 'already-pushed'(user) {
    user.addRemote();
    await user.does('release --push');
    await user.meets(UNDO, 'commit the correction, and release again');
    user.repo.commit('fix: correct it');
    user.retypes('release --push');
  },
  'undo-blocked': [
    async (user: User) => {
      await user.does('release');
      const later = user.repo.commit('fix: come later');
      await user.meets(UNDO);
      await user.follows('git reset');
      expect(user.repo.git('branch', '--contains', later)).not.toBe('');
    },
    async (user: User) => {
      await user.does('release');
      user.repo.branch('topic');
      await user.meets(UNDO);
      await user.follows('git switch');
    },
  ],
  async 'remote-unreachable'(user) {
    user.repo.git('remote', 'add', 'hub', user.repo.path('nowhere'));
    await user.does('release');
    await user.meets(UNDO, 'add --force');
    user.retypes(`${UNDO} --force`);
  },
};
