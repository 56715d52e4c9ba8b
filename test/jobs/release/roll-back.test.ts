import { describe, expect, test } from 'vitest';
import { call } from '../../support/call.js';
import type { TestRepository } from '../../support/repository.js';
import { dueRepository, refusal, shared, stateOf } from './scene.js';

/** A script stands in for a user at another terminal, who has none of the release's variables. */
function meanwhile(repository: TestRepository, script: string) {
  repository.write('.git/user.sh', `unset GIT_REFLOG_ACTION; rm "$0"\n${script}`);
}

const USER = 'test ! -e .git/user.sh || sh .git/user.sh';
const NEXT = 'echo next > notes.txt && git commit -qm "chore: start the next" notes.txt';

describe.skipIf(process.platform === 'win32')('what happens beside a release', () => {
  test.each([
    ['git commit -q --allow-empty -m "feat: my work"', 'feat: my work'],
    ['git switch -qc topic', 'feat: add a basket'],
  ])('stops it before the tag, and stays: %s', async (script, subject) => {
    const repository = dueRepository({ release: { before: [USER] } });
    const { files } = stateOf(repository);
    meanwhile(repository, script);
    expect((await call(repository.dir, ['release'])).stderr).toMatch(/branch-moved.*taken back whole/s);
    expect([repository.git('tag'), repository.git('log', '-1', '--format=%s')]).toEqual(['v1.0.0', subject]);
    expect(stateOf(repository).files).toEqual(files);
  });

  test('an edit during a command that fails stays, and what the command wrote is put back', async () => {
    const repository = dueRepository({ release: { before: [`echo $TAGWRIGHT_VERSION > basket.js; ${USER}`] } });
    meanwhile(repository, 'echo mine >> notes.txt; exit 1');
    expect((await call(repository.dir, ['release'])).stderr).toMatch(/in part\.\n.*changes in notes.txt may be yours/);
    expect(repository.git('status', '--porcelain')).toBe(' M notes.txt');
  });

  test.each([
    ['CHANGELOG.md', { before: [USER, 'exit 1'] }],
    ['notes.txt', { before: [USER], after: ['exit 1'] }],
    ['CHANGELOG.md', { before: [USER], after: ['exit 1'] }],
    ['notes.txt', { after: [USER, 'exit 1'] }],
  ])('an edit of %s during a command that went well stays', async (path, release) => {
    const repository = dueRepository({ release });
    meanwhile(repository, `echo mine >> ${path}`);
    expect((await call(repository.dir, ['release'])).stderr).toContain(`changes in ${path} may be yours`);
    expect([repository.git('status', '--porcelain'), repository.read(path)]).toEqual([
      ` M ${path}`,
      expect.stringMatching(/mine\n$/),
    ]);
  });

  test('an edit that went into the release commit is named, and --undo gives it back', async () => {
    const repository = dueRepository({ release: { before: [`${USER}; echo built > basket.js`] } });
    meanwhile(repository, 'echo mine >> notes.txt');
    expect((await call(repository.dir, ['release'])).stderr).toContain('has the changes made to notes.txt while');
    await call(repository.dir, ['release', '--undo']);
    expect(repository.git('status', '--porcelain')).toBe(' M notes.txt');
    expect(repository.read('notes.txt')).toBe('a\nmine\n');
  });

  test('a file that only releases write is put back', async () => {
    const repository = dueRepository({ release: { before: [USER, 'exit 1'] } });
    repository.commit('chore(release): 1.0.1', { 'notes.txt': 'built\n' });
    repository.tag('v1.0.1');
    repository.commit('feat: add a lid');
    meanwhile(repository, 'echo built again > notes.txt');
    expect((await call(repository.dir, ['release'])).stderr).toContain('taken back whole');
    expect(repository.read('notes.txt')).toBe('built\n');
  });

  test('what a failed command has left does not stop it from writing that again', async () => {
    const repository = dueRepository({ release: { before: [USER] } });
    meanwhile(repository, 'echo half > notes.txt; exit 1');
    await call(repository.dir, ['release']);
    meanwhile(repository, 'echo built > notes.txt');
    expect((await call(repository.dir, ['release'])).stderr).toContain('notes.txt are from an earlier attempt');
    expect(repository.git('show', 'v1.1.0:notes.txt')).toBe('built');
  });

  test('a commit on top of the release commit keeps that, and the next release tags it', async () => {
    const repository = dueRepository({ release: { after: [USER] } });
    meanwhile(repository, 'git commit -q --allow-empty -m "docs: my work"; exit 1');
    expect((await call(repository.dir, ['release'])).stderr).toMatch(/in part.*stays, as part of main/s);
    expect(repository.git('tag')).toBe('v1.0.0');
    await call(repository.dir, ['release']);
    expect(repository.git('describe')).toMatch(/^v1\.1\.0-1-/);
  });

  test("an after command's commit is taken back with the release, and is not the release commit", async () => {
    const repository = dueRepository({ release: { after: [NEXT, USER] } });
    const before = stateOf(repository);
    meanwhile(repository, 'exit 1');
    expect((await call(repository.dir, ['release'])).stderr).toContain('taken back whole');
    expect(stateOf(repository)).toEqual(before);
    const { commit } = JSON.parse((await call(repository.dir, ['release', '--json'])).stdout);
    expect(repository.git('rev-parse', 'HEAD~', 'v1.1.0^{}')).toBe(`${commit}\n${commit}`);
    expect(JSON.parse((await call(repository.dir, ['release', '--undo', '--json'])).stdout).commit).toBe(commit);
    expect(stateOf(repository)).toEqual(before);
  });

  test('a release that an after command has pushed stands', async () => {
    const repository = dueRepository({ release: { after: ['git push -q --follow-tags; exit 1'] } });
    shared(repository);
    expect((await call(repository.dir, ['release'])).stderr).toContain('stands, as origin/main has it');
    expect(repository.git('describe')).toBe('v1.1.0');
  });
});

test('a floating tag goes back, but only from where the release put it', async () => {
  const repository = dueRepository({ floatingTags: ['v{major}', 'v{major}.{minor}', 'latest'] });
  const [old, other] = repository.git('rev-parse', 'HEAD~', 'HEAD').split('\n');
  repository.git('tag', 'v1', 'HEAD~');
  await call(repository.dir, ['release']);
  expect(repository.git('tag', '--points-at', 'HEAD')).toBe('latest\nv1\nv1.1\nv1.1.0');
  repository.git('tag', '--force', 'latest', 'HEAD~');
  await call(repository.dir, ['release', '--undo']);
  expect([repository.git('tag'), repository.git('rev-parse', 'v1', 'latest')]).toEqual([
    'latest\nv1\nv1.0.0',
    `${old}\n${other}`,
  ]);
});

test('a tag that the user has made anew is theirs', async () => {
  const repository = dueRepository();
  await call(repository.dir, ['release']);
  repository.git('tag', '--force', '--message', 'my words', 'v1.1.0');
  expect(await refusal(repository, 'release', '--undo')).toBe('nothing-to-undo');
});
