import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import type { TestRepository } from '../../support/repository.js';
import { addHook, dueRepository, release, stateOf } from './scene.js';

/** A release commit on a branch of its own, as for a pull request. */
async function proposed(choices = {}, repository = dueRepository()) {
  repository.branch('proposal');
  await release(repository, { ...choices, tag: false });
  repository.switch('main');
  return repository;
}

function squash(repository: TestRepository, message: string) {
  repository.git('merge', '--quiet', '--squash', 'proposal');
  return repository.commit(message);
}

const MERGES: Record<string, (repository: TestRepository) => string> = {
  'a squash': (repository) => squash(repository, 'chore(release): 1.1.0 (#12)'),
  'a squash under another title': (repository) => squash(repository, 'chore: ship it (#12)\n\n* chore(release): 1.1.0'),
  'a rebase'(repository) {
    repository.git('cherry-pick', 'proposal');
    return repository.head();
  },
  'a merge commit'(repository) {
    repository.merge('proposal');
    return repository.git('rev-parse', 'proposal');
  },
};

test.each(Object.entries(MERGES))(
  'after %s, the release commit gets its tag, and later work waits',
  async (_, merge) => {
    const repository = await proposed();
    repository.commit('docs: explain the basket');
    const commit = merge(repository);
    const head = repository.commit('feat!: price in cents', { 'prices.js': '' });
    const { plan, applied } = await release(repository);
    expect([plan.warnings, applied.commit]).toEqual([[expect.stringContaining('left for the next')], undefined]);
    expect(repository.git('rev-parse', 'v1.1.0^{}', 'HEAD')).toBe(`${commit}\n${head}`);
  },
);

test.each([
  ['fix: round prices', '1.1.0'],
  ['feat!: round prices', '2.0.0'],
])('with "%s" below it, a new release takes its place, and keeps what a person wrote', async (message, version) => {
  const repository = await proposed();
  repository.commit(message);
  repository.git('merge', '--quiet', '--squash', 'proposal');
  repository.commit('chore(release): 1.1.0 (#12)', {
    'CHANGELOG.md': `${repository.read('CHANGELOG.md')}\nThank you!\n`,
  });
  await release(repository);
  const [changelog, manifest] = [repository.read('CHANGELOG.md'), repository.read('package.json')];
  expect([repository.git('describe', '--dirty'), JSON.parse(manifest).version]).toEqual([`v${version}`, version]);
  expect(changelog.match(/^## \S+|basket|Thank you/gm)).toEqual([`## ${version}`, 'basket', 'Thank you']);
  expect(changelog).toContain('round prices');
});

test('the version that --as chose outlasts the pull request', async () => {
  const repository = await proposed({ as: 'major' });
  repository.merge('proposal');
  expect((await release(repository)).plan).toMatchObject({ edits: [], tags: [{ name: 'v2.0.0' }] });
});

test('a chosen version that a squash has lost is named, with the command that tags it', async () => {
  const repository = await proposed({ as: '3.0.0' });
  const commit = squash(repository, 'chore(release): 3.0.0 (#12)');
  expect((await call(repository.dir, ['release', '--dry-run'])).stderr).toContain('use: tagwright release --as 3.0.0');
  await release(repository, { as: '3.0.0' });
  expect(repository.git('rev-parse', 'v3.0.0^{}')).toBe(commit);
});

test('each package gets its tag, though a squash has dropped the list of them', async () => {
  const repository = dueRepository({ packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } });
  repository.commit('chore: split', { 'api/VERSION': '1.0.0\n', 'web/VERSION': '2.0.0\n' });
  for (const name of ['api@1.0.0', 'web@2.0.0']) repository.tag(name);
  repository.commit('fix: round prices', { 'api/prices': '', 'web/prices': '' });
  const commit = squash(await proposed({ changelog: true }, repository), 'chore(release): 2 packages (#3)');
  repository.commit('feat: add tax', { 'api/tax': '' });
  await release(repository);
  expect(repository.git('tag', '--points-at', commit)).toBe('api@1.0.1\nweb@2.0.1');
});

test.each([
  ['fix: add tax', 'api', ['web@1.0.1', 'round', 'api@1.0.1', 'round', 'tax']],
  ['feat: add tax', 'web', ['web@1.1.0', 'tax', 'round', 'api@1.0.1', 'round']],
])('in a changelog that packages share, "%s" in %s corrects its own section', async (message, name, words) => {
  const sharing = (folder: string) => ({ paths: [folder], changelog: '/NEWS.md' });
  const repository = dueRepository({ packages: { api: sharing('api'), web: sharing('web') } });
  repository.commit('chore: split', { 'NEWS.md': '# News\n' });
  for (const tag of ['api@1.0.0', 'web@1.0.0']) repository.tag(tag);
  repository.commit('fix: round prices', { 'api/prices': '', 'web/prices': '' });
  await proposed({}, repository);
  repository.commit(message, { [`${name}/tax`]: '' });
  repository.git('cherry-pick', 'proposal');
  await release(repository);
  expect(repository.read('NEWS.md').match(/\w+@\S+|round|tax/g)).toEqual(words);
});

test('the section of a version that was released on another branch stays', async () => {
  const repository = await proposed();
  repository.git('tag', 'v1.1.0', 'proposal');
  repository.commit('feat!: price in cents');
  repository.git('cherry-pick', 'proposal');
  await release(repository);
  expect(repository.read('CHANGELOG.md').match(/^## \S+/gm)).toEqual(['## 2.0.0', '## 1.1.0']);
  expect(repository.read('package.json')).toContain('"2.0.0"');
});

test('a release commit for a pull request does not skip CI, and is still found after the merge', async () => {
  const repository = await proposed({}, dueRepository({ release: { message: 'chore: ship {version} [skip ci]' } }));
  expect(repository.git('log', '-1', '--format=%s', 'proposal')).toBe('chore: ship 1.1.0');
  const commit = squash(repository, 'chore: ship 1.1.0 (#12)');
  await release(repository);
  expect(repository.git('rev-parse', 'v1.1.0^{}')).toBe(commit);
});

test('a release without tags can be undone, and one of tags alone changes no file', async () => {
  const repository = dueRepository({ release: { before: ['echo built > notes.txt'] } });
  const before = stateOf(repository);
  await release(repository, { tag: false });
  expect(repository.git('tag')).toBe('v1.0.0');
  await call(repository.dir, ['release', '--undo']);
  expect(stateOf(repository)).toEqual(before);
  await release(repository, { tagOnly: true });
  expect([repository.git('describe'), stateOf(repository).files]).toEqual(['v1.1.0', before.files]);
});

test('the commit is signed off where the rules ask for it, and may skip the hooks', async () => {
  const repository = dueRepository();
  repository.write('.commitlintrc.json', '{"rules":{"signed-off-by":[2,"always","Signed-off-by:"]}}');
  addHook(repository, 'pre-commit', 'exit 1');
  await release(repository, { verify: false });
  expect(repository.git('log', '-1', '--format=%b')).toBe('Signed-off-by: Test <test@example.com>');
});
