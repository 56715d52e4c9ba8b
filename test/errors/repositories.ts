import { mkdirSync, renameSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { retryWhileInUse } from '../../src/io/disk/in-use.js';
import { call } from '../support/call.js';
import { tagwright } from '../support/cli.js';
import { packageRepository } from '../support/hooks.js';
import { createRepository, scratchFolder, TestRepository } from '../support/repository.js';
import { type Cases, retyping } from './user.js';

export const repositories: Cases = {
  usage: [
    retyping('release --as mnior', 'Did you mean "minor"?', 'release --as minor'),
    retyping('release --draft', 'leave out --draft', 'release'),
    async (user) => {
      await user.meets('release -i');
      await user.follows('--dry-run');
      user.retypes('release');
    },
  ],
  async system(user) {
    await user.meets('gitversion --output file --output-file notes.txt/out.json', 'Check that the path exists');
    user.remove('notes.txt');
    mkdirSync(user.repo.path('notes.txt'));
  },
  async internal(user) {
    const { dir } = user.repo;
    const broken = vi.spyOn(process, 'cwd');
    const failing = () => {
      broken.mockReturnValueOnce(process.cwd()).mockImplementationOnce(() => expect.fail('a fault'));
      return call(dir, ['next'], { env: user.env });
    };
    await user.meets(failing, 'Set TAGWRIGHT_DEBUG=1 for a stack trace');
    user.env.TAGWRIGHT_DEBUG = '1';
    expect((await failing()).stderr).toMatch(/\n +at .*repositories\.ts/);
    user.retypes('next');
  },
  // Only Windows refuses to change an open file.
  async 'file-in-use'(user) {
    let isOpen = true;
    const change = () => {
      if (isOpen) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
    };
    await user.meets(() => retryWhileInUse('package.json', change, () => {}), 'Close the program');
    isOpen = false;
  },
  async 'no-git'(user) {
    const env = { PATH: user.repo.dir };
    await user.meets(() => tagwright(user.repo.dir, ['next'], { env }), 'add its folder to the PATH');
    env.PATH = `${process.env.PATH}`;
  },
  async 'no-repository'(user) {
    user.repo = new TestRepository(scratchFolder());
    await user.meets('init');
    await user.follows('git init');
  },
  async 'no-work-tree'(user) {
    const { repo } = user;
    user.repo = repo.clone('--bare');
    await user.meets('release', 'Run this in a checkout');
    user.repo = repo;
  },
  async 'no-commits'(user) {
    user.repo = createRepository();
    await user.meets('next', 'Stage something');
    user.repo.stage({ 'a.txt': '' });
    await user.follows('commit', { commit: 'commit --type feat --message begin' });
  },
  async 'no-identity'(user) {
    user.repo.git('config', '--remove-section', 'user');
    user.repo.git('config', 'user.useConfigOnly', 'true');
    await user.meets('release');
    await user.follows('user.name');
  },
  async 'shallow-history'(user) {
    user.repo = user.repo.clone('--depth=1', '--origin=hub');
    await user.meets('next');
    await user.follows('--unshallow');
  },
  async 'unknown-revision'(user) {
    user.repo = user.repo.clone('--no-tags', '--origin=hub');
    await user.meets('lint --from v1.0.0');
    await user.follows('fetch');
  },
  async 'git-failed'(user) {
    user.repo.write('.git/index.lock', '');
    await user.meets('release', /index\.lock[\s\S]*Fix what Git reports/);
    user.remove('.git/index.lock');
  },
  async 'install-record-unreadable'(user) {
    user.repo.write('.git/tagwright/install.json', '{');
    await user.meets('init', /install\.json[\s\S]*delete that file/);
    user.remove('.git/tagwright/install.json');
    await user.follows('init');
  },
  'hook-conflict': [
    async (user) => {
      user.repo.git('config', 'extensions.worktreeConfig', 'true');
      user.repo.git('config', '--worktree', 'core.hooksPath', 'my hooks');
      await user.meets('init');
      await user.follows('--unset');
    },
    async (user) => {
      user.repo = packageRepository({ '.husky/commit-msg': '#!/usr/bin/env python3\npass\n' });
      await user.meets('init', 'Move it to another file');
      renameSync(user.repo.path('.husky/commit-msg'), user.repo.path('.husky/check.py'));
      user.repo.write('.husky/commit-msg', 'python3 .husky/check.py "$1"\n');
    },
  ],
  async 'husky-failed'(user) {
    user.repo = packageRepository();
    mkdirSync(user.repo.path('.husky/_/h'), { recursive: true });
    await user.meets('init', /\.husky\/_\/h[\s\S]*Fix what husky reports/);
    user.remove('.husky/_/h');
  },
};
