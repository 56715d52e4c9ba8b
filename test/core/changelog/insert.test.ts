import fc from 'fast-check';
import { expect, it } from 'vitest';
import { insertSection } from '../../../src/core/changelog/insert.js';

const SECTION = '## 1.2.0 (2024-03-05)\n\n- new';
const insert = (changelog: string) => insertSection(changelog, { version: '1.2.0', section: SECTION });

it.each([
  ['a title and an introduction', '# History\n\nWe follow SemVer 2.0.0.\n\n', '## 1.1.0\n\n- old\n'],
  ['Unreleased notes', '# Changelog\n\n## [Unreleased]\n\n### Node 22.1.0\n\n- mine\n\n', '## [1.1.0] - 2024-01-01\n'],
  ['a linked Unreleased', '## [Unreleased](https://example.com/compare/v1.1.0...HEAD)\n\n', '## v1.1.0\n'],
  ['a title with a version in it', '# Changelog of Shop 1.0.0 and later\n\n', '## Shop 1.1.0\n'],
  ['advice on upgrading', '# Changelog\n\n## Upgrading from 1.0.0\n\n', '## 1.1.0\n'],
  ['no title', '', '# [1.1.0](https://example.com) (2024-01-01)\n'],
  ['a patch release one level down', '# Changelog\n\n', '### [1.1.1](https://example.com)\n\n## 1.1.0\n'],
  ['underlined headings', 'Changes\n=======\n\n', 'Version 1.1\n-----------\n'],
  ['an anchor above the heading', '# Change Log\n\n', '<a name="1.1.0"></a>\n# 1.1.0\n'],
  ['a package name', '# @shop/api\n\n', '## @shop/api@1.1.0\n'],
  ['dates for headings', '# News\n\n', '## 2024-01-01\n'],
  ['an example in a code block', '# Changelog\n\n```md\n## 1.2.0\n```\n\n', '## 1.1.0\n'],
  ['an example in a comment', '<!--\n## 1.2.0\n-->\n\n', '## 1.1.0\n'],
  ['a code block that is never closed', '# Changelog\n\n```\n\n', '## 1.1.0\n'],
  ['a version that is marked unreleased', '## 1.2.0 (unreleased)\n\n- mine\n\n', '## 1.2.0rc1\n'],
  ['a version that is in progress', 'v1.2.0 (in progress)\n---\n\n- mine\n\n', 'v1.1.0\n---\n'],
  ['front matter', '---\ntitle: Changes\nsince: 1.0.0\n---\n\n', '## 1.1.0\n'],
  ['link addresses and no release', '## [Unreleased]\n\n', '[Unreleased]: https://example.com\n'],
  ['a pre-release and a version that ends alike', '# Changelog\n\n', '## 1.2.0-rc.1\n\n## 11.2.0\n'],
])('finds the place in a changelog with %s', (_, above, below) => {
  expect(insert(above + below)).toBe(`${above}${SECTION}\n\n${below}`);
});

it('adds the empty line that the text above lacks', () => {
  expect(insert('# Changelog')).toBe(`# Changelog\n\n${SECTION}\n`);
  expect(insert('# Changelog\n## 1.1.0')).toBe(`# Changelog\n\n${SECTION}\n\n## 1.1.0`);
});

it.each(['\r\n', '\r'])('takes on the line ends %j', (end) => {
  const changelog = '# Changelog\n\n## 1.1.0\n';
  expect(insert(changelog.replaceAll('\n', end))).toBe(insert(changelog).replaceAll('\n', end));
});

it.each(['## v1.2.0', '## [1.2.0] - 2024-03-01', '1.2.0\n====='])('adds nothing beside %j', (heading) => {
  const changelog = `# Changelog\n\n${heading}\n\n- in my own words\n`;
  expect(insert(changelog)).toBe(changelog);
});

it('keeps all other text of any changelog, and a rerun adds nothing', () => {
  const lines = [
    '# Changelog',
    '## Unreleased',
    '## 1.1.0',
    '1.0.0',
    '---',
    '===',
    '- x',
    '',
    '',
    '```',
    '~~~',
    '<!--',
    '-->',
  ];
  const line = fc.oneof(
    fc.constantFrom(...lines, '[a]: b', 'a: b', '<a name="x"></a>'),
    fc.string({ unit: 'grapheme' }),
  );
  const changelogs = fc.array(fc.tuple(line, fc.constantFrom('\n', '\n', '\r\n', '')), { maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(changelogs, (parts) => {
      const before = parts.flat().join('');
      const after = insert(before);
      const [above = '', below = '', ...more] = after.split(/## 1\.2\.0 \(2024-03-05\)\s+- new/);
      expect(more).toEqual([]);
      const [kept, rest] = [above.replace(/[\r\n]+$/, ''), below.replace(/^[\r\n]+/, '')];
      expect(before.startsWith(kept) && before.endsWith(rest)).toBe(true);
      expect(before.slice(kept.length, before.length - rest.length)).toMatch(/^[\r\n]*$/);
      expect(after.length - before.length).toBeGreaterThan(SECTION.length);
      expect(insert(after)).toBe(after);
    }),
    { seed: 5, numRuns: 2000 },
  );
});

it.each([...' `[<#1-\n', '](', '1.', '---\n', 'a@'])('gets through a long run of %j', (unit) => {
  const run = unit.repeat(100_000 / unit.length);
  expect(insert(`## ${run}x\n\n## 1.1.0 ${run}x\n`)).toContain(SECTION);
});
