import { expect, test } from 'vitest';
import { planContents } from '../../../src/core/release/contents.js';
import { isDue } from '../../../src/core/release/plan.js';
import { listPackages } from '../../../src/project/packages.js';
import { openVersionFiles } from '../../../src/project/version-files/open.js';
import type { PlainHistory } from '../../support/history.js';
import { notesOf } from '../notes/written.js';
import { changing, monorepo } from './monorepo.js';

const FIXED = { versioning: 'fixed', tagFormat: 'v{version}' };
const LINKED = { ...FIXED, versioning: 'linked' };
const root = (version: string) => ({ 'package.json': JSON.stringify({ version, workspaces: ['parts/*'] }) });

async function released(history: PlainHistory, as?: string) {
  const project = history.project();
  const facts = { ...project, packages: await listPackages(project), versionFiles: openVersionFiles(project.files) };
  const due = (await history.decisions({ as })).filter(isDue);
  const { edits, warnings } = await planContents({ ...facts, writeNotes: (subject) => notesOf([], {}, subject) }, due, {
    date: new Date(0),
  });
  const texts = Object.fromEntries(edits.map(({ path, after }) => [path, after.toString()]));
  const versions = edits
    .filter(({ path }) => path.endsWith('.json'))
    .map(({ path, after }) => {
      return `${path.split('/').at(-2) ?? 'root'} ${JSON.parse(after.toString()).version}`;
    });
  return { texts, warnings, versions: versions.sort().join(', ') };
}

test("the root's manifest follows, and its changelog gets every commit", async () => {
  const history = monorepo({ jar: {}, tin: {} }, 'v1.0.0', FIXED, {
    ...root('1.0.0'),
    'CHANGELOG.md': '# Changelog\n',
  });
  history.commit('fix: mend the build', { Makefile: '' });
  expect(await history.nextTags()).toBe('');
  const { versions, texts } = await released(changing(history, 'jar'));
  expect(versions).toBe('jar 1.0.1, root 1.0.1, tin 1.0.1');
  expect(texts['CHANGELOG.md']).toMatch(/mend the build.*seal/s);
});

test('the copies of a changelog get its notes in their own look, and notes that were written by hand as they are', async () => {
  const settings = {
    ...FIXED,
    packages: { '.': { changelog: ['CHANGELOG.md', 'site/news.md', 'news.rst', 'gone.md'] } },
  };
  const copies = { 'site/news.md': '# v1.0.0\n\n* old\n', 'news.rst': '1.0.0\n=====\n\n* old\n' };
  const withOriginal = (text: string) =>
    released(
      changing(monorepo({ jar: {} }, 'v1.0.0', settings, { ...root('1.0.0'), ...copies, 'CHANGELOG.md': text }), 'jar'),
    );
  const { texts } = await withOriginal('## 1.0.0\n\n- old\n');
  expect(texts).toMatchObject({
    'CHANGELOG.md': expect.stringMatching(/^## 1.0.1\n\n- seal/i),
    'site/news.md': expect.stringMatching(/^# v1.0.1\n\n\* seal/i),
    'news.rst': expect.stringMatching(/^1.0.1\n=====\n\n\* seal/i),
  });
  expect(texts['gone.md']).toBeUndefined();
  const byHand = await withOriginal('## 1.0.1\n\nMine.\n\n## 1.0.0\n\n- old\n');
  expect(byHand.texts['site/news.md']).toBe(`## 1.0.1\n\nMine.\n\n${copies['site/news.md']}`);
  expect(byHand.texts['news.rst']).toBeUndefined();
  expect(byHand.warnings).toEqual([expect.stringMatching(/^news.rst is in another markup/)]);
});

test('a package that lagged catches up, and what is private and out of step stays without a word', async () => {
  const manifests = {
    jar: { version: '2.0.0' },
    tin: {},
    docs: { private: true, version: '2.0.0' },
    demo: { private: true },
  };
  const history = monorepo(manifests, 'v1.0.0 v2.0.0', FIXED, root('0.0.0'));
  expect(await released(changing(history, 'jar'))).toMatchObject({
    versions: 'docs 2.0.1, jar 2.0.1, tin 2.0.1',
    warnings: [],
  });
});

test.each([
  ['fix: seal', undefined, 'box 1.0.1, jar 1.0.1, lid 1.0.1, root 1.0.1'],
  ['docs: label', '1.4.0', 'box 1.4.0, jar 1.4.0, lid 1.4.0, root 1.4.0'],
  ['fix!: widen', undefined, 'box 2.0.0, jar 2.0.0, lid 2.0.0, root 2.0.0, tin 2.0.0'],
])('of linked packages, "%s" as %s moves %s', async (message, as, versions) => {
  const history = monorepo(
    { box: {}, jar: {}, lid: { dependencies: { jar: '*' } }, tin: {} },
    'v1.0.0',
    LINKED,
    root('1.0.0'),
  );
  changing(history, 'box', 'chore: dust');
  expect((await released(changing(history, 'jar', message), as)).versions).toBe(versions);
});

test('linked packages with their own tags go on from the highest', async () => {
  const history = monorepo({ jar: {}, tin: {} }, 'jar@1.0.0 tin@1.4.0', { versioning: 'linked' });
  expect(await changing(history, 'jar').nextTags()).toBe('jar@1.4.1');
});

test('two packages may write to one changelog', async () => {
  const settings = { changelog: { file: '/CHANGELOG.md' } };
  const history = monorepo({ jar: {}, tin: {} }, 'jar@1.0.0 tin@2.0.0', settings, { 'CHANGELOG.md': '# Changelog\n' });
  const { texts } = await released(changing(changing(history, 'jar'), 'tin', 'fix: round the rim'));
  expect(texts['CHANGELOG.md']).toMatch(/round the rim.*seal/s);
});

test.each([
  ['jar@1.0.0', true],
  ['jar@1.0.0 tin@1.0.0', false],
])('after %s, a package starts a changelog like the others only if it is new: %s', async (tags, starts) => {
  const history = monorepo({ jar: {}, tin: {} }, tags, {}, { 'parts/jar/CHANGELOG.md': '# Changelog\n' });
  expect('parts/tin/CHANGELOG.md' in (await released(changing(history, 'tin'))).texts).toBe(starts);
});

test("the notes call a dependency by its manifest's name, not by its key in the settings", async () => {
  const packages = { jar: { paths: ['parts/jar'] }, lid: { paths: ['parts/lid'] }, '**': false };
  const manifests = { jar: { name: 'glass-jar' }, lid: { dependencies: { 'glass-jar': '^1.0.0' } } };
  const history = monorepo(
    manifests,
    'jar@1.0.0 lid@1.0.0',
    { packages },
    { 'parts/lid/CHANGELOG.md': '# Changelog\n' },
  );
  expect((await released(changing(history, 'jar'))).texts['parts/lid/CHANGELOG.md']).toContain('glass-jar 1.0.1');
});

test.each([
  ['1.0.1 (in progress)', 1],
  ['[1.0.1] - Unreleased', 1],
  ['Unreleased', 0],
  ['2.0.0 (unreleased)', 0],
])('notes under "%s" stay, and are warned of only if they are for this version', async (heading, count) => {
  const draft = `## ${heading}\n\n- mine\n\n`;
  const history = monorepo({ jar: {} }, 'v1.0.0', FIXED, { ...root('1.0.0'), 'CHANGELOG.md': `${draft}## 1.0.0\n` });
  const { texts, warnings } = await released(changing(history, 'jar'));
  expect(texts['CHANGELOG.md']).toContain(`${draft}## 1.0.1\n`);
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('beside the new section for 1.0.1')));
});

const overview = (version: string) =>
  `# All changes\n\n## 2020-03-04\n\nBreaking:\n\n* None.\n\nOthers:\n\n* [jar v${version}](#jar-v100)\n\n### jar v${version}\n\n* Hold jam.\n`;

test("a root changelog that lists the packages' releases by date gets those of this one", async () => {
  const history = monorepo({ jar: {}, tin: {} }, 'jar@1.0.0 tin@1.0.0', {}, { 'CHANGELOG.md': overview('1.0.0') });
  const { texts } = await released(changing(history, 'jar tin'));
  const [, news] = texts['CHANGELOG.md'].split(/^## /m);
  expect(news.replace(/ \(\w+\)/g, '')).toBe(
    '1970-01-01\n\nBreaking:\n\n* None.\n\nOthers:\n\n* [jar v1.0.1](#jar-v101)\n* [tin v1.0.1](#tin-v101)\n\n' +
      ['jar', 'tin'].map((name) => `### ${name} v1.0.1\n\n#### Bug fixes\n\n- seal\n\n`).join(''),
  );
  const breaking = await released(changing(history, 'tin', 'feat!: widen'));
  expect(breaking.texts['CHANGELOG.md']).toContain(
    'Breaking:\n\n* [tin v2.0.0](#tin-v200)\n\nOthers:\n\n* [jar v1.0.1]',
  );
});

test('it keeps that look under one tag for all', async () => {
  const history = monorepo({ jar: {} }, 'v1.0.0', FIXED, { 'CHANGELOG.md': overview('1.0.0') });
  const { texts } = await released(changing(history, 'jar'));
  expect(texts['CHANGELOG.md'].match(/^#{2,3} .*/gm)?.join()).toBe(
    '## 1970-01-01,### jar v1.0.1,## 2020-03-04,### jar v1.0.0',
  );
});

test.each([
  ['was given up', overview('0.9.0')],
  ['has the release already', overview('1.0.1') + overview('1.0.0')],
  ['is of another kind', '# Changelog\n\n## 1.0.0\n\n### jar v1.0.0\n'],
])('a root changelog that %s is left alone', async (_, text) => {
  const history = monorepo({ jar: {} }, 'jar@1.0.0', {}, { 'CHANGELOG.md': text });
  expect(Object.keys((await released(changing(history, 'jar'))).texts)).toEqual(['parts/jar/package.json']);
});
