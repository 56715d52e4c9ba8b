import { expect, it } from 'vitest';
import { run } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';
import { addHook, lastMessage } from './session.js';

it("takes Git's everyday flags as Git does", () => {
  const repository = releasedRepository('v1.0.0', { a: '', b: '' });
  const commit = (...args: string[]) => repository.tagwright('commit', ...args);
  for (const path of ['a', 'b']) repository.write(path, '1');
  expect(commit('-m', 'fix: a').stderr).toMatch(/changes in a, b\..*with: tagwright commit --retry --all\n$/s);

  // The word after -S is a path, and not a key.
  repository.git('config', 'gpg.program', 'false');
  expect(commit('-m', 'fix: a', '-S', 'a').stderr).toContain('commit --retry -- --gpg-sign a\n');
  commit('-r', '-s', '--author', 'Sam <sam@example.com>', 'a');
  expect(repository.git('log', '-1', '--format=%an %B')).toBe('Sam fix: a\n\nSigned-off-by: Test <test@example.com>');
  expect(commit('-a', '--fixup', 'HEAD', '--breaking').stderr).toMatch(/cannot be used with option '--breaking/);
  commit('-a', '--fixup', 'HEAD');
  expect(lastMessage(repository)).toBe('fixup! fix: a');
  expect(repository.git('status', '--porcelain')).toBe('');

  addHook(repository, 'pre-commit', 'exit 1');
  expect(commit('--allow-empty', '-nm', 'Not done')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('type-empty'),
  });
  expect(lastMessage(repository)).toBe('Not done');
});

it('concludes a merge with the message that Git has prepared', () => {
  const repository = releasedRepository();
  repository.branch('other');
  repository.commit('fix: one', { a: '1' });
  repository.switch('main');
  repository.commit('fix: two', { a: '2' });
  run(repository.dir, 'git', ['merge', 'other']);
  repository.stage({ a: '3' });
  expect(repository.tagwright('commit', '--no-edit').status).toBe(0);
  expect(lastMessage(repository)).toBe("Merge branch 'other'");
});
