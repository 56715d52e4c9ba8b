import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { releasedRepository } from '../../support/repository.js';
import { dueRepository, refusal, stateOf } from './scene.js';

test('takes back the tag, the commit and the files, and keeps edits made since', async () => {
  const repository = dueRepository();
  repository.addRemote();
  const before = stateOf(repository);
  await call(repository.dir, ['release']);
  repository.write('notes.txt', 'edited\n');

  expect((await call(repository.dir, ['release', '--undo'])).status).toBe(0);
  expect(stateOf(repository)).toEqual({ ...before, files: { ...before.files, 'notes.txt': 'edited\n' } });
  expect(await refusal(repository, 'release', '--undo')).toBe('nothing-to-undo');
});

test('takes back a bare tag, and leaves later commits', async () => {
  const repository = releasedRepository();
  repository.commit('fix: round prices');
  await call(repository.dir, ['release']);
  const later = repository.commit('docs: explain rounding');
  expect(JSON.parse((await call(repository.dir, ['release', '--undo', '--json'])).stdout)).toEqual({
    tags: ['v1.0.1'],
    commit: null,
  });
  expect([repository.git('tag'), repository.git('rev-parse', 'HEAD')]).toEqual(['v1.0.0', later]);
});

test.each(['v1.1.0', 'main', 'HEAD:refs/heads/elsewhere'])(
  'refuses, even by force, once %s is pushed',
  async (what) => {
    const repository = dueRepository();
    const remote = repository.addRemote();
    await call(repository.dir, ['release']);
    // A push to the address leaves no trace here, so only the remote can tell.
    repository.git('push', '--quiet', remote.dir, what);
    expect(await refusal(repository, 'release', '--undo', '--force')).toBe('already-pushed');
  },
);

test("goes on where the remote has someone else's tag of that name", async () => {
  const repository = dueRepository();
  repository.addRemote();
  repository.git('push', '--quiet', 'origin', 'HEAD:refs/tags/v1.1.0');
  await call(repository.dir, ['release']);
  expect((await call(repository.dir, ['release', '--undo'])).status).toBe(0);
});

test('needs --force when the remote gives no answer', async () => {
  const repository = dueRepository();
  repository.git('remote', 'add', 'origin', repository.path('nowhere'));
  await call(repository.dir, ['release']);
  expect(await refusal(repository, 'release', '--undo')).toBe('remote-unreachable');
  expect((await call(repository.dir, ['release', '--undo', '--force'])).status).toBe(0);
  expect(repository.git('tag')).toBe('v1.0.0');
});

test('refuses when a commit stands on the release commit, or its files are edited', async () => {
  const repository = dueRepository();
  await call(repository.dir, ['release']);
  repository.write('CHANGELOG.md', 'reworded\n');
  expect(await refusal(repository, 'release', '--undo')).toBe('uncommitted-files');
  repository.git('commit', '--all', '--message', 'docs: reword');
  expect(await refusal(repository, 'release', '--undo')).toBe('undo-blocked');
});

test('reads a journal of format 1', async () => {
  const repository = releasedRepository('v1.0.0', { VERSION: '1.0.0\n' });
  const from = repository.git('rev-parse', 'HEAD');
  const tip = repository.commit('chore(release): 1.1.0', { VERSION: '1.1.0\n' });
  repository.tag('v1.1.0');
  const files = [
    { path: 'VERSION', before: 'MS4wLjAK', after: '1575e1af4a95f12f70b4ee6a6adce8160953d93ea17dc2611b90883ccc3ad3b8' },
  ];
  const journal = {
    format: 1,
    ref: 'refs/heads/main',
    from,
    tip,
    tags: ['v1.1.0'],
    files,
    uncommitted: [],
    touched: [],
  };
  repository.write('.git/tagwright/last-release.json', JSON.stringify(journal));

  expect((await call(repository.dir, ['release', '--undo'])).stderr).toBe('');
  expect([repository.git('describe', '--dirty'), repository.read('VERSION')]).toEqual(['v1.0.0', '1.0.0\n']);
});

test('a journal that it cannot read is named, and left alone', async () => {
  const repository = dueRepository();
  repository.write('.git/tagwright/running-release.json', '{"format":2}');
  expect(await refusal(repository, 'release')).toBe('journal-unreadable');
  expect(repository.has('.git/tagwright/running-release.json')).toBe(true);
});
