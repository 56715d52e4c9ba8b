import { expect, it } from 'vitest';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { createRepository, releasedRepository, type TestRepository } from '../../support/repository.js';

/** Each release as its title, and then its subjects. */
async function outline(repository: TestRepository, ...flags: string[]) {
  const { releases } = JSON.parse((await call(repository.dir, ['changelog', '--json', ...flags])).stdout);
  return releases.map(({ package: name, title, groups }) => [
    name ? `${name} ${title}` : title,
    ...groups.flatMap(({ notes }) => notes.map(({ subject }) => subject)),
  ]);
}

function withPreRelease() {
  const repository = releasedRepository();
  repository.commit('feat: search');
  repository.tag('v1.1.0-rc.1');
  repository.commit('fix: trim');
  repository.tag('v1.1.0');
  repository.commit('fix: round');
  return repository;
}

it('prints the notes of the next release, linked to the remote and without its token', async () => {
  const repository = releasedRepository();
  repository.git('remote', 'add', 'origin', 'https://s3cret@github.example.com/shop/cart.git');
  const hash = repository.commit('fix: round');
  const page = 'https://github.example.com/shop/cart';
  expect((await call(repository.dir, ['changelog'])).stdout.replace(/\(\d{4}-\d\d-\d\d\)/, '(DATE)')).toBe(
    `## [1.0.1](${page}/compare/v1.0.0...${hash}) (DATE)\n\n### Bug fixes\n\n- round ([${hash.slice(0, 7)}](${page}/commit/${hash}))\n`,
  );
});

it('prints every release, and gives a stable one all that its pre-releases had', async () => {
  const repository = withPreRelease();
  expect(await outline(repository, '--all')).toEqual([
    ['1.1.0', 'search', 'trim'],
    ['1.1.0-rc.1', 'search'],
    ['1.0.0'],
  ]);
  expect(await outline(repository, '--all', '--from', 'v1.1.0-rc.1')).toEqual([['1.1.0', 'search', 'trim']]);
});

it('gives for the past exactly what the releases wrote at the time', async () => {
  const repository = createRepository();
  repository.git('remote', 'add', 'origin', 'git@gitlab.example.com:shop/cart.git');
  repository.commit('feat: begin');
  await call(repository.dir, ['release', '--changelog']);
  repository.commit('feat: add <tabs>\n\nBREAKING CHANGE: panes are gone');
  await call(repository.dir, ['release', '--pre', 'rc']);
  repository.commit('fix: trim #4');
  await call(repository.dir, ['release']);
  // A day may end between the notes and the tag.
  const undated = (text: string) => text.replace(/ \(\d{4}-\d\d-\d\d\)/g, '');
  const all = undated((await call(repository.dir, ['changelog', '--all'])).stdout);
  expect(all.match(/^## /gm)).toHaveLength(3);
  expect(undated(repository.read('CHANGELOG.md'))).toBe(`# Changelog\n\n${all}`);
});

it('prints one release or a range', async () => {
  const repository = withPreRelease();
  expect(await outline(repository, '--to', 'v1.1.0')).toEqual([['1.1.0', 'search', 'trim']]);
  expect(await outline(repository, '--from', 'v1.1.0-rc.1', '--to', 'v1.1.0')).toEqual([['1.1.0', 'trim']]);
  expect(await outline(repository, '--from', 'HEAD~2')).toEqual([['HEAD~2..HEAD', 'trim', 'round']]);
});

it('dates a release by its tag', async () => {
  const repository = releasedRepository();
  const env = { GIT_COMMITTER_DATE: '2031-02-03T12:00:00Z' };
  run(repository.dir, 'git', ['tag', '--message', 'later', 'v1.0.1'], { env });
  expect((await call(repository.dir, ['changelog', '--to', 'v1.0.1'])).stdout).toBe('## 1.0.1 (2031-02-03)\n');
});

it('says on stderr that there is nothing to list', async () => {
  const repository = releasedRepository();
  repository.commit('docs: explain');
  expect(await call(repository.dir, ['changelog'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'There are no changes to list.\n',
  });
  repository.configure({ changelog: { types: { docs: 'Manual' } } });
  expect(await outline(repository)).toEqual([['Unreleased', 'explain']]);
});

it('refuses a revision that does not exist, and history that a shallow clone lacks', async () => {
  const clone = withPreRelease().clone('--depth=2');
  const codeOf = async (...flags: string[]) =>
    JSON.parse((await call(clone.dir, ['changelog', '--json', ...flags])).stdout).error?.code;
  expect(await codeOf('--from', '--output=x')).toBe('unknown-revision');
  expect(await codeOf('--all')).toBe('shallow-history');
  expect(await codeOf('--to', 'v1.1.0')).toBe('shallow-history');
  expect(await outline(clone)).toEqual([['1.1.1', 'round']]);
});

it('keeps the packages of a monorepo apart, and names the dependencies that moved', async () => {
  const repository = createRepository();
  repository.configure({ packages: { core: { paths: ['core'] }, web: { paths: ['web'], dependsOn: ['core'] } } });
  repository.commit('feat: begin', { 'core/a': '1', 'web/a': '1' });
  for (const tag of ['core@1.0.0', 'web@1.0.0']) repository.tag(tag);
  repository.commit('fix: trim', { 'core/a': '2' });
  expect(await outline(repository)).toEqual([['core 1.0.1', 'trim'], ['web 1.0.1']]);
  for (const tag of ['core@1.0.1', 'web@1.0.1']) repository.tag(tag);
  expect((await call(repository.dir, ['changelog', '--all'])).stdout.match(/^##? \S+/gm)).toEqual(
    ['core', 'web'].flatMap((name) => [`# ${name}`, '## 1.0.1', '## 1.0.0']),
  );
  expect((await call(repository.dir, ['changelog', '--to', 'web@1.0.1'])).stdout).toMatch(
    /### Updated dependencies\n\n- core 1\.0\.1\n$/,
  );
  expect(await outline(repository, '--all', '--package', 'web')).toEqual([['web 1.0.1'], ['web 1.0.0', 'begin']]);
});

it('fills in a template, however it was saved', async () => {
  const repository = releasedRepository();
  repository.commit('fix: round');
  repository.write('notes.liquid', Buffer.from('\ufeff{{ version }} by\r\n{{ contributors | join }}\r\n', 'utf16le'));
  expect((await call(repository.dir, ['changelog', '--template', 'notes.liquid', '--contributors'])).stdout).toBe(
    '1.0.1 by\nTest\n',
  );
  expect(await call(repository.dir, ['changelog', '--template', 'absent.liquid'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent.liquid.  template-missing'),
  });
});
