import { expect, test } from 'vitest';
import { covers, keepOwnWords } from '../../../src/core/release/entries.js';
import { entriesOf, withoutSection } from '../../../src/core/release/written-section.js';

const changelog = (...lines: string[]) => ({ path: 'CHANGELOG.md', text: `${lines.join('\n')}\n` });
const entries = (...lines: string[]) => entriesOf(changelog('## 1.1.0', '', ...lines), '1.1.0');

test.each([
  ['a rebase', '- **cart:** add a basket (aaaaaaa)', true],
  ['a formatter', '* __cart:__ add a\n  basket (1234567)', true],
  ['a link and a number', '- **cart:** add a basket (#12, [aaaaaaa](https://example.com/commit/aaaaaaa))', true],
  ['other words for that commit', '- You can now keep a basket (1234567)', true],
  ['a longer entry of another commit', '- **cart:** add a basket of fruit (aaaaaaa)', false],
])('an entry still covers its commit after %s: %j %s', (_, written, expected) => {
  expect(covers(entries(written), entries('- **cart:** add a basket (1234567)'))).toBe(expected);
});

test('one entry does not cover two commits of the same subject', () => {
  expect(covers(entries('- trim (1111111)'), entries('- trim (1111111)', '- trim (2222222)'))).toBe(false);
});

test('a section goes with its link, and nothing else does', () => {
  const older = ['## [1.0.0]', '', '- open', ''];
  const whole = changelog(
    '# Log',
    '',
    '## [1.1.0]',
    '',
    '### Fixes',
    '',
    '- trim',
    '',
    ...older,
    '[Unreleased]: v1.1.0...HEAD',
    '[1.1.0]: b',
    '[1.0.0]: a',
  );
  expect(withoutSection(whole, '1.1.0')).toEqual(
    changelog('# Log', '', ...older, '[Unreleased]: v1.0.0...HEAD', '[1.0.0]: a'),
  );
});

test("a person's paragraphs, entries, groups and wordings are carried over", () => {
  const old = entries(
    ...['A big one.', '', '### Fixes', '', '- Names are tidy (1111111)', '- by hand', '- dropped (3333333)', ''],
    ...['### Thanks', '', '- all of you'],
  );
  const fresh = changelog('## 2.0.0', '', '### Fixes', '', '- trim (1111111)', '- round (2222222)', '', '## 1.0.0');
  expect(keepOwnWords(fresh, '2.0.0', old)).toEqual({
    changelog: changelog(
      ...[
        '## 2.0.0',
        '',
        'A big one.',
        '',
        '### Fixes',
        '',
        '- Names are tidy (1111111)',
        '- round (2222222)',
        '- by hand',
      ],
      ...['', '### Thanks', '', '- all of you', '', '## 1.0.0'],
    ),
    dropped: ['- dropped (3333333)'],
  });
});

test.each([
  ['- Updated dependencies\n  - jar@1.0.1', false],
  ['- Updated dependencies\n  - tin@1.0.1', true],
  ['- Updated dependencies, for safety', true],
  ['This package has no changes of its own, and follows the shared version.', false],
  ['Version bump only.', false],
  ['There are no breaking changes.', true],
])("%j is a person's, and is carried over: %s", (text, isKept) => {
  const listed = ['- Updated dependencies', '  - jar@1.1.0', '  - lid@2.0.0'];
  const fresh = changelog('## 2.0.0', '', ...listed, '', '## 1.0.0', '', 'Version bump only.');
  const { changelog: after, dropped } = keepOwnWords(fresh, '2.0.0', entries(text));
  expect([after.text !== fresh.text, dropped]).toEqual([isKept, []]);
});
