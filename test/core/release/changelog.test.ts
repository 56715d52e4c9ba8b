import { describe, expect, it } from 'vitest';
import type { ReleaseNotes } from '../../../src/core/notes/release-notes.js';
import { abandonedChangelog } from '../../../src/core/release/abandoned.js';
import { planChangelog } from '../../../src/core/release/changelog.js';
import type { DueDecision } from '../../../src/core/release/plan.js';
import { defaultConfig } from '../../../src/core/settings/defaults.js';
import { listedFiles } from '../../../src/core/text/files.js';
import { after } from '../../support/history.js';
import { notesOf } from '../notes/written.js';

const RELEASE = { version: '1.1.0', section: '## 1.1.0\n\n- naïve 🎉' };
const BEFORE = '# Änderungen\n\n## 1.0.0\n';
const AFTER = '# Änderungen\n\n## 1.1.0\n\n- naïve 🎉\n\n## 1.0.0\n';

function plan(saved: Buffer | string | undefined, create = false) {
  const read = (path: string) => (path === 'api/CHANGELOG.md' && saved !== undefined ? Buffer.from(saved) : undefined);
  const files = listedFiles(saved === undefined ? [] : ['api/CHANGELOG.md'], read);
  return planChangelog({ files, config: defaultConfig() }, { folder: 'api' }, RELEASE, { create });
}

it.each<[string, (text: string) => Buffer]>([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with no BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['a legacy code page', (text) => Buffer.from(text.replace('ï', '&#239;').replace('🎉', '&#127881;'), 'latin1')],
])('keeps a changelog in %s as it was saved', (_, save) => {
  expect(plan(save(BEFORE))).toEqual({ path: 'api/CHANGELOG.md', before: save(BEFORE), after: save(AFTER) });
  expect(plan(save(AFTER))).toBeUndefined();
});

it('starts a changelog when asked, or in an empty file', () => {
  const started = Buffer.from(`# Changelog\n\n${RELEASE.section}\n`);
  expect(plan(undefined)).toBeUndefined();
  expect(plan(undefined, true)).toMatchObject({ before: undefined, after: started });
  expect(plan('')).toMatchObject({ after: started });
});

describe('a changelog that releases passed by', () => {
  async function warningFor(text: string) {
    const history = after('v1.0.0', []);
    for (const tag of ['v1.1.0', 'v1.2.0']) {
      history.commit('feat: add', { 'CHANGELOG.md': text });
      history.tag(tag);
    }
    history.commit('fix: trim');
    return abandonedChangelog(history.project(), (await history.decisions())[0] as DueDecision);
  }

  it.each(['## 1.0.0\n', 'See https://example.com/shop/releases.\n'])('is left alone: %j', async (text) => {
    expect(await warningFor(text)).toContain('v1.2.0 and v1.1.0 did not write it');
  });

  it.each(['## 1.1.0\n', '# Changelog\n', '## 2024-01-01\n'])('is not one that holds %j', async (text) => {
    expect(await warningFor(text)).toBeUndefined();
  });
});

it("starts a package's changelog in the look of another's", () => {
  const packages = ['jar', 'tin'].map((name) => ({ name, folder: name, dependsOn: [] }));
  const theirs = Buffer.from('## jar@3.0.0\n\n### Patch Changes\n\n- 1a2b3c4: Seal\n');
  const files = listedFiles(['jar/CHANGELOG.md'], (path) => (path.startsWith('jar') ? theirs : undefined));
  const edit = planChangelog({ files, packages, config: defaultConfig() }, packages[1], notesOf(['feat: open']), {
    create: true,
  });
  expect(edit?.after.toString()).toBe('# Changelog\n\n## tin@1.1.0\n\n### Minor Changes\n\n- 1111111: Open\n');
});

it('gives a package its section in a shared changelog where another has reached the same version', () => {
  const saved = '# Changelog\n\n## jar@1.1.0\n\n- add a lid\n';
  const files = listedFiles(['CHANGELOG.md'], () => Buffer.from(saved));
  const packages = ['jar', 'tin'].map((name) => ({ name, folder: name, dependsOn: [], changelog: '/CHANGELOG.md' }));
  const written = packages.map((item) => {
    const tag = `${item.name}@1.1.0`;
    const notes = { version: '1.1.0', section: `## ${tag}\n\n- add a key`, data: { tag } as ReleaseNotes };
    return planChangelog({ files, config: defaultConfig(), packages }, item, notes, {
      create: false,
    })?.after.toString();
  });
  expect(written).toEqual([undefined, saved.replace('## ', '## tin@1.1.0\n\n- add a key\n\n## ')]);
});
