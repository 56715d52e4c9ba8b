import { expect, test } from 'vitest';
import { hashesSince, reachedBy } from '../../../src/io/git/ancestry.js';
import { readCommits } from '../../../src/io/git/log.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { lagBehind } from '../../../src/io/git/upstream.js';
import { run } from '../../support/cli.js';
import { createRepository } from '../../support/repository.js';

test('commits from a slow clock do not hide what lies below them', () => {
  const { dir } = createRepository();
  const commit = (branch: string, time: number, message: string, more = '') =>
    `commit refs/heads/${branch}\ncommitter T <t@example.com> ${time} +0000\ndata ${message.length}\n${message}\n${more}`;
  const input = [
    commit('early', 2e9, 'released'),
    commit('slow', 1e9, 'slow', 'from refs/heads/early\n'),
    ...Array.from({ length: 110 }, (_, at) => commit('slow', 1e9 + at, 'slow')),
    commit('topic', 2e9 + 1, 'topic', 'from refs/heads/early\n'),
    commit('main', 2e9 + 2, 'merge', 'from refs/heads/slow\nmerge refs/heads/topic\n'),
  ].join('');
  run(dir, 'git', ['fast-import'], { input });
  const repository = openRepository(dir);
  const [early = '', slow = '', main = ''] = run(dir, 'git', ['rev-parse', 'early', 'slow', 'main']).stdout.split('\n');

  const since = readCommits(repository, { include: [main], exclude: [slow] });
  expect(since.map(({ message }) => message)).toEqual(['merge', 'topic']);
  expect(hashesSince(repository, main, slow)).toHaveLength(2);
  expect(reachedBy(repository, [slow], [early, main])).toEqual(new Set([early]));
  const many = run(dir, 'git', ['rev-list', '--max-count=101', 'slow']).stdout.trim().split('\n');
  expect(reachedBy(repository, many, [early, main])).toEqual(new Set([early]));
  const revert = commit('undo', 1e9, `Revert "released"\n\nThis reverts commit ${early}.`, 'from refs/heads/slow\n');
  run(dir, 'git', ['fast-import'], { input: revert });
  const [undo] = readCommits(repository, { include: ['refs/heads/undo'], exclude: [slow] });
  expect(undo?.undoes?.map(({ hash }) => hash)).toEqual([early]);
  run(dir, 'git', ['symbolic-ref', 'HEAD', 'refs/heads/slow']);
  expect([lagBehind(repository, 'early'), lagBehind(repository, 'main')?.commits]).toEqual([undefined, 2]);
});
