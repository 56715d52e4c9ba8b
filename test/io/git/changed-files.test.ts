import { expect, it } from 'vitest';
import { readLastChanges } from '../../../src/io/git/changed-files.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { createRepository } from '../../support/repository.js';

it('reads what each commit and the one before it changed, which for a merge is the tip of its branch', () => {
  const repository = createRepository();
  const add = (path: string) => {
    repository.commit(`chore: add ${path}`, { [path]: path });
    return repository.head();
  };
  const [root, , second] = [add('root'), add('first'), add('second')];
  repository.git('switch', '--create', 'topic');
  add('topic');
  repository.switch('main');
  repository.merge('topic');
  const changes = readLastChanges(openRepository(repository.path('.')), [root, second, repository.head()]);
  expect(Array.from(changes.values(), (files) => files.map(({ path }) => path))).toEqual([
    [],
    ['second', 'first'],
    ['topic', 'topic'],
  ]);
});
