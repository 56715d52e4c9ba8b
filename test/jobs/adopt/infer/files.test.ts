import { expect, it } from 'vitest';
import { versionEdits } from '../../../../src/core/release/version-edits.js';
import { inferPatterns } from '../../../../src/jobs/adopt/infer/patterns.js';
import { fixes, learnt, published, type Step, THREE } from '../published.js';

/** `V` marks where 1.1.0 took the place of 1.0.0. */
function patternsFor(template: string, today = template, from = '1.0.0') {
  const edits = versionEdits('a', template.replaceAll('V', from), template.replaceAll('V', '1.1.0'), ['1.1.0']);
  return inferPatterns({
    edits,
    version: '1.1.0',
    previous: '1.0.0',
    latest: '1.1.0',
    current: ['1.1.0'],
    text: today.replaceAll('V', '1.1.0'),
  });
}

it.each([
  ['by the words before it', 'Run: pip install kettle==V\nNew in 1.0.0.', ['kettle=={current}']],
  ['once for lines alike', 'use kettle@V\nor kettle@V', ['kettle@{current}']],
  [
    'by the whole line, where the words stand elsewhere too',
    'version V # ours\nversion 1.0.0 # theirs',
    ['^\\s*version {current} # ours'],
  ],
  ['by the line above', 'id: pot\nversion: V\nid: pan\nversion: 1.0.0', ['id: pot\\s+version: {current}']],
  ['alone on its line', 'V\r\n', ['^\\s*{current}\\s*$']],
  ['with the signs of a pattern as text', 'load("a+b(c)", V)', ['load\\("a\\+b\\(c\\)", {current}']],
])('anchors a version %s', (_, text, patterns) => {
  expect(patternsFor(text)).toEqual(patterns);
});

it('takes any version in a place that holds a snapshot between releases', () => {
  expect(patternsFor('current=V', 'current=1.1.1-SNAPSHOT', '1.0.1-SNAPSHOT')).toEqual(['current={version}']);
});

it('has no pattern for a line that is gone, or for a list that only grew', () => {
  expect(patternsFor('pip install kettle==V', 'See the site.')).toEqual([]);
  expect(versionEdits('a', '- 1.0.0\n', '- 1.1.0\n- 1.0.0\n', ['1.1.0'])).toEqual([]);
});

it('adds what the search misses: a manifest by its path, and any other line by a pattern', async () => {
  const found = await learnt(
    fixes(THREE, (version) => ({
      'package.json': { name: 'kettle', version },
      'wrapper/Cargo.toml': `[package]\nname = "kettle"\nversion = "${version}"\n`,
      'docs [en]/install.md': `npm i kettle@${version}\n`,
    })),
  );
  expect(found.settings).toEqual({
    files: ['...', 'wrapper/Cargo.toml', { path: 'docs [en]/install.md', pattern: 'kettle@{current}' }],
  });
  expect(found.passed).toEqual([true, true]);
});

it('joins files in folders side by side into a glob, and follows a major.minor past a patch', async () => {
  const at = (version: string) => ({
    ...Object.fromEntries(
      ['vpc', 'dns', 'nat'].map((name) => [`modules/${name}/main.tf`, `id = "shop:${name}/v${version}"`]),
    ),
    'README.md': `version = "~> ${version.slice(0, 3)}"`,
  });
  const found = await learnt([
    ['feat: begin', at('1.0.0'), 'v1.0.0'],
    ...['1.1.0', '1.2.0'].flatMap((version): Step[] => [
      'feat: grow',
      [`chore(release): ${version}`, at(version), `v${version}`],
    ]),
    ...fixes(['1.2.1'], at),
  ]);
  expect(found.settings.files).toEqual([
    '...',
    { path: 'README.md', pattern: 'version = "~> {version}', format: 'minor' },
    { path: 'modules/*/main.tf', pattern: '/v{current}' },
  ]);
  expect(found.passed).toEqual([true, true, true]);
});

it('leaves out, and names, a file that another tool was told of and that has no version', async () => {
  const other = { '.versionrc': { bumpFiles: ['package.json', 'app.json'] }, 'app.json': {} };
  const found = await learnt([
    ['chore: begin', other],
    ...fixes(THREE, (version) => ({ 'package.json': { version } })),
  ]);
  expect(JSON.stringify(found.settings)).not.toContain('app.json');
  expect(found.notes.join()).toContain('app.json');
  expect(found.passed).toEqual([true, true]);
});

it('does not take a dependency that reached the same number in an ordinary commit', async () => {
  const { settings } = await learnt([
    ['feat: begin', { 'deps.txt': 'lid 1.0.0', 'a.js': '1' }, 'v1.0.0'],
    ['fix: use a newer lid', { 'deps.txt': 'lid 1.0.1', 'a.js': '2' }, 'v1.0.1'],
  ]);
  expect(settings).toEqual({});
});

const lockAt = (version: string) => ({
  'package-lock.json': { name: 'kettle', version, lockfileVersion: 3, packages: { '': { name: 'kettle', version } } },
});

it('leaves out a lockfile that releases never write', async () => {
  const releases = fixes(THREE, (version) => ({ 'package.json': { name: 'kettle', version } }));
  const found = await learnt([['chore: begin', lockAt('1.0.0')], ...releases]);
  expect(found).toMatchObject({ settings: { files: ['...', '!package-lock.json'] }, passed: [true, true] });
});

it('leaves out a lockfile that the last release passed by, unless somebody has caught it up', async () => {
  const releases = fixes(THREE, (version) => ({
    'package.json': { name: 'kettle', version },
    ...(version !== '1.0.2' && lockAt(version)),
  }));
  expect((await learnt(releases)).settings).toEqual({ files: ['...', '!package-lock.json'] });
  expect((await learnt([...releases, ['chore: lock', lockAt('1.0.2')]])).settings).toEqual({});
});

it('writes the changelog that releases write, and none where they write none', async () => {
  const stale = ['chore: begin', { 'CHANGELOG.md': '## 0.1.0\n\n- Use lid 1.0.2\n' }] as const;
  const kept = await learnt([stale, ...fixes(THREE, (version) => ({ 'docs/changes.rst': `${version}\n=====\n` }))]);
  expect(kept).toMatchObject({ settings: { changelog: { file: 'docs/changes.rst' } }, passed: [true, true] });
  const unkept = await learnt([stale, ...fixes(THREE, () => ({}))]);
  expect(unkept).toMatchObject({ settings: { changelog: { file: false } }, passed: [true, true] });
});

it('keeps up the copies of a changelog, but not one that says other things or has a version of its own', async () => {
  const noted = (version: string, notes = 'Seal the lid') => `## ${version}\n\n- ${notes}\n`;
  const filesAt = (version: string) => {
    const past = THREE.slice(0, THREE.indexOf(version) + 1).reverse();
    const text = past.map((item) => noted(item)).join('\n');
    return {
      'CHANGELOG.md': text,
      'docs/changes.rst': past.map((item) => `${item}\n=====\n\n* Seal the lid\n`).join('\n'),
      'demo/CHANGELOG.md': text,
      'demo/VERSION': version,
      'rules/CHANGELOG.md': past.map((item) => noted(item, 'Add a rule')).join('\n'),
    };
  };
  const { settings, proofs } = await learnt(fixes(THREE, filesAt));
  expect(settings.packages).toMatchObject({ '.': { changelog: ['CHANGELOG.md', 'docs/changes.rst'] } });
  expect(proofs[0]?.missing).toEqual(['rules/CHANGELOG.md']);
});

it('finds the release commit on a branch whose merge was tagged', async () => {
  const repository = published([['feat: begin', { 'about.txt': 'kettle 1.0.0' }, 'v1.0.0'], 'fix: seal']);
  repository.branch('release');
  repository.commit('chore: prepare 1.0.1', { 'about.txt': 'kettle 1.0.1' });
  repository.switch('main');
  repository.merge('release');
  repository.tag('v1.0.1');
  expect(await learnt(repository)).toMatchObject({
    settings: { release: { message: 'chore: prepare {version}' }, files: ['...', { path: 'about.txt' }] },
    passed: [true],
  });
});

it('learns from a release commit whose tag was set one commit later', async () => {
  const steps = THREE.flatMap((version, index): Step[] => {
    const sections = THREE.slice(0, index + 1).map((made) => `## ${made}\n\n- Seal\n`);
    const files = { 'docs/CHANGELOG.md': sections.reverse().join('\n'), 'README.md': `Install kettle@${version}\n` };
    return [
      `fix: seal for ${version}`,
      [`chore(release): ${version}`, files],
      ['chore: tidy', { 'lid.txt': 'x'.repeat(index) }, `v${version}`],
    ];
  });
  expect(await learnt(steps)).toMatchObject({
    settings: {
      changelog: { file: 'docs/CHANGELOG.md' },
      files: ['...', { path: 'README.md', pattern: 'kettle@{current}' }],
    },
    passed: [true, true],
  });
});

it('names the manifest of release-please where it is in a subfolder', async () => {
  const path = '.github/release-please-manifest.json';
  const found = await learnt(fixes(THREE, (version) => ({ 'package.json': { version }, [path]: { '.': version } })));
  expect(found).toMatchObject({ settings: { files: ['...', path] }, passed: [true, true] });
});

it('follows a line that has moved to another file since the last release', async () => {
  const line = (version: string) => `const Version = "${version}"\n`;
  const { settings } = await learnt([
    ...fixes(THREE, (version) => ({ 'main.txt': line(version) })),
    ['refactor: split', { 'main.txt': '', 'inner/about.txt': line('1.0.2') }],
  ]);
  expect(settings.files).toEqual(['...', { path: 'inner/about.txt', pattern: 'Version = "{current}' }]);
});

it('keeps up a line that the last release commit passed by, unless it has stayed behind', async () => {
  const { settings } = await learnt([
    ...fixes(THREE, (version) => ({ 'kept.txt': `kettle ${version}`, 'left.txt': `kettle ${version}` })),
    ['fix: seal', { 'kept.txt': 'kettle 1.0.3' }],
    ['fix: seal again', {}, 'v1.0.3'],
  ]);
  expect(settings.files).toEqual(['...', { path: 'kept.txt', pattern: 'kettle {current}' }]);
});

it('takes up a line that lagged until the last release', async () => {
  const { settings } = await learnt([
    ['feat: begin', { 'about.txt': 'kettle 0.9.0' }],
    ...fixes(THREE, (version) => (version === '1.0.2' ? { 'about.txt': `kettle ${version}` } : {})),
  ]);
  expect(settings.files).toEqual(['...', { path: 'about.txt', pattern: 'kettle {version}' }]);
});

it('says that releases updated lines which another tool is no longer told of', async () => {
  const tool = '[tool.semantic_release]\nversion_variables = ["about.txt:edition"]\n';
  const { notes } = await learnt([
    ...fixes(THREE, (version) => ({ 'about.txt': `edition = "${version}"\nkettle@${version}\n` })),
    ['build: name fewer lines', { 'pyproject.toml': tool }],
  ]);
  expect(notes).toContainEqual(expect.stringMatching(/^Your releases updated lines in about.txt that/));
});
