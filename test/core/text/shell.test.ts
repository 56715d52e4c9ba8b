import { expect, test } from 'vitest';
import { windowsWord } from '../../../src/core/text/shell.js';

test.each([
  ['refs/tags/v1.2.0', 'refs/tags/v1.2.0'],
  ['', '""'],
  ['+refs/heads/*:refs/remotes/origin/*', '"+refs/heads/*:refs/remotes/origin/*"'],
  ['@shop/core@1.2.0', '"@shop/core@1.2.0"'],
  ["Tom's a&b", `"Tom's a&b"`],
  [String.raw`C:\My Files\a.txt`, String.raw`"C:\My Files\a.txt"`],
])('%j is spelt alike for cmd, PowerShell and Git Bash', (text, word) => {
  expect(windowsWord(text)).toBe(word);
});

test.each(['a$(x)', 'a`x`', 'feat!: x'])('%j would be expanded between double quotes, and gets single ones', (text) => {
  expect(windowsWord(text)).toBe(`'${text}'`);
});

test('what no quotes keep as text in every shell is escaped', () => {
  expect(windowsWord("$a&b'%c%")).toBe(String.raw`$'$a\u0026b\u0027\u0025c\u0025'`);
});
