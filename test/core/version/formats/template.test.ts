import { expect, it } from 'vitest';
import { renderTemplate } from '../../../../src/core/version/formats/template.js';

const variables = {
  Major: 1,
  Patch: 0,
  Count: 1234,
  Number: null,
  Branch: 'feature/My_big-thing',
  CommitDate: '2025-07-03',
};
const env = { BUILD: '7', EMPTY: '', ODD: '{Major} $& $1' };
const render = (template: string, commitDate?: Date) =>
  renderTemplate(template, { variables, env, origin: '--format', commitDate });

it.each([
  ['v{Major}.{ patch }', 'v1.0'],
  ['[{Number}]', '[]'],
  ['{Number ?? 0}', '0'],
  ['{Patch ?? 9}', '0'],
  ['{env:BUILD ?? 0}', '7'],
  ['{env:UNSET ?? local}', 'local'],
  ['{env:UNSET??Major:00}', '01'],
  ['{env:UNSET ?? Missing ?? env:BUILD:000 ?? "x"}', '007'],
  ['{env:UNSET ?? "Major ?? \\"a:b\\""}', 'Major ?? "a:b"'],
  ['[{env:UNSET ?? ""}{env:EMPTY ?? "unused"}]', '[]'],
  ['{env:constructor ?? none}', 'none'],
  ['{env:ODD}', '{Major} $& $1'],
  ['{{Major}} {} {Major', '{1} {} {Major'],
])('fills in %s', (template, text) => expect(render(template)).toBe(text));

it.each([
  ['Count:00000', '01234'],
  ['Count:00', '1234'],
  ['Count:D6', '001234'],
  ['Count:X', '4D2'],
  ['Count:x4', '04d2'],
  ['Major:B4', '0001'],
  ['Count:F1', '1234.0'],
  ['Count:N0', '1,234'],
  ['Count:C', '¤1,234.00'],
  ['Major:P0', '100 %'],
  ['Count:#,##0', '1,234'],
  ['Count:00-00', '12-34'],
  ['Major:0.00', '1.00'],
  ["Major:'no. '0", 'no. 1'],
  ['Patch:#', ''],
  ["Patch:-0;;''", ''],
  ["Major:-0;;''", '-1'],
  ['Branch:l', 'feature/my_big-thing'],
  ['Branch:u', 'FEATURE/MY_BIG-THING'],
  ['Branch:t', 'Feature/My_Big-Thing'],
  ['Branch:s', 'Feature/my_big-thing'],
  ['Branch:c', 'FeatureMyBigThing'],
  ['Branch:0000', 'feature/My_big-thing'],
  ['CommitDate:yyyyMMdd', '20250703'],
  ['CommitDate:d', '07/03/2025'],
])('applies the specifier of {%s}', (placeholder, text) => expect(render(`{${placeholder}}`)).toBe(text));

it.each([
  ['yyyy-MM-dd HH:mm:ss', '2025-07-03 19:06:05'],
  ['yy.M.d h tt', '25.7.3 7 PM'],
  ['ddd dddd MMM MMMM', 'Thu Thursday Jul July'],
  ["yyyy'd'MM\\d", '2025d07d'],
  ['%d', '3'],
  ['s', '2025-07-03T19:06:05'],
  ['R', 'Thu, 03 Jul 2025 19:06:05 GMT'],
  ['O', '2025-07-03T19:06:05.0000000+00:00'],
])("formats the commit's time as %s, in UTC", (format, text) => {
  expect(render(`{CommitDate:${format}}`, new Date('2025-07-04T04:06:05+09:00'))).toBe(text);
});

it.each([
  ['{Majr}', 'unknown-variable', 'Did you mean "Major"?'],
  ['{toString}', 'unknown-variable', 'Use one of'],
  ['{env:UNSET}', 'unset-variable', '{env:UNSET ?? "none"}'],
  ['{Major ?? }', 'invalid-template', '{Variable}'],
])('refuses %s, and says where it stands', (template, code, hint) => {
  const expected = {
    code,
    status: 2,
    message: expect.stringContaining('--format'),
    hint: expect.stringContaining(hint),
  };
  expect(() => render(template)).toThrow(expect.objectContaining(expected));
});
