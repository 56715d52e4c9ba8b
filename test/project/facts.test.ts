import { expect, it } from 'vitest';
import { planContents } from '../../src/core/release/contents.js';
import { isDue } from '../../src/core/release/plan.js';
import { decideNext } from '../../src/core/version/next.js';
import { readContentFacts } from '../../src/project/content-facts.js';
import { readVersionFacts } from '../../src/project/facts.js';
import { openProject, projectAt } from '../../src/project/open.js';
import { createRepository, releasedRepository } from '../support/repository.js';
import { json } from '../support/stamping.js';

it('plans a past release in memory from its parent commit, with another commit checked out', async () => {
  const repository = createRepository();
  repository.commit('chore: begin', {
    '.tagwrightrc.json': json({ packages: 'workspaces' }),
    'package.json': json({ private: true, workspaces: ['packages/*'] }),
    'packages/jar/package.json': json({ name: 'jar', version: '1.0.0' }),
    'packages/jar/CHANGELOG.md': '# Changelog\n',
    'packages/tin/package.json': json({ name: 'tin', version: '2.0.0', dependencies: { jar: '^1.0.0' } }),
  });
  for (const tag of ['jar@1.0.0', 'tin@2.0.0']) repository.tag(tag);
  const parent = repository.commit('feat: add a lid', { 'packages/jar/lid.js': '' });
  expect(repository.tagwright('release').status).toBe(0);
  const tags = repository.git('tag', '--points-at', 'HEAD').split('\n');
  const paths = repository.git('diff', '--name-only', parent, 'HEAD').split('\n');
  const published = Object.fromEntries(paths.map((path) => [path, repository.read(path)]));
  const date = new Date(Number(repository.git('log', '-1', '--format=%ct')) * 1000);
  repository.git('rm', '-rq', 'packages/tin');
  repository.commit('feat!: start over', { 'packages/jar/package.json': json({ name: 'pot', version: '9.0.0' }) });

  const past = projectAt(await openProject(repository.dir), parent);
  const due = decideNext(await readVersionFacts(past, { withoutTags: tags })).filter(isDue);
  const plan = await planContents(await readContentFacts(past), due, { date });

  expect(tags).toEqual(['jar@1.1.0', 'tin@2.0.1']);
  expect(paths).toHaveLength(3);
  expect(plan.tags.map(({ name }) => name)).toEqual(tags);
  expect(Object.fromEntries(plan.edits.map(({ path, after }) => [path, after.toString()]))).toEqual(published);
  expect(repository.git('status', '--porcelain')).toBe('');
});

it('decides as often as it is asked from one reading', async () => {
  const repository = releasedRepository('v1.0.0');
  repository.commit('fix: trim names');
  const facts = await readVersionFacts(await openProject(repository.dir));
  repository.commit('feat!: what the facts do not hold');
  const versions = [{}, { pre: 'rc' }, { as: 'minor' }].map((choices) => decideNext(facts, choices)[0]?.next?.version);
  expect(versions).toEqual(['1.0.1', '1.0.1-rc.1', '1.1.0']);
});

it("gives a commit's files as the work tree gives them", async () => {
  const repository = createRepository();
  const paths = ['a/x/p.json', 'a/y/p.json', 'a/.z/p.json', 'a/node_modules/p.json', 'b [1]/ü.txt', 'p.json'];
  const commit = repository.commit('chore: begin', Object.fromEntries(paths.map((path) => [path, path])));
  const project = await openProject(repository.dir);
  for (const { files } of [project, projectAt(project, commit)]) {
    expect(files.namesIn('a')).toEqual(['.z', 'node_modules', 'x', 'y']);
    expect(files.namesIn('p.json')).toEqual([]);
    expect(files.read('b [1]/ü.txt')?.toString()).toBe('b [1]/ü.txt');
    expect([files.read('a'), files.sizeOf('a'), files.read('p.json/q')]).toEqual([undefined, undefined, undefined]);
    expect(await files.glob(['**/p.json', '!a/y'], 'files')).toEqual(['a/x/p.json', 'p.json']);
    expect(await files.glob(['./a/*/'], 'folders')).toEqual(['a/x', 'a/y']);
  }
});
