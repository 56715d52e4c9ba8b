import { expect, test } from 'vitest';
import { type Changelogs, sheetsOf, sheetWarnings, withSheets } from '../../../src/core/release/edited-notes.js';
import { isDue, type Plan, planTags } from '../../../src/core/release/plan.js';
import { notesInBody } from '../../../src/core/release/tag-message.js';
import { after } from '../../support/history.js';

/** A release of 1.1.0 with these changelogs, and with `names` of packages that share its tag. */
async function planned(files: Record<string, Buffer>, names: (string | undefined)[] = [undefined]) {
  const due = (await after('v1.0.0', ['feat: a']).decisions({ as: 'minor' })).filter(isDue);
  const releases = names.flatMap((name) =>
    due.map((decision) => ({ decision: { ...decision, package: { ...decision.package, name } }, notes: '- a' })),
  );
  const edits = Object.entries(files).map(([path, bytes]) => ({ path, before: bytes, after: bytes, committed: true }));
  return { releases, edits, tags: planTags(releases, 'minor') } as unknown as Plan;
}

function edit(plan: Plan, changelogs: Changelogs, text: string, at = 0) {
  const sheets = sheetsOf(plan, changelogs).slice(at, at + 1);
  const { edits, tags } = withSheets(
    plan,
    sheets.map((sheet) => ({ ...sheet, text })),
    'minor',
  );
  return { files: edits.map((item) => item.after.toString('latin1')), tag: tags[0]?.message ?? '' };
}

test('only the notes change: line ends, the code page, spacing and the links at the end stay', async () => {
  const file = (notes: string) => `# Caf\xe9\r\n\r\n## [1.1.0]\r\n${notes}\r\n\r\n[1.1.0]: https://example.com\r\n`;
  const plan = await planned({ 'CHANGELOG.md': Buffer.from(file('* a\r\n* b'), 'latin1') });
  const changelogs = { of: () => 'CHANGELOG.md' };
  expect(sheetsOf(plan, changelogs)).toMatchObject([{ tag: 'v1.1.0', changelog: 'CHANGELOG.md', text: '* a\n* b' }]);
  const { files, tag } = edit(plan, changelogs, '### ✓\n* c');
  expect(files).toEqual([file('### &#10003;\r\n* c')]);
  expect(tag).toBe('v1.1.0\n\n### ✓\n* c\n\nRelease-As: minor\n');
  expect(notesInBody(tag.slice('v1.1.0'.length))).toBe('### ✓\n* c');
});

test("with no changelog, the tag's notes are edited, and may be emptied", async () => {
  const plan = await planned({});
  expect(sheetsOf(plan, { of: () => undefined })).toMatchObject([{ text: '- a' }]);
  expect(edit(plan, { of: () => undefined }, '').tag).toBe('v1.1.0\n\nRelease-As: minor\n');
});

test("in a changelog that packages share, another's section of the same version stays", async () => {
  const file = (notes: string) => `## tin@1.1.0\n\n- a\n\n## jar@1.1.0\n\n${notes}\n`;
  const plan = await planned({ 'all.md': Buffer.from(file('- a')) }, ['jar']);
  const changelogs = { of: () => 'all.md', prefixes: () => ({ own: 'jar@', others: ['tin@'] }) };
  expect(edit(plan, changelogs, '- b').files).toEqual([file('- b')]);
});

test('a copy of the changelog takes the notes too, or is named where its markup differs', async () => {
  const [section, rst] = ['## 1.1.0\n\n- a\n', '1.1.0\n=====\n\n- a\n'];
  const plan = await planned({ 'a.md': Buffer.from(section), 'b.md': Buffer.from(section), 'c.rst': Buffer.from(rst) });
  const changelogs = { of: () => 'a.md', copiesOf: () => ['b.md', 'c.rst'] };
  expect(edit(plan, changelogs, '- b').files).toEqual(['## 1.1.0\n\n- b\n', '## 1.1.0\n\n- b\n', rst]);
  expect(sheetsOf(plan, changelogs).flatMap((sheet) => sheetWarnings(plan, sheet))).toEqual([
    expect.stringMatching(/^c.rst is in another markup than a.md/),
  ]);
});

test('a shared tag takes the notes of the root changelog, or with none those of each package', async () => {
  const section = Buffer.from('## 1.1.0\n\n- a\n');
  const plan = await planned({ 'all.md': section, 'jar.md': section }, ['jar', 'tin']);
  const of: Changelogs['of'] = (decision) => `${decision.package.name}.md`;
  expect(edit(plan, { of, root: 'all.md' }, '- b')).toEqual({
    files: ['## 1.1.0\n\n- b\n', '## 1.1.0\n\n- a\n'],
    tag: 'v1.1.0\n\n- b\n\nRelease-As: minor\n',
  });
  expect(edit(plan, { of }, '- b')).toEqual({
    files: ['## 1.1.0\n\n- a\n', '## 1.1.0\n\n- b\n'],
    tag: 'v1.1.0\n\n## jar\n\n- b\n\n## tin\n\n- a\n\nRelease-As: minor\n',
  });
});
