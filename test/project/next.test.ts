import { expect, test } from 'vitest';
import { type DecideOptions, decideVersions } from '../../src/project/facts.js';
import { openProject } from '../../src/project/open.js';
import { call } from '../support/call.js';
import { createRepository, releasedRepository, type TestRepository } from '../support/repository.js';

async function decisionsOf({ dir }: TestRepository, options?: DecideOptions) {
  return decideVersions(await openProject(dir), options);
}

/** The tags that are due, or the code of the refusal. */
async function nextTags(repository: TestRepository, options?: DecideOptions) {
  try {
    const decisions = await decisionsOf(repository, options);
    return decisions.flatMap(({ next }) => next?.tag ?? []).join(' ');
  } catch (error) {
    return (error as { code?: string }).code ?? Promise.reject(error);
  }
}

/** A repository released as `tag`, with `messages` committed since. */
function after(tag: string, messages: string[], config?: object) {
  const repository = releasedRepository(tag);
  for (const message of messages) repository.commit(message);
  if (config) repository.configure(config);
  return repository;
}

test('reads back past a higher tag that HEAD does not reach, and along a branch that was merged late', async () => {
  const repository = after('v0.9.0', []);
  repository.branch('cards');
  repository.commit('feat: take cards');
  repository.branch('rewrite');
  repository.commit('feat!: start again');
  repository.tag('v2.0.0');
  repository.switch('main');
  repository.commit('fix: count coins');
  repository.tag('v1.0.0');
  repository.merge('cards');
  expect(await nextTags(repository)).toBe('v1.1.0');
});

test("reads Git's own revert of a merge, and the paths that `ignore` needs", async () => {
  const repository = after('v1.0.0', [], { ignore: { paths: ['site'] } });
  repository.branch('cards');
  repository.commit('feat: take cards', { cards: '' });
  repository.switch('main');
  repository.commit('fix: count coins');
  repository.merge('cards');
  repository.git('revert', '--no-edit', '--mainline', '1', 'HEAD');
  repository.commit('feat: add a page', { 'site/till.md': '' });
  expect(await nextTags(repository)).toBe('v1.0.1');
  expect(await nextTags(repository, { package: 'wbe' })).toBe('unknown-package');
});

test('a shallow clone answers when it holds the base and all since, and never guesses', async () => {
  const origin = createRepository();
  for (const message of ['chore: begin', 'feat: open the shop']) origin.commit(message);
  origin.tag('v1.0.0');
  for (const message of ['feat: take cards', 'fix: count coins']) origin.commit(message);
  expect(await nextTags(origin.clone('--depth=3'))).toBe('v1.1.0');
  const short = origin.clone('--depth=1');
  expect(await nextTags(short)).toBe('shallow-history');
  short.git('fetch', '--quiet', '--depth=1', 'origin', 'tag', 'v1.0.0');
  expect(await nextTags(short)).toBe('shallow-history');
});

test('a commit that is yet to be made counts, and replaces the one that it amends', async () => {
  const repository = after('v1.0.0', ['feat: take cards']);
  expect(await nextTags(repository, { pending: { message: 'fix: count coins' } })).toBe('v1.1.0');
  expect(await nextTags(repository, { pending: { message: 'fix: count coins', amend: true } })).toBe('v1.0.1');
});

function pantry() {
  const repository = createRepository();
  repository.configure({ packages: 'workspaces' });
  repository.commit('feat: put up shelves', {
    'package.json': '{"private":true,"workspaces":["parts/*"]}',
    'parts/jar/package.json': '{"name":"jar","version":"1.1.0"}',
    'parts/jar/glass.js': 'glass',
    'parts/tin/package.json': '{"name":"tin","version":"1.1.0"}',
  });
  for (const tag of ['jar@1.1.0', 'tin@1.1.0']) repository.tag(tag);
  return repository;
}

test('a package that is moved twice keeps its unreleased commits', async () => {
  const repository = pantry();
  const start = repository.head();
  repository.commit('feat!: drop the cork', { 'parts/jar/cork.js': '' });
  for (const [from, to] of ['jar pot', 'pot urn'].map((move) => move.split(' '))) {
    repository.git('mv', `parts/${from}`, `parts/${to}`);
    repository.commit('chore: move the jar');
  }
  expect(await nextTags(repository)).toBe('jar@2.0.0');
  expect((await call(repository.dir, ['changelog', '--package', 'jar', '--from', start])).stdout).toContain('the cork');
});

test.each(['jar', 'pot'])(
  'a package that is renamed, and is now in parts/%s, goes on from its tags',
  async (folder) => {
    const repository = pantry();
    repository.commit('fix: seal the jar', { 'parts/jar/seal.js': '' });
    if (folder !== 'jar') repository.git('mv', 'parts/jar', `parts/${folder}`);
    repository.commit('chore: scope the name', {
      [`parts/${folder}/package.json`]: '{"name":"@pantry/pot","version":"1.1.0"}',
    });
    expect(await nextTags(repository)).toBe('@pantry/pot@1.1.1');
  },
);

test('a package that is moved from the root into a folder keeps its tags and its unreleased commits', async () => {
  const repository = releasedRepository('v1.1.0', { 'package.json': '{"name":"jar","version":"1.1.0"}', 'a.js': 'a' });
  repository.commit('feat: add a cork', { 'cork.js': 'cork' });
  repository.write('parts/jar/README', '');
  repository.git('mv', 'package.json', 'a.js', 'cork.js', 'parts/jar');
  repository.commit('chore: make room', { 'package.json': '{"private":true,"workspaces":["parts/*"]}' });
  repository.commit('feat!: rearrange the shelves', { 'shelves.txt': '' });
  repository.configure({ packages: 'workspaces' });
  expect(await nextTags(repository)).toBe('jar@1.2.0');
});

test('a new package does not take over the tags of one that is gone', async () => {
  const repository = pantry();
  repository.git('rm', '-rq', 'parts/jar');
  repository.commit('chore: drop the jar');
  repository.commit('feat: add a box', { 'parts/box/package.json': '{"name":"box","version":"1.1.0"}' });
  expect(await nextTags(repository)).toBe('box@1.1.0');
});

test('a package that the configuration renames goes on from its tags, and a new one does not', async () => {
  const repository = createRepository();
  const naming = (packages: object) => ({ '.tagwrightrc.json': JSON.stringify({ packages }) });
  repository.commit('feat: put up shelves', {
    ...naming({ jar: { paths: ['glass/**'] } }),
    'glass/a': '',
    'tin/a': '',
  });
  repository.tag('jar@1.1.0');
  repository.commit('fix: seal', { ...naming({ pot: { paths: ['glass'] }, tin: { paths: ['tin'] } }), 'glass/b': '' });
  expect(await nextTags(repository)).toBe('pot@1.1.1 tin@0.1.0');
});

test('a floating tag may not be spelt like a release', async () => {
  const repository = releasedRepository('v2.3');
  repository.configure({ tagFormat: 'v{short}', floatingTags: ['v{major}', 'v{major}.{minor}'] });
  expect(await nextTags(repository)).toBe('config-invalid');
});
