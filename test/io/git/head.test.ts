import { expect, it } from 'vitest';
import { checkedOutBranch, findCommit } from '../../../src/io/git/refs.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { createRepository, scratchFolder } from '../../support/repository.js';

function headIn(folder: string) {
  const repository = openRepository(folder);
  return [checkedOutBranch(repository), findCommit(repository, 'HEAD')];
}

it('knows the branch and the commit, however Git stores them', () => {
  const repository = createRepository();
  expect(headIn(repository.dir)).toEqual(['main', undefined]);
  const first = repository.commit('chore: begin');
  repository.branch('ü/ß');
  const second = repository.commit('chore: go on');
  expect(headIn(repository.dir)).toEqual(['ü/ß', second]);

  const worktree = scratchFolder();
  repository.git('worktree', 'add', '--quiet', worktree, 'main');
  expect(headIn(worktree)).toEqual(['main', first]);

  repository.git('pack-refs', '--all');
  expect(headIn(repository.dir)).toEqual(['ü/ß', second]);

  repository.git('symbolic-ref', 'refs/heads/alias', 'refs/heads/main');
  repository.git('symbolic-ref', 'HEAD', 'refs/heads/alias');
  expect(headIn(repository.dir)).toEqual(['main', first]);

  repository.git('switch', '--quiet', '--detach', second);
  expect(headIn(repository.dir)).toEqual([undefined, second]);
});
