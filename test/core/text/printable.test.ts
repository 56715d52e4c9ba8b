import { expect, test } from 'vitest';
import { printable, printableJson, withoutCredentials } from '../../../src/core/text/printable.js';

test.each([
  ['plain\ttext, with std::vector\n## and [more]', 'plain\ttext, with std::vector\n## and [more]'],
  ['\x1b[2J\r\u202e', '\\x1b[2J\\x0d\\u202e'],
  ['a ##vso[task.complete] ##[error] ##TeamCity[x]', 'a ##vso\\[task.complete] ##\\[error] ##TeamCity\\[x]'],
  ['one\n  ::error::two', 'one\n  :\\:error::two'],
])('%j is shown as %j', (text, shown) => {
  expect(printable(text)).toBe(shown);
});

test('JSON holds no log command, and parses to the same value', () => {
  const value = { subject: 'fix: ##vso[task.complete]' };
  expect(printableJson(value)).not.toContain('##vso[');
  expect(JSON.parse(printableJson(value))).toEqual(value);
});

test('takes the credentials out of every address', () => {
  const text = 'https://ci:p@ss@example.com/a and ssh://git@example.com/b@1';
  expect(withoutCredentials(text)).toBe('https://example.com/a and ssh://example.com/b@1');
});
