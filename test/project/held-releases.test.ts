import { expect, it } from 'vitest';
import { decideVersions } from '../../src/project/facts.js';
import { openProject } from '../../src/project/open.js';
import { manifest, published, type Step, WORKSPACE_ROOT, work } from '../jobs/adopt/published.js';
import { call } from '../support/call.js';

const site = (version: string) => manifest('site', version, { private: true, dependencies: { jar: 'workspace:*' } });

function pantry(steps: readonly Step[], settings = {}) {
  const files = {
    ...WORKSPACE_ROOT,
    ...manifest('jar', '1.0.0'),
    ...site('0.3.0'),
    'packages/site/CHANGELOG.md': '# Changelog\n',
    '.tagwrightrc.json': { packages: { 's*': { tag: false } }, ...settings },
  };
  return published([['chore: begin', files, 'jar@1.0.0'], ...steps]);
}

async function nextVersions(dir: string) {
  const decisions = await decideVersions(await openProject(dir));
  return decisions.flatMap(({ package: { name }, next }) => (next ? `${name} ${next.version}` : [])).join(', ');
}

it.each<[string, Step[], string]>([
  [
    'only what came after its last version',
    [work('feat: show', 'site'), ['Publish', site('0.4.0')], work('fix: align', 'site')],
    'site 0.4.1',
  ],
  [
    'all since its last stable version',
    [work('feat: show', 'site'), ['Publish', site('0.3.1-rc.1')], ['Publish', site('0.3.1-rc.2')]],
    'site 0.4.0',
  ],
])('an untagged package counts %s', async (_, steps, versions) => {
  expect(await nextVersions(pantry(steps).dir)).toBe(versions);
});

it('moves once in a release whose tags are made later, and can be released alone', async () => {
  const repository = pantry([work('fix: seal', 'jar')]);
  repository.git('remote', 'add', 'origin', 'https://github.com/shop/pantry.git');
  await call(repository.dir, ['release', '--no-tag']);
  const commit = repository.git('rev-parse', 'HEAD');
  await call(repository.dir, ['release']);
  expect([repository.git('rev-parse', 'HEAD'), repository.git('tag')]).toEqual([commit, 'jar@1.0.0\njar@1.0.1']);

  repository.commit('feat: show', { 'packages/site/a.js': '' });
  const { releases, untagged } = JSON.parse((await call(repository.dir, ['release', '--json'])).stdout);
  expect([releases, untagged]).toMatchObject([[], [{ package: 'site', current: '0.3.1', next: '0.4.0' }]]);
  expect(repository.git('log', '-1', '--format=%s%D')).toBe('chore(release): site@0.4.0HEAD -> main');
  expect(repository.read('packages/site/CHANGELOG.md')).toMatch(/^## 0\.4\.0 .*^## 0\.3\.1 /ms);
  expect(await nextVersions(repository.dir)).toBe('');
});

it('--push sends a release that has no tag at all, and no other commit alone', async () => {
  const repository = pantry([work('fix: align', 'site')]);
  const remote = repository.addRemote();
  repository.git('push', '--quiet', '--tags', 'origin', 'main');
  await call(repository.dir, ['release']);
  await call(repository.dir, ['release', '--push']);
  repository.commit('docs: explain');
  await call(repository.dir, ['release', '--push']);
  expect(remote.git('log', '-1', '--format=%s')).toBe('chore(release): site@0.3.1');
});

it('--push sends such a release to a remote that lacks the branch', async () => {
  const repository = pantry([work('fix: align', 'site')]);
  const remote = repository.addRemote();
  await call(repository.dir, ['release']);
  remote.git('update-ref', '-d', 'refs/heads/main');
  repository.git('push', '--quiet', 'origin', 'jar@1.0.0');
  await call(repository.dir, ['release', '--push']);
  expect(remote.git('log', '-1', '--format=%s', 'main')).toBe('chore(release): site@0.3.1');
});

it('a package that only follows an untagged one gets its tag after --no-tag', async () => {
  const lid = {
    ...manifest('lid', '1.0.0', { dependencies: { site: 'workspace:*' } }),
    'packages/lid/CHANGELOG.md': '# Changelog\n',
  };
  const repository = pantry([['chore: add a lid', lid, 'lid@1.0.0'], work('fix: align', 'site')]);
  await call(repository.dir, ['release', '--no-tag']);
  const commit = repository.head();
  expect((await call(repository.dir, ['release'])).stderr).not.toContain('before a rebase');
  expect(repository.git('rev-parse', 'HEAD', 'lid@1.0.1^{}')).toBe(`${commit}\n${commit}`);
});

it('an unpushed version gives way to one that covers what a rebase has put below it', async () => {
  const repository = pantry([work('fix: align', 'site')]);
  await call(repository.dir, ['release']);
  repository.git('switch', '--create', 'theirs', 'HEAD~2');
  repository.commit('feat: show', { 'packages/site/show.js': '' });
  repository.git('rebase', 'theirs', 'main');
  const aligned = repository.git('rev-parse', '--short=7', 'HEAD~');
  await call(repository.dir, ['release']);
  const entries = repository.read('packages/site/CHANGELOG.md').match(/^## \S+|show|align.*/gm);
  expect(entries).toEqual(['## 0.4.0', 'show', `align (${aligned})`]);
});

it('refuses an untagged package that has no version, or that shares a tag', async () => {
  const packages = { docs: { paths: ['docs'], tag: false } };
  await expect(nextVersions(pantry([], { packages }).dir)).rejects.toThrow('no file holds its version');
  const shared = { versioning: 'fixed', tagFormat: 'v{version}' };
  await expect(nextVersions(pantry([], shared).dir)).rejects.toThrow('all packages share one tag');
});

it('under changesets, a version whose tag was forgotten counts once a later release is made', async () => {
  const steps: Step[] = [
    ['Widen', { '.changeset/a.md': '---\njar: major\n---\nWiden.' }],
    ['Version Packages', { '.changeset/a.md': null, ...manifest('jar', '2.0.0') }],
    ['Add lid', manifest('lid', '1.0.0'), 'lid@1.0.0'],
    ['Seal', { '.changeset/b.md': '---\njar: patch\n---\nSeal.' }],
  ];
  expect(await nextVersions(pantry(steps, { changesets: true }).dir)).toBe('jar 2.0.1, site 0.3.1');
});

it('under changesets, a build of an untagged package still counts its commits', async () => {
  const { dir } = pantry([work('Align', 'site'), work('Show', 'site')], { changesets: true });
  expect((await call(dir, ['describe', '--package', 'site'])).stdout).toBe('0.3.1-main.2\n');
});

const tin = (version: string) => manifest('tin', version);

it.each<[string, object, Step, string]>([
  [
    'a group with an untagged package',
    { groups: [{ packages: ['jar', 'site'] }] },
    work('fix: seal', 'jar'),
    'jar@1.0.1',
  ],
  [
    'a first release that bumps its manifest',
    { bump: { fromManifest: true } },
    ['feat: add tin', tin('0.2.0')],
    'tin@0.3.0',
  ],
  [
    'a first release by a changeset',
    { changesets: true },
    ['Add tin', { ...tin('0.0.0'), '.changeset/a.md': '---\ntin: minor\n---\nAdd.' }],
    'tin@0.1.0',
  ],
])('%s is not raised again when its release commit gets the tag', async (_, settings, step, tag) => {
  const repository = pantry([step], settings);
  await call(repository.dir, ['release', '--no-tag']);
  const commit = repository.git('rev-parse', 'HEAD');
  await call(repository.dir, ['release']);
  expect(repository.git('tag', '--points-at', commit)).toBe(tag);
  expect(await nextVersions(repository.dir)).toBe('');
});
