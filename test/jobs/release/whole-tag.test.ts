import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { call } from '../../support/call.js';
import type { TestRepository } from '../../support/repository.js';
import { releasedRepository, scratchFolder } from '../../support/repository.js';
import { addHook, dueRepository, followAdvice, MANIFEST, refusal, stateOf } from './scene.js';

test.each(['skip-worktree', 'assume-unchanged'])(
  'a manifest marked %s stops the release until that is mended',
  async (mark) => {
    const repository = dueRepository();
    repository.git('update-index', `--${mark}`, 'package.json');
    const { stderr } = await call(repository.dir, ['release']);
    expect([stderr, repository.read('package.json')]).toEqual([expect.stringContaining('marked-files'), MANIFEST]);
    expect(followAdvice(repository, stderr)).toBe(0);
    expect((await call(repository.dir, ['release'])).status).toBe(0);
  },
);

test('a package that is not checked out counts, and is released once it is', async () => {
  const repository = releasedRepository('core@1.0.0', {
    '.tagwrightrc.json': '{"packages":"workspaces"}',
    'package.json': '{"private":true,"workspaces":["p/*"]}',
    'p/core/package.json': '{"name":"core","version":"1.0.0"}',
    'p/web/package.json': '{"name":"web","version":"1.0.0","dependencies":{"core":"1.0.0"}}',
  });
  repository.tag('web@1.0.0');
  repository.commit('feat: add prices', { 'p/core/prices.js': '' });
  repository.git('sparse-checkout', 'set', '--cone', 'p/core');
  expect((await call(repository.dir, ['next'])).stdout).toBe('core 1.1.0\nweb 1.0.1\n');
  const { stderr } = await call(repository.dir, ['release']);
  expect([stderr, followAdvice(repository, stderr)]).toEqual([expect.stringContaining('not-checked-out'), 0]);
  await call(repository.dir, ['release']);
  expect(repository.git('show', 'web@1.0.1:p/web/package.json')).toContain('"1.0.1"');
});

test('a manifest in a submodule stops the release', async () => {
  const repository = releasedRepository('lib@1.0.0', { '.tagwrightrc.json': '{"packages":{"lib":{"paths":["lib"]}}}' });
  repository.write('lib/package.json', MANIFEST);
  repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.head()},lib`);
  repository.commit('feat: add the library');
  expect([await refusal(repository, 'release'), repository.read('lib/package.json')]).toEqual([
    'in-submodule',
    MANIFEST,
  ]);
});

test.each<[string, (repository: TestRepository) => unknown]>([
  ['has the new version', (repository) => repository.write('package.json', MANIFEST.replace('1.0.0', '1.1.0'))],
  ['has the new section', (repository) => repository.write('CHANGELOG.md', '# Changelog\n\n## 1.1.0\n\n- mine\n')],
  ['is moved', (repository) => repository.git('mv', 'package.json', 'old.json')],
])('a file that needs no write only as it %s, uncommitted, stops the release', async (_, edit) => {
  const repository = dueRepository();
  edit(repository);
  expect(await refusal(repository, 'release')).toBe('uncommitted-files');
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test('a file that a hook adds to the release commit is not left staged for removal', async () => {
    const repository = dueRepository();
    addHook(repository, 'pre-commit', 'echo built > notes.txt; git add notes.txt');
    expect((await call(repository.dir, ['release'])).stderr).not.toContain('notes.txt');
    expect([repository.git('show', 'v1.1.0:notes.txt'), repository.git('status', '--porcelain')]).toEqual([
      'built',
      '',
    ]);
  });

  test.each([
    ['echo $TAGWRIGHT_VERSION > $(echo notes).txt', 'edits-in-the-way'],
    ['git checkout -q package.json', 'release-incomplete'],
    ['echo \'{"version":"9.0.0"}\' > package.json', 'release-incomplete'],
  ])('a command that would leave half a release stops it: %s', async (command, code) => {
    const repository = dueRepository({ release: { before: [command] } });
    repository.write('notes.txt', 'my words\n');
    const before = stateOf(repository);
    expect([await refusal(repository, 'release'), stateOf(repository)]).toEqual([code, before]);
  });

  test('a file with uncommitted edits that the last release changed stops the next before any command runs', async () => {
    const repository = dueRepository({ release: { before: ['touch ran'] } });
    repository.commit('chore(release): 1.0.1', { 'notes.txt': 'built\n' });
    repository.tag('v1.0.1');
    repository.commit('feat: add a lid');
    repository.write('notes.txt', 'my words\n');
    expect([await refusal(repository, 'release'), repository.has('ran')]).toEqual(['edits-in-the-way', false]);
  });

  test('so does a marked file that a script writes', async () => {
    const repository = dueRepository({ release: { before: ['sh stamp.sh'] } });
    repository.write('stamp.sh', 'touch ran; date > notes.txt');
    repository.git('update-index', '--assume-unchanged', 'notes.txt');
    expect([await refusal(repository, 'release'), repository.has('ran')]).toEqual(['marked-files', false]);
  });

  test('edits that a command writes over with no sign are kept, and the error says where', async () => {
    const repository = dueRepository({ release: { before: ['date > $(echo notes).txt'] } });
    repository.write('notes.txt', 'my words\n');
    const [, folder] = /before the release are in (.*)\./.exec((await call(repository.dir, ['release'])).stderr) ?? [];
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('my words\n');
  });

  test.each([
    ['CHANGELOG.md', () => '.git/config', ['release']],
    ['CHANGELOG.md', () => '.git/not-there-yet', ['release', '--changelog']],
    ['package.json', () => join(scratchFolder(), 'package.json'), ['describe', '--write']],
  ])('nothing is written through a link that leads astray: %s', async (path, target, args) => {
    const repository = dueRepository();
    const file = target();
    if (path === 'package.json') writeFileSync(file, MANIFEST);
    rmSync(repository.path(path));
    symlinkSync(file, repository.path(path));
    repository.git('commit', '--all', '--message', 'chore: link it');
    expect(await refusal(repository, ...args)).toBe('unsafe-link');
  });
});
