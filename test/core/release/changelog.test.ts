import { expect, it } from 'vitest';
import { planChangelog } from '../../../src/core/release/changelog.js';
import { openProject } from '../../../src/project/open.js';
import { createRepository } from '../../support/repository.js';

const RELEASE = { version: '1.1.0', section: '## 1.1.0\n\n- naïve 🎉' };
const BEFORE = '# Änderungen\n\n## 1.0.0\n';
const AFTER = '# Änderungen\n\n## 1.1.0\n\n- naïve 🎉\n\n## 1.0.0\n';

async function plan(saved: Buffer | string | undefined, create = false) {
  const repository = createRepository();
  if (saved !== undefined) repository.write('api/CHANGELOG.md', saved);
  return planChangelog(await openProject(repository.dir), { folder: 'api' }, RELEASE, { create });
}

it.each<[string, (text: string) => Buffer]>([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with no BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['a legacy code page', (text) => Buffer.from(text.replace('ï', '&#239;').replace('🎉', '&#127881;'), 'latin1')],
])('keeps a changelog in %s as it was saved', async (_, save) => {
  expect(await plan(save(BEFORE))).toEqual({ path: 'api/CHANGELOG.md', before: save(BEFORE), after: save(AFTER) });
  expect(await plan(save(AFTER))).toBeUndefined();
});

it('starts a changelog when asked, or in an empty file', async () => {
  const started = Buffer.from(`# Changelog\n\n${RELEASE.section}\n`);
  expect(await plan(undefined)).toBeUndefined();
  expect(await plan(undefined, true)).toMatchObject({ before: undefined, after: started });
  expect(await plan('')).toMatchObject({ after: started });
});
