import { expect, it } from 'vitest';
import { fixes, learnt, manifest, published, type Step, THREE, WORKSPACE_ROOT, work } from '../published.js';

const bare = () => ({});

it('writes nothing for a project that the defaults fit', async () => {
  const found = await learnt(fixes(THREE, (version) => ({ 'package.json': { name: 'kettle', version } }), ''));
  expect(found).toMatchObject({ passed: [true, true], notes: [] });
  expect(found.settings).toEqual({});
});

it('follows a change of format, and not a stray tag of something else', async () => {
  const older = fixes(['0.9.0'], bare);
  expect((await learnt([...older, ...fixes(THREE, bare, 'kettle-')])).settings).toEqual({
    tagFormat: 'kettle-{version}',
  });
  const stray = await learnt([...fixes(THREE, bare), ['docs: publish', {}, 'handbook-7.0.0']]);
  expect(stray.settings).toEqual({});
  expect(stray.notes).toEqual([expect.stringContaining('No tags like handbook-7.0.0')]);
});

it('finds the tags that float', async () => {
  const { settings } = await learnt([...fixes(['1.1.0'], bare), ['fix: trim', {}, '1.1.1', 'v1', 'v1.1', 'reviewed']]);
  expect(settings).toEqual({ floatingTags: ['v{major}', 'v{major}.{minor}'] });
});

it('leaves a dead family behind, and spells names without their scope', async () => {
  const found = await learnt([
    ['feat: begin', WORKSPACE_ROOT, 'v4.0.0'],
    [
      'feat: split',
      { ...manifest('@shop/jar', '1.0.0'), ...manifest('@shop/pot', '3.0.0') },
      'jar-v1.0.0',
      'pot-v3.0.0',
    ],
    ['docs: show', manifest('demo', '1.0.0')],
    work('fix: seal', 'jar'),
    ['chore(release): 1.0.1', manifest('@shop/jar', '1.0.1'), 'jar-v1.0.1'],
    ['feat: add a tin', manifest('@shop/tin', '0.1.0')],
  ]);
  expect(found.settings).toEqual({ tagFormat: '{unscoped}-v{version}', packages: { demo: false } });
  expect(found.passed).toEqual([true]);
});

it('takes plain tags for dead once what they versioned has tags of its own', async () => {
  const { settings } = await learnt([
    ['feat: begin', { 'jar/VERSION': '0.1.0' }, '0.1.0'],
    ['chore(release): 0.2.0', { 'jar/VERSION': '0.2.0' }, '0.2.0', 'jar@0.2.0'],
    ['fix: seal', { 'jar/VERSION': '0.2.1', 'lid/VERSION': '1.0.0', 'jar/a': '' }, 'jar@0.2.1', 'lid@1.0.0'],
  ]);
  expect(settings.packages).toEqual({ jar: { paths: ['jar'] }, lid: { paths: ['lid'] } });
});

it('gives plain tags to the one workspace that moves with them', async () => {
  const found = await learnt([
    [
      'feat: begin',
      { ...WORKSPACE_ROOT, ...manifest('jar', '8.0.0'), ...manifest('lid', '2.0.0') },
      'v8.0.0',
      'lid@2.0.0',
    ],
    work('fix: seal', 'jar'),
    ['chore(release): 8.0.1', manifest('jar', '8.0.1'), 'v8.0.1'],
  ]);
  expect(found).toMatchObject({ settings: { packages: { jar: { tagFormat: 'v{version}' } } }, passed: [true] });
});

it('finds packages that no workspace lists, also when each has a release commit of its own', async () => {
  const chart = (name: string, version: string) => ({
    [`charts/${name}/Chart.yaml`]: `name: ${name}\nversion: ${version}\n`,
  });
  const steps: Step[] = [
    ['feat: begin', { ...chart('web', '1.0.0'), ...chart('db', '2.0.0') }, 'web/1.0.0', 'db/2.0.0'],
    ['fix: both', { 'charts/web/a': '', 'charts/db/a': '' }],
    ['chore(web): release 1.0.1', chart('web', '1.0.1'), 'web/1.0.1'],
    ['chore(db): release 2.0.1', chart('db', '2.0.1'), 'db/2.0.1'],
  ];
  const found = await learnt(published(steps, 10));
  expect(found.settings).toEqual({
    tagFormat: '{name}/{version}',
    packages: { db: { paths: ['charts/db'] }, web: { paths: ['charts/web'] } },
    release: { message: 'chore({name}): release {version}' },
  });
  expect(found.proofs).toMatchObject([{ tags: ['db/2.0.1', 'web/1.0.1'] }]);
  expect(found.passed).toEqual([true]);
});

it.each([
  ['fixed', ['jar', 'tin']],
  ['linked', ['jar']],
])('tells %s packages under one tag by who moves', async (versioning, last) => {
  const at = (version: string, names: string[]) =>
    Object.assign(
      {},
      ...names.map((name) => ({ ...manifest(name, version), [`packages/${name}/CHANGELOG.md`]: `## ${version}\n` })),
    );
  const found = await learnt([
    ['feat: begin', { ...WORKSPACE_ROOT, ...at('1.0.0', ['jar', 'tin']) }, 'v1.0.0'],
    ['fix: both', { 'packages/jar/a': '', 'packages/tin/a': '' }],
    ['chore(release): 1.0.1', at('1.0.1', ['jar', 'tin']), 'v1.0.1'],
    work('fix: seal', 'jar'),
    ['chore(release): 1.0.2', at('1.0.2', last), 'v1.0.2'],
  ]);
  expect(found.settings).toEqual({ tagFormat: 'v{version}', packages: 'workspaces', versioning });
  expect(found.passed).toEqual([true, true]);
});

it("lets recent history overrule another tool's settings, and keeps the rest of them", async () => {
  const other = { '.releaserc.json': { tagFormat: 'old-${version}', branches: ['trunk'] } };
  const { settings } = await learnt([['chore: begin', other], ...fixes(THREE, bare, 'new-')]);
  expect(settings).toMatchObject({ tagFormat: 'new-{version}', branches: [{ match: 'trunk' }] });
});

it('reads tags that leave out a patch of 0, and does not take them for floating ones', async () => {
  const found = await learnt(
    ['2.2', '2.2.1', '2.3'].flatMap((version): Step[] => [
      version === '2.2.1' ? 'fix: seal' : 'feat: grow',
      [`Release ${version}`, { 'about.txt': `kettle ${version}\n` }, `v${version}`],
    ]),
  );
  expect(found.settings).toMatchObject({ tagFormat: 'v{short}', release: { message: 'Release {version}' } });
  expect(found.settings.floatingTags).toBeUndefined();
  expect(found.proofs.map(({ planned }) => planned)).toEqual([['v2.3'], ['v2.2.1']]);
});

it('takes packages for linked where one line in the root goes through the versions of all', async () => {
  const release = (version: string, names: string[]): Step[] => [
    ...names.map((name) => work(`fix: ${version}`, name)),
    [
      'chore: publish',
      Object.assign({ 'lerna.json': { version } }, ...names.map((name) => manifest(name, version))),
      ...names.map((name) => `${name}@${version}`),
    ],
  ];
  const found = await learnt([
    ['chore: begin', WORKSPACE_ROOT],
    ...release('1.0.0', ['jar', 'tin']),
    ...['jar', 'tin', 'jar'].flatMap((name, index) => release(`1.0.${index + 1}`, [name])),
  ]);
  expect(found).toMatchObject({ settings: { versioning: 'linked' }, passed: [true, true, true] });
});

it('takes plain tags for dead where packages have had several pre-releases and one release since', async () => {
  const both = (version: string): Step => [
    `chore(release): ${version}`,
    { 'jar/VERSION': version, 'lid/VERSION': version },
    `jar@${version}`,
    `lid@${version}`,
  ];
  const { settings } = await learnt([['feat: begin', {}, '0.9.0'], ...['1.0.0-rc.1', '1.0.0-rc.2', '1.0.0'].map(both)]);
  expect(settings.packages).toEqual({ jar: { paths: ['jar'] }, lid: { paths: ['lid'] } });
});

it('makes the root a package, where all are released for a commit that is in none of them', async () => {
  const at = (version: string) => ({
    ...manifest('jar', version),
    ...manifest('tin', version),
    ...Object.fromEntries(['jar', 'tin'].map((name) => [`packages/${name}/CHANGELOG.md`, `## ${version}\n`])),
  });
  const found = await learnt([
    ['chore: begin', WORKSPACE_ROOT],
    ...THREE.flatMap((version, index): Step[] => [
      ['fix: update the lock', { 'deps.txt': 'x'.repeat(index) }],
      [`chore(release): ${version}`, at(version), `v${version}`],
    ]),
  ]);
  expect(found.settings).toMatchObject({ packages: { '*': {}, root: { paths: ['.'] } }, versioning: 'fixed' });
  expect(found.passed).toEqual([true, true]);
});

it.each([
  ['the same version on the same commit', ['jar-0.4.1'], 'jar-0.4.2'],
  ['the next version', [], 'jar-0.5.0'],
])('takes plain tags for dead where those of a package go on from them with %s', async (_, copies, next) => {
  const { settings } = await learnt([
    ['feat: begin', { 'tin/VERSION': '0.1.0' }, 'tin-0.1.0'],
    ['fix: seal', {}, '0.4.1', ...copies],
    ['feat: move', { 'jar/VERSION': next.slice(4) }, next],
  ]);
  expect(settings.packages).toEqual({ jar: { paths: ['jar'] }, tin: { paths: ['tin'] } });
});

it.each([
  ['1.1.0', []],
  ['2.1.0', [expect.stringContaining('holds 2.1.0, but the next release goes on from v1.0.2')]],
])('says so if a manifest at %s shows releases without a tag', async (version, notes) => {
  const steps = fixes(THREE, (released) => ({ 'package.json': { version: released } }));
  expect((await learnt([...steps, ['feat: grow', { 'package.json': { version } }]])).notes).toEqual(notes);
});

it('leaves out a package without tags whose version releases have stopped raising', async () => {
  const site = (version: string, jar: string) => manifest('site', version, { private: true, dependencies: { jar } });
  const { settings } = await learnt([
    ['feat: begin', { ...WORKSPACE_ROOT, ...manifest('jar', '1.0.0'), ...site('0.1.0', '*') }, 'jar@1.0.0'],
    ...[1, 2, 3, 4, 5].flatMap((patch): Step[] => [
      [`fix: seal ${patch}`, { 'packages/jar/a.js': `${patch}`, 'packages/site/a.js': `${patch}` }],
      [
        'chore: release',
        { ...manifest('jar', `1.0.${patch}`), ...(patch === 1 && site('0.1.1', '*')) },
        `jar@1.0.${patch}`,
      ],
    ]),
  ]);
  expect(settings.packages).toEqual({ site: false });
});
