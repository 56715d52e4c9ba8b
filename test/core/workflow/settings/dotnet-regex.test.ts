import { expect, it } from 'vitest';
import { dotnetRegex } from '../../../../src/core/workflow/settings/dotnet-regex.js';

it.each([
  ['(?i)^feat', 'FEAT: a', 'a feat'],
  ['^(?-i)feat', 'feat', 'FEAT'],
  ['^a(?-i:b)[c-e]$', 'AbD', 'ABD'],
  ['^(?-i:v)Rel+ease$', 'vrELlEASE', 'VRelease'],
  ['(?m)^BREAKING$', 'a\nBREAKING\nb', 'a BREAKING'],
  ['(?s)a.b', 'a\nb', 'ab'],
  ['(?x) a \\ b # a comment', 'a b', 'ab'],
  ['a(?#note)b', 'ab', 'a b'],
  [String.raw`\Afix\Z`, 'fix\n', 'a\nfix'],
  [String.raw`fix\z`, 'fix', 'fix\n'],
  ['^fix$', 'fix\n', 'fix\na'],
  [String.raw`^pull\-requests\/\:`, 'pull-requests/:', 'pull'],
  [String.raw`^[\w-.]+$`, 'größe-1.2', 'a b'],
  ['^[a-z-[aeiou]]+$', 'xyz', 'xa'],
  ['^[]a]+$', ']a', 'b'],
  ['^{x}$', '{x}', 'x'],
  ['^(?>a+)b', 'aab', 'b'],
  [String.raw`^(?'word'\w+) \k<word>$`, 'go go', 'go on'],
])('%s matches %j but not %j', (pattern, hit, miss) => {
  expect(dotnetRegex(pattern).test(hit)).toBe(true);
  expect(dotnetRegex(pattern).test(miss)).toBe(false);
});

it('lets groups share a name', () => {
  const pattern = dotnetRegex('^(?:fix/(?<Name>.+)|(?<Name>.+)-fix)$');
  expect(['fix/a', 'b-fix'].map((name) => pattern.exec(name)?.groups?.Name)).toEqual(['a', 'b']);
});

it('keeps letter case where asked to', () => expect(dotnetRegex('^v', 'exact').test('V')).toBe(false));

it.each(['(a', '[a', '(?(a)b|c)', '(?<open-close>a)'])('refuses %s', (pattern) => {
  expect(() => dotnetRegex(pattern)).toThrow(SyntaxError);
});
