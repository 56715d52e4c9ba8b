import { expect, it } from 'vitest';
import { planChangelog } from '../../../src/core/release/changelog.js';
import { defaultConfig } from '../../../src/core/settings/defaults.js';
import { listedFiles } from '../../../src/core/text/files.js';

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
